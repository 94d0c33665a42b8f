import { type Candidate, certain, likely, possible, type Verdict } from '../kit.js';

export const ARCHIVE_ID = 'stryker/archive';

export const GAME_FILE = /\.(dr|ms)[1-3]$/i;

export const belongsToGame = ({ name, container }: Candidate) => container === ARCHIVE_ID || GAME_FILE.test(name);

export interface Traits {
  /** Follows "it is": "a backdrop". */
  what: string;
  usualName: RegExp;
  size: number;
  /** Whether bytes of that size, under a foreign name, have the right look. */
  looksRight(bytes: Uint8Array): boolean;
}

/** Members have no signatures, but each kind has a size of its own. */
export function bySizeAndName(
  candidate: Candidate,
  { what, usualName, size, looksRight }: Traits,
): Verdict | undefined {
  const { name, bytes, siblings } = candidate;
  const isNamed = usualName.test(name);
  if (bytes.length !== size) return isNamed ? likely(`it is named as ${what}`) : undefined;
  if (isNamed) return certain(`it has the name and size of ${what}`);
  if (belongsToGame(candidate)) return likely(`it is one of the game's files, with the size of ${what}`);
  if (!looksRight(bytes)) return undefined;
  const why = `it has the size and look of ${what}`;
  const [neighbour] = siblings.matching(GAME_FILE);
  return neighbour ? likely(`${why}, and came with ${neighbour.name}`) : possible(why);
}
