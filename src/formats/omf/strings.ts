import { type Codec, cp437, damaged, doesNotFit, nullable, string } from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';

/** A length that leaves out the closing zero, the text, and the zero. */
export const terminatedText: Codec<string> = {
  ...string({ maxLength: u16.max }),
  size: 3,
  read(reader) {
    const text = cp437.decode(reader.take(reader.read(u16)));
    if (reader.byte() !== 0) throw damaged('the text does not end in a zero', reader.offset - 1);
    return text;
  },
  write(writer, text) {
    const bytes = cp437.encode(text);
    writer.write(u16, bytes.length).put(bytes).byte(0);
  },
};

/** A length that counts the closing zero. Null stands for a length of 0, which the files use beside the empty text. */
export const sizedText: Codec<string | null> = {
  ...nullable(string({ maxLength: u16.max - 1 })),
  size: 2,
  read(reader) {
    const bytes = reader.take(reader.read(u16));
    if (bytes.length === 0) return null;
    if (bytes.at(-1) !== 0) throw damaged('the text does not end in a zero', reader.offset - 1);
    return cp437.decode(bytes.subarray(0, -1));
  },
  write(writer, text) {
    const bytes = text === null ? [] : cp437.encode(`${text}\0`);
    if (bytes.length > u16.max)
      throw doesNotFit(`the text has ${bytes.length - 1} characters; the limit is ${u16.max - 1}`);
    writer.write(u16, bytes.length).put(bytes);
  },
};

/** Hides texts and pilots from a hex editor. Doing it twice undoes it. */
export const scramble = (bytes: Uint8Array) => Uint8Array.from(bytes, (byte, at) => byte ^ (bytes.length + at));
