import { asBuffer, isZero } from './bytes.js';
import type { Codec } from './codec.js';
import { doesNotFit } from './errors.js';
import { described, listOf, optional, string, union, type Value } from './shape.js';

const BYTES_A_LINE = 32;
const hexLine = string({ pattern: '^([0-9a-fA-F]{2})*$' });

/** Bytes with no known meaning, as hexadecimal; long ones in lines. Never use it for a payload. */
export const hex = described('Bytes with no known meaning, in hexadecimal.', union(hexLine, listOf(hexLine)));

export type Hex = Value<typeof hex>;

export function toHex(bytes: Uint8Array): Hex {
  const buffer = asBuffer(bytes);
  if (bytes.length <= BYTES_A_LINE) return buffer.toString('hex');
  return Array.from({ length: Math.ceil(bytes.length / BYTES_A_LINE) }, (_, line) =>
    buffer.toString('hex', line * BYTES_A_LINE, (line + 1) * BYTES_A_LINE),
  );
}

export const fromHex = (value: Hex = ''): Uint8Array =>
  Buffer.from(typeof value === 'string' ? value : value.join(''), 'hex');

/** Unused bytes. The model has them only when one is not zero. */
export const junk = (size: number): Codec<Hex | undefined> => ({
  ...optional(hex),
  size,
  read(reader) {
    const start = reader.skip(size);
    return isZero(reader.bytes, start, start + size) ? undefined : toHex(reader.bytes.subarray(start, start + size));
  },
  write(writer, value) {
    if (value === undefined) {
      writer.reserve(size);
      return;
    }
    const bytes = fromHex(value);
    if (bytes.length !== size) throw doesNotFit(`there are ${bytes.length} bytes; the file holds exactly ${size}`);
    writer.put(bytes);
  },
});

/** Whatever follows the end of the data. The model has it only when there is some. */
export const trailingJunk: Codec<Hex | undefined> = {
  ...optional(hex),
  size: 0,
  read: (reader) => (reader.remaining > 0 ? toHex(reader.rest()) : undefined),
  write: (writer, value) => writer.put(fromHex(value)),
};
