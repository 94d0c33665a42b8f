import { damaged } from './errors.js';

const MOST_TIMES = 8;
/** A small file may share one record among many entries. */
const SPARE_BYTES = 2 ** 20;

/**
 * The entries of an offset table can all point at the same bytes, so that a small file asks for work without end.
 * Call the result with each record that is read: it fails once they add up to many times the file.
 */
export function overlapGuard(file: Uint8Array, records: string): (offset: number, length: number) => void {
  let total = 0;
  return (offset, length) => {
    total += length;
    if (total > SPARE_BYTES + MOST_TIMES * file.length)
      throw damaged(`the ${records} overlap, to over ${MOST_TIMES} times the ${file.length} bytes there are`, offset);
  };
}
