export interface NamedBytes {
  /** Without any folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** An input file, or a member of one. `bytes` is the same object at every look-up, so `memoize` can key on it. */
export interface Sibling extends NamedBytes {
  readonly container?: Sibling;
}

/**
 * Everything that was given together. Nearest comes first: loose files of the same folder, members of the same archive,
 * members of that folder's other archives, then other folders.
 */
export interface Siblings {
  /** In any letter case. */
  find(name: string): Sibling | undefined;
  matching(pattern: RegExp): readonly Sibling[];
  /** An archive's members in their order. */
  membersOf(archive: Sibling): readonly Sibling[];
}
