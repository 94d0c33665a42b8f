import { damaged } from './errors.js';

const MOST_TIMES = 8;
/** A small file may share one record among many entries. */
const SPARE_BYTES = 2 ** 20;

/**
 * The entries of an offset table can all point at the same bytes, so that a small file asks for work without end.
 * Call the result with each record that is read: it fails once they add up to more than `most` bytes.
 */
export function overlapGuard(file: Uint8Array, records: string, most = SPARE_BYTES + MOST_TIMES * file.length) {
  let total = 0;
  return (offset: number, length: number): void => {
    total += length;
    if (total > most)
      throw damaged(`the ${records} overlap, to over ${most} bytes where there are ${file.length}`, offset);
  };
}
