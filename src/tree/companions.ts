import type { Candidate, NamedBytes } from '../formats/kit.js';
import type { Choice } from './detect.js';
import { caseKey } from './paths.js';

export interface Neighbour extends Candidate {
  readonly folder: string;
  readonly choice: Choice;
}

export interface Group<T> {
  leader: T;
  /** Further files of the leader's asset. */
  companions: (T & NamedBytes)[];
}

/** Joins the files that make one asset. Each file ends up in exactly one group. */
export function groupCompanions<T extends Neighbour>(files: readonly T[]): Group<T>[] {
  const byName = new Map(files.toReversed().map((file) => [file.folder + caseKey(file.name), file]));
  const companionsOf = new Map<T, T[]>();
  const followers = new Set<T>();
  for (const file of files) {
    if (followers.has(file)) continue;
    const companions: T[] = [];
    for (const name of file.choice.format?.companions?.(file) ?? []) {
      const other = byName.get(file.folder + caseKey(name));
      if (!other || other === file || followers.has(other) || companionsOf.has(other)) continue;
      companions.push(other);
      followers.add(other);
    }
    if (companions.length > 0) companionsOf.set(file, companions);
  }
  return files
    .filter((file) => !followers.has(file))
    .map((leader) => ({ leader, companions: companionsOf.get(leader) ?? [] }));
}
