// Apple's run-length packing. A unit is one byte, or two in a 16-bit picture.
import type { ByteReader, ByteWriter } from '../../../binary/index.js';

const LONGEST = 128;
const SHORTEST_RUN = 3;

/** Unpacks all of `packed`, and returns its length. What `row` has no room for is padding, and is dropped. */
export function unpackBits(packed: ByteReader, row: Uint8Array, unit: number): number {
  const { bytes } = packed;
  let to = 0;
  while (packed.remaining > 0) {
    const control = packed.byte();
    if (control === 128) continue;
    // Some programs count a byte that pads the row to an even length.
    if (packed.remaining === 0) break;
    const isRun = control > 128;
    const length = (isRun ? 257 - control : control + 1) * unit;
    const from = packed.skip(isRun ? unit : length);
    const mask = isRun ? unit - 1 : -1;
    for (let at = 0, end = Math.min(length, row.length - to); at < end; at++) row[to + at] = bytes[from + (at & mask)];
    to += length;
  }
  return to;
}

export function packBits(writer: ByteWriter, row: Uint8Array, unit: number): void {
  const start = writer.reserve(row.length + Math.ceil(row.length / LONGEST) + 1);
  const { bytes } = writer;
  const longest = LONGEST * unit;
  let [to, pending] = [start, 0];
  const copy = (from: number, end: number) => {
    for (let at = from; at < end; at++) bytes[to++] = row[at];
  };
  const putLiterals = (end: number) => {
    for (; pending < end; pending += longest) {
      const length = Math.min(longest, end - pending);
      bytes[to++] = length / unit - 1;
      copy(pending, pending + length);
    }
  };
  for (let at = 0; at < row.length; ) {
    const limit = Math.min(row.length, at + longest);
    let end = at + unit;
    while (end < limit && row[end] === row[at] && row[end + unit - 1] === row[at + unit - 1]) end += unit;
    if (end - at >= SHORTEST_RUN * unit) {
      putLiterals(at);
      bytes[to++] = 257 - (end - at) / unit;
      copy(at, at + unit);
      pending = end;
    }
    at = end;
  }
  putLiterals(row.length);
  writer.offset = to;
}
