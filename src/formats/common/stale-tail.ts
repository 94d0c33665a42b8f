import {
  type ByteReader,
  type ByteWriter,
  described,
  fromHex,
  type Hex,
  hex,
  optional,
  toHex,
} from '../../binary/index.js';

export const staleTail = optional(
  described('What earlier recordings left at the end of the buffer, in hexadecimal. It is never played.', hex),
);

/** The unused rest of a buffer, from its first byte that is not zero. */
export function readStaleTail(reader: ByteReader): Hex | undefined {
  const rest = reader.rest();
  const start = rest.findIndex((byte) => byte !== 0);
  return start < 0 ? undefined : toHex(rest.subarray(start));
}

/** Fills the buffer up to `end`. The tail keeps its place, so longer content overwrites its beginning. */
export function writeStaleTail(writer: ByteWriter, end: number, tail: Hex | undefined): ByteWriter {
  const stale = fromHex(tail);
  const kept = stale.subarray(Math.max(0, stale.length - (end - writer.offset)));
  writer.reserve(end - writer.offset - kept.length);
  return writer.put(kept);
}
