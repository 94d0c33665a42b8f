import { FormatError } from '../../../binary/index.js';

/** A few bytes can stand for many pixels: a blank bitmap, a sequence that repeats a frame. */
export type Allowance = (pixels: number) => void;

/** Returns a function that spends from what a file of this size may draw, and fails once that is used up. */
export function pixelAllowance({ length }: Uint8Array, what: string): Allowance {
  const limit = 2 ** 26 + 32 * length;
  let spent = 0;
  return (pixels) => {
    if (spent + pixels > limit)
      throw new FormatError('unsupported', `there are more than ${limit} pixels in the ${what}`);
    spent += pixels;
  };
}
