import { attempt } from '../binary/index.js';
import type { Sibling, Siblings } from '../formats/kit.js';
import { FORMATS } from '../formats/registry.js';
import { choose } from './detect.js';
import type { ReadonlyFileSet } from './manifest.js';
import { baseNameOf, caseKey, folderOf } from './paths.js';

interface Entry extends Sibling {
  /** The input that it is, or is in. */
  readonly input: string;
}

/** How many folders lie between two paths. */
export function folderDistance(from: string, to: string): number {
  const [here, there] = [from, to].map((path) => path.split('/').slice(0, -1));
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  return here.length + there.length - 2 * shared;
}

/** Finds files and members by name. */
export class SiblingIndex {
  private readonly byName = new Map<string, Entry[]>();
  private readonly byPattern = new Map<string, Entry[]>();
  private readonly members = new Map<Sibling, Entry[]>();
  private readonly entries: Entry[] = [];

  constructor(inputs: ReadonlyFileSet) {
    const loose = [...inputs].map(([input, bytes]) => ({ input, name: baseNameOf(input), bytes }));
    for (const entry of loose) this.add(entry);
    const archiveFormats = [...FORMATS.values()].filter(({ list }) => list);
    for (const container of loose) {
      const { format } = choose({ ...container, siblings: this.seenFrom(container.input) }, archiveFormats);
      const listed = format && attempt(() => format.list?.(container.bytes));
      if (!listed) continue;
      this.members.set(
        container,
        listed.map(({ name, bytes }) => ({ name, bytes, container, input: container.input })),
      );
    }
    for (const members of this.members.values()) for (const member of members) this.add(member);
    this.byPattern.clear();
  }

  private add(entry: Entry): void {
    const namesakes = this.byName.get(caseKey(entry.name)) ?? [];
    namesakes.push(entry);
    this.byName.set(caseKey(entry.name), namesakes);
    this.entries.push(entry);
  }

  seenFrom(input: string): Siblings {
    const rank = (entry: Entry) =>
      (folderOf(entry.input) === folderOf(input) ? 0 : 3 * folderDistance(input, entry.input)) +
      (entry.container ? (entry.input === input ? 1 : 2) : 0);
    const sorted = new Map<Entry[], Entry[]>();
    const nearestFirst = (entries: Entry[] = []) => {
      if (entries.length > 1 && !sorted.has(entries))
        sorted.set(
          entries,
          entries.toSorted((a, b) => rank(a) - rank(b)),
        );
      return sorted.get(entries) ?? entries;
    };
    return {
      find: (name) => nearestFirst(this.byName.get(caseKey(name)))[0],
      matching: (pattern) => {
        const matches = this.byPattern.get(`${pattern}`) ?? this.entries.filter(({ name }) => pattern.test(name));
        this.byPattern.set(`${pattern}`, matches);
        return nearestFirst(matches);
      },
      membersOf: (archive) => this.members.get(archive) ?? [],
    };
  }
}
