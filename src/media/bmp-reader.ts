import { array, ByteReader, damaged, FormatError, hasSignature, record } from '../binary/index.js';
import { i32, u16, u32 } from '../binary/little-endian.js';
import { checkPictureSize, type Image } from './image.js';

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const [PLAIN, RLE8, RLE4, MASKS, MASKS_WITH_ALPHA] = [0, 1, 2, 3, 6];

const os2Header = record({ width: u16, height: u16, planes: u16, depth: u16 });
const windowsHeader = record({
  width: i32,
  height: i32,
  planes: u16,
  depth: u16,
  packing: u32,
  sizeAndResolution: array(u32, 3),
  colours: u32,
  importantColours: u32,
});

export const isBmp = (bytes: Uint8Array) => hasSignature(bytes, 'BM');

/** sharp does not read BMP, which is what Windows' own paint program long saved. */
export function decodeBmp(bytes: Uint8Array, maxPixels?: number): Image {
  const reader = new ByteReader(bytes, 10);
  const [pixelStart, headerSize] = reader.read(array(u32, 2));
  const header =
    headerSize === OS2_HEADER ? { ...reader.read(os2Header), packing: PLAIN, colours: 0 } : reader.read(windowsHeader);
  const { width, depth, packing } = header;
  const height = Math.abs(header.height);
  checkPictureSize(width, height, maxPixels);
  const isPacked = (packing === RLE8 && depth === 8) || (packing === RLE4 && depth === 4);
  const hasMasks = packing === MASKS || packing === MASKS_WITH_ALPHA;
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth) || !(packing === PLAIN || isPacked || hasMasks)) {
    throw new FormatError(
      'unreadable-file',
      `this kind of BMP (${depth} bits, packing ${packing}) is not read; save it as PNG`,
    );
  }
  const masks = hasMasks
    ? reader.read(array(u32, headerSize >= 56 || packing === MASKS_WITH_ALPHA ? 4 : 3))
    : undefined;
  const data = new ByteReader(bytes, pixelStart);
  const stride = Math.ceil((width * depth) / 32) * 4;
  const rows = isPacked ? unpack(data, width, height, depth) : data.take(stride * height);
  const rowAt = (y: number) => rows.subarray((header.height < 0 ? y : height - 1 - y) * (isPacked ? width : stride));

  if (depth > 8) return { width, height, rgba: readColours(width, height, depth / 8, rowAt, masks) };
  const pixels = new Uint8Array(width * height);
  const bits = isPacked ? 8 : depth;
  for (let y = 0; y < height; y++) {
    const row = rowAt(y);
    for (let x = 0, bit = 0; x < width; x++, bit += bits)
      pixels[y * width + x] = (row[bit >> 3] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  }
  const palette = new Uint8Array(Math.min(header.colours || 256, 2 ** depth) * 4);
  reader.seek(FILE_HEADER + headerSize);
  for (let at = 0; at < palette.length; at += 4) {
    const [blue, green, red] = reader.take(headerSize === OS2_HEADER ? 3 : 4);
    palette.set([red, green, blue, 255], at);
  }
  return { width, height, pixels, palette };
}

function readColours(
  width: number,
  height: number,
  size: number,
  rowAt: (y: number) => Uint8Array,
  given?: number[],
): Uint8Array {
  const masks = given ?? (size === 2 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff]);
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) {
    const row = rowAt(y);
    for (let x = 0; x < width; x++) {
      let word = 0;
      for (let at = 0; at < size; at++) word |= row[x * size + at] << (8 * at);
      for (let channel = 0; channel < masks.length; channel++) {
        if (masks[channel] !== 0)
          rgba[(y * width + x) * 4 + channel] = Math.round((((word & masks[channel]) >>> 0) / masks[channel]) * 255);
      }
    }
  }
  return rgba;
}

/** One byte a pixel. */
function unpack(reader: ByteReader, width: number, height: number, depth: number): Uint8Array {
  const pixels = new Uint8Array(width * height);
  const pixelOf = (byte: number, at: number) => (depth === 8 ? byte : at % 2 === 0 ? byte >> 4 : byte & 15);
  let [x, y] = [0, 0];
  const put = (count: number, byteFor: (at: number) => number) => {
    if (y >= height) throw damaged('the BMP has more rows than its height', reader.offset);
    // Some programs pack the padding of a row too.
    for (let at = 0; at < count && x < width; at++) pixels[y * width + x++] = pixelOf(byteFor(at), at);
  };
  for (;;) {
    const [count, value] = reader.take(2);
    if (count > 0) put(count, () => value);
    else if (value === 0) [x, y] = [0, y + 1];
    else if (value === 1) return pixels;
    else if (value === 2) [x, y] = [x + reader.byte(), y + reader.byte()];
    else {
      const literal = reader.take(Math.ceil((value * depth) / 16) * 2);
      put(value, (at) => literal[(at * depth) >> 3]);
    }
  }
}
