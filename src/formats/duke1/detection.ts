import { attempt } from '../../binary/index.js';
import { type Candidate, certain, likely, possible, type Verdict } from '../kit.js';

const GAME_FILE = /\.dn[1-3]$/i;

/** A pattern for whole names in any episode, from one for their stems. */
export const namesOf = (stems: string) => new RegExp(`^(?:${stems})\\.dn[1-3]$`, 'i');

export interface Traits {
  /** Follows "it is": "a level". */
  what: string;
  usualName: RegExp;
  /** The one size that it has, or whether size and header are right. That may throw a `FormatError`. */
  fits: number | ((bytes: Uint8Array) => boolean);
  /** Whether bytes that fit have the right content. Left out where only the name can tell. */
  looksRight?(bytes: Uint8Array): boolean;
}

/** No file but the sounds has a signature, so name, size, content and neighbours are weighed together. */
export function weigh({ name, bytes, siblings }: Candidate, traits: Traits): Verdict | undefined {
  const { what, usualName, fits, looksRight } = traits;
  const isNamed = usualName.test(name);
  const hasOneSize = typeof fits === 'number';
  if (!(hasOneSize ? bytes.length === fits : attempt(() => fits(bytes))))
    return isNamed ? likely(`it is named as ${what}`) : undefined;
  if (isNamed) return certain(`it has the name and size of ${what}`);
  if (!looksRight) return undefined;
  const hasEnding = GAME_FILE.test(name);
  if (!attempt(() => looksRight(bytes))) {
    // No two of the game's kinds have the same fixed size, and a dithered picture has no look.
    return hasEnding ? (hasOneSize ? likely : possible)(`it has the game's ending and the size of ${what}`) : undefined;
  }
  const why = `it has the size and content of ${what}`;
  if (hasEnding) return likely(`${why}, and the game's ending`);
  const [neighbour] = siblings.matching(GAME_FILE);
  return neighbour ? likely(`${why}, and came with ${neighbour.name}`) : possible(why);
}
