import { isZero } from './bytes.js';
import type { Codec } from './codec.js';
import type { Encoding } from './encodings.js';
import { doesNotFit } from './errors.js';
import { fromHex, type Hex, hex, toHex } from './junk.js';
import type { Integer } from './scalar.js';
import { optional, string } from './shape.js';

function encodeWithin(text: string, limit: number, encoding: Encoding): Uint8Array {
  const bytes = encoding.encode(text);
  if (bytes.length > limit) throw doesNotFit(`the text has ${bytes.length} characters; the limit is ${limit}`);
  return bytes;
}

function terminatorIn(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] !== 0) at++;
  return at;
}

type TextFields<Key extends string> = Record<Key, Codec<string>> & Record<`${Key}Junk`, Codec<Hex | undefined>>;

/**
 * Two fields to spread into a record: text that ends at its first zero within `size` bytes, and, as `<key>Junk`, what
 * old tools left behind that zero. The junk keeps its place when the text is edited.
 * `limit` is the longest text: pass `size - 1` where the game needs the zero.
 */
export function paddedText<const Key extends string>(
  key: Key,
  size: number,
  encoding: Encoding,
  limit = size,
): TextFields<Key> {
  const text: Codec<string> = {
    ...string({ maxLength: limit }),
    size,
    read(reader) {
      const start = reader.skip(size);
      return encoding.decode(reader.bytes, start, terminatorIn(reader.bytes, start, start + size));
    },
    write(writer, value) {
      if (value.includes('\0')) throw doesNotFit('the text holds a zero character, which would end it early');
      const bytes = encodeWithin(value, limit, encoding);
      const start = writer.reserve(size);
      for (let at = 0; at < bytes.length; at++) writer.bytes[start + at] = bytes[at];
    },
  };
  const leftovers: Codec<Hex | undefined> = {
    ...optional(hex),
    size: 0,
    read({ bytes, offset }) {
      let start = terminatorIn(bytes, offset - size, offset);
      if (isZero(bytes, start, offset)) return undefined;
      while (bytes[start] === 0) start++;
      return toHex(bytes.subarray(start, offset));
    },
    write({ bytes, offset }, value) {
      if (value === undefined) return;
      const room = offset - terminatorIn(bytes, offset - size, offset) - 1;
      const stale = fromHex(value);
      const kept = stale.subarray(Math.max(0, stale.length - room));
      bytes.set(kept, offset - kept.length);
    },
  };
  return { [key]: text, [`${key}Junk`]: leftovers } as TextFields<Key>;
}

/** Exactly `size` characters, such as a four-letter tag. */
export const fixedText = (size: number, encoding: Encoding): Codec<string> => ({
  ...string({ maxLength: size }),
  size,
  read: (reader) => encoding.decode(reader.take(size)),
  write(writer, value) {
    const bytes = encoding.encode(value);
    if (bytes.length !== size)
      throw doesNotFit(`the text has ${bytes.length} characters; it must have exactly ${size}`);
    writer.put(bytes);
  },
});

/** A length, then that many characters. */
export const countedText = (length: Integer, encoding: Encoding): Codec<string> => ({
  ...string({ maxLength: length.max }),
  size: length.size,
  read: (reader) => encoding.decode(reader.take(length.read(reader))),
  write(writer, value) {
    const bytes = encodeWithin(value, length.max, encoding);
    writer.write(length, bytes.length).put(bytes);
  },
});
