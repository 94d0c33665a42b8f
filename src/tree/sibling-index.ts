import { attempt, memoize } from '../binary/index.js';
import type { Sibling, Siblings, SiblingTest } from '../formats/kit.js';
import { FORMATS } from '../formats/registry.js';
import { choose } from './detect.js';
import type { ReadonlyFileSet } from './manifest.js';
import { byKey, byNearness, type NearestTo } from './nearness.js';
import { baseNameOf, caseKey, folderOf } from './paths.js';

interface Entry extends Sibling {
  /** The input that it is, or is in. */
  readonly input: string;
}

/** Loose files come before members, so the nearest by folders alone is wrong only where the input's own archive has one. */
function nearestAmong(entries: readonly Entry[]): NearestTo<Entry> {
  const byFolders = byNearness(entries, ({ input }) => input);
  const ownMember = new Map(entries.toReversed().flatMap((entry) => (entry.container ? [[entry.input, entry]] : [])));
  return (input) => {
    const nearest = byFolders(input);
    const isBeside = nearest && !nearest.container && folderOf(nearest.input) === folderOf(input);
    return isBeside ? nearest : (ownMember.get(input) ?? nearest);
  };
}

/** What an input sees of `all`. */
function viewsOf(all: readonly Entry[], members: ReadonlyMap<Sibling, Entry[]>): (input: string) => Siblings {
  const named = byKey(all, ({ name }) => caseKey(name), nearestAmong);
  const passing = memoize((test: SiblingTest) => nearestAmong(all.filter(test)));
  return (input) => ({
    all,
    find: (name) => named(caseKey(name))?.(input),
    nearest: (test) => passing(test)(input),
    membersOf: (archive) => members.get(archive) ?? [],
  });
}

/** Finds files and members by name or by a test. */
export class SiblingIndex {
  readonly seenFrom: (input: string) => Siblings;

  constructor(inputs: ReadonlyFileSet) {
    const loose = [...inputs].map(([input, bytes]) => ({ input, name: baseNameOf(input), bytes }));
    const looseSeenFrom = viewsOf(loose, new Map());
    const archiveFormats = [...FORMATS.values()].filter(({ list }) => list);
    const members = new Map<Sibling, Entry[]>();
    for (const container of loose) {
      const { format } = choose({ ...container, siblings: looseSeenFrom(container.input) }, archiveFormats);
      const listed = format && attempt(() => format.list?.(container.bytes));
      if (!listed) continue;
      members.set(
        container,
        listed.map(({ name, bytes }) => ({ name, bytes, container, input: container.input })),
      );
    }
    this.seenFrom = viewsOf([loose, ...members.values()].flat(), members);
  }
}
