import { attempt, memoize } from '../binary/index.js';

export interface NamedBytes {
  /** Without any folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** An input file, or a member of one. `bytes` is the same object at every look-up, so `readOnce` can key on it. */
export interface Sibling extends NamedBytes {
  readonly container?: Sibling;
}

/** Make it a constant: then it is run once on each sibling, however many assets ask. */
export type SiblingTest = (sibling: Sibling) => boolean;

export const namedLike =
  (pattern: RegExp) =>
  ({ name }: NamedBytes) =>
    pattern.test(name);

/**
 * Everything that was given together. Nearest comes first: loose files of the same folder, members of the same archive,
 * members of that folder's other archives, then other folders.
 */
export interface Siblings {
  /** In any letter case. */
  find(name: string): Sibling | undefined;
  nearest(test: SiblingTest): Sibling | undefined;
  /** In no order. It is the same object for every asset, so `memoize` can key on it. */
  readonly all: readonly Sibling[];
  /** An archive's members in their order. */
  membersOf(archive: Sibling): readonly Sibling[];
}

/** For a sibling that many assets need. Damaged bytes give undefined: their own asset reports them. */
export const readOnce = <T>(read: (bytes: Uint8Array) => T) =>
  memoize((bytes: Uint8Array) => attempt(() => read(bytes)));
