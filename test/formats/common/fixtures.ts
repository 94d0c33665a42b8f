import { bytes, filled, hex, le16, le32, padded } from '../../support/bytes.js';

export const vocBlock = (type, ...body) => bytes(type, le32(bytes(body).length).subarray(0, 3), body);

export const vocFile = (...blocks) => bytes('Creative Voice File\x1a', le16(26, 0x010a, 0x1129), blocks, 0);

/** At 4000 Hz, with a stray byte after the end, as Major Stryker has them. */
export const adpcmSound = () => bytes(vocFile(vocBlock(1, hex('06 01 | 80 f2 7b a2 3c'))), 0x55);

export const pcmSound = () => vocFile(vocBlock(1, hex('9c 00 | 80 ff 00 40')));

/** Sixteen notes of 70 ticks, each followed by a rest of 300. */
export const songFile = () => bytes(hex('00 00 0000'), Array(16).fill(hex('b0 31 4600 | b0 11 2c01')));

/** Rows of text in yellow on blue. */
export function screenFile(...rows) {
  const text = rows.map((row) => row.padEnd(80)).join('');
  return filled(4000, (at) => (at % 2 ? 0x1e : text.padEnd(2000).charCodeAt(at / 2)));
}

/** Effects are `[name, priority, words]`; the words include any end mark. */
export function speakerFile(effects, { length, tail = '' } = {}) {
  let offset = 16 + effects.length * 16;
  const entries = effects.map(([name, priority, words]) => {
    offset += words.length * 2;
    return [le16(offset - words.length * 2), priority, 8, padded(12, name)];
  });
  const header = padded(16, 'SND\0', le16(length ?? offset, effects.length, 50));
  return bytes(header, entries, le16(...effects.flatMap(([, , words]) => words)), tail);
}

export const EFFECTS = [
  ['JUMP', 20, [1193, 0, 2386, 0xffff]],
  ['TWELVELETTER', 255, [500, 0xffff]],
];

/** `members` is `{ name: bytes }`, or a list of such pairs. */
export function slotArchive(members, { closingSlot = true, directorySize = 4000 } = {}) {
  const pairs = Array.isArray(members) ? members : Object.entries(members);
  let offset = directorySize;
  const slots = pairs.map(([name, { length }]) => {
    offset += length;
    return [padded(12, name), le32(offset - length, length)];
  });
  const contents = pairs.map(([, content]) => content);
  return bytes(padded(directorySize, slots, closingSlot ? '.' : ''), contents);
}

const planesOf = (colour) => [1, 2, 4, 8].map((bit) => (colour & bit ? 0xff : 0));

/** A tile of one colour. `mask` is the mask byte of every run of 8 pixels; a solid tile has none. */
export const plainTile = (colour, mask, side = 16) =>
  bytes(Array((side * side) / 8).fill(bytes(mask ?? [], planesOf(colour))));

/** Four whole planes: the top row is green, and the last pixel is bright red. */
export function pictureFile() {
  const planes = Buffer.alloc(32000).fill(0xff, 8000, 8040);
  planes[23999] = planes[31999] = 1;
  return planes;
}

/** A pixel's index, or "clear". */
export function pixelAt({ pixels, width, palette }, x, y) {
  const index = pixels[y * width + x];
  return palette[index * 4 + 3] === 0 ? 'clear' : index;
}

export const setPixel = (x, y, index) => (image) =>
  image.pixels.fill(index, y * image.width + x, y * image.width + x + 1);
