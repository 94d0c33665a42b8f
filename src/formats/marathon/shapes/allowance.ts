import { FormatError } from '../../../binary/index.js';

/** A few bytes can stand for much: a blank bitmap, a shared record, a sequence that repeats a frame. */
export type Allowance = (amount: number) => void;

/** Returns a function that spends from `limit`, and fails once that is used up. */
export function allowance(limit: number, what: string): Allowance {
  let spent = 0;
  return (amount) => {
    if (spent + amount > limit) throw new FormatError('unsupported', `there are more than ${limit} ${what}`);
    spent += amount;
  };
}

export const pixelAllowance = ({ length }: Uint8Array, what: string) =>
  allowance(2 ** 26 + 32 * length, `pixels in the ${what}`);
