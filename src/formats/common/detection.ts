// The Apogee games' files have no signatures, so name, size, content and neighbours are weighed together.
import { attempt } from '../../binary/index.js';
import { type Candidate, certain, likely, possible, type SiblingTest, type Verdict } from '../kit.js';

export interface Traits {
  /** Follows "it is": "a level". */
  what: string;
  usualName: RegExp;
  /** The one size that it has, or whether size and header are right. That may throw a `FormatError`. */
  fits: number | ((bytes: Uint8Array) => boolean);
  /** Whether bytes that fit have the right content. Left out where only the name can tell. */
  looksRight?(bytes: Uint8Array): boolean;
}

export interface GameFiles {
  /** By its ending, or its archive. */
  belongsToGame(candidate: Candidate): boolean;
  /** A file that looks right is surer beside one of these. */
  isNeighbour?: SiblingTest;
}

export const weigherFor =
  ({ belongsToGame, isNeighbour }: GameFiles) =>
  (candidate: Candidate, { what, usualName, fits, looksRight }: Traits): Verdict | undefined => {
    const { name, bytes, siblings } = candidate;
    const isNamed = usualName.test(name);
    const hasOneSize = typeof fits === 'number';
    if (!(hasOneSize ? bytes.length === fits : attempt(() => fits(bytes))))
      return isNamed ? likely(`it is named as ${what}`) : undefined;
    if (isNamed) return certain(`it has the name and size of ${what}`);
    if (!looksRight) return undefined;
    const hasLook = attempt(() => looksRight(bytes));
    if (belongsToGame(candidate)) {
      // No two of a game's kinds have the same fixed size, and a dithered picture has no look.
      return (hasOneSize || hasLook ? likely : possible)(`it is one of the game's files, with the size of ${what}`);
    }
    if (!hasLook) return undefined;
    const neighbour = isNeighbour && siblings.nearest(isNeighbour);
    const why = `it could be ${what}, by its size and content`;
    return neighbour ? likely(`${why}, and came with ${neighbour.name}`) : possible(why);
  };
