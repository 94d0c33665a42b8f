import { attempt, ByteReader, ByteWriter, bits, damaged, packed, record, truth } from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { packLz, unpackLz } from './lz.js';
import { packRle, unpackRle } from './rle.js';

export const DEPTHS = [1, 2, 4] as const;

/** Twice the screen. Pictures have no signature, so the limit is part of what tells them. */
export const LARGEST = { maxWidth: 640, maxHeight: 400 };

export interface Bitmap {
  width: number;
  height: number;
  /** Bits a pixel. */
  depth: (typeof DEPTHS)[number];
  colourFlag: boolean;
  pixels: Uint8Array;
}

const header = record({
  height: u16,
  width: u16,
  zero: u8,
  form: packed(u8, { packing: bits(4), depthLessOne: bits(3), colourFlag: truth(bits(1)) }),
});

const PACKINGS = [
  {
    unpack: (reader: ByteReader, size: number) => reader.take(size),
    pack: (bytes: Uint8Array) => bytes,
    byColumns: false,
  },
  { unpack: unpackRle, pack: packRle, byColumns: false },
  { unpack: unpackRle, pack: packRle, byColumns: true },
  { unpack: unpackLz, pack: packLz, byColumns: false },
  { unpack: unpackLz, pack: packLz, byColumns: true },
];

function readHeader(reader: ByteReader) {
  const { width, height, zero, form } = reader.read(header);
  const { maxWidth, maxHeight } = LARGEST;
  if (width < 1 || height < 1 || width > maxWidth || height > maxHeight) {
    throw damaged(`a picture cannot be ${width}x${height}; the limit is ${maxWidth}x${maxHeight}`, 0);
  }
  if (zero !== 0) throw damaged(`a picture has 0 here, not ${zero}`, 4);
  const depth = DEPTHS.find((each) => each === form.depthLessOne + 1);
  if (!depth) throw damaged(`a picture has 1, 2 or 4 bits a pixel, not ${form.depthLessOne + 1}`, 5);
  if (form.packing >= PACKINGS.length) throw damaged(`there is no packing ${form.packing}`, 5);
  return { width, height, depth, colourFlag: Boolean(form.colourFlag), packing: PACKINGS[form.packing] };
}

export const hasPictureHeader = (bytes: Uint8Array) => attempt(() => readHeader(new ByteReader(bytes))) !== undefined;

const strideOf = (width: number, depth: number) => Math.ceil((width * depth) / 8);

/** The packings by column turn whole bytes, not pixels. */
function transpose(bytes: Uint8Array, lineLength: number): Uint8Array {
  const turned = new Uint8Array(bytes.length);
  const lines = bytes.length / lineLength;
  for (let line = 0, from = 0; line < lines; line++) {
    for (let to = line; to < turned.length; to += lines) turned[to] = bytes[from++];
  }
  return turned;
}

export function readBitmap(bytes: Uint8Array): Bitmap {
  const reader = new ByteReader(bytes);
  const { width, height, depth, colourFlag, packing } = readHeader(reader);
  const stride = strideOf(width, depth);
  const unpacked = packing.unpack(reader, stride * height);
  const rows = packing.byColumns ? transpose(unpacked, height) : unpacked;
  const pixels = new Uint8Array(width * height);
  const mask = (1 << depth) - 1;
  for (let y = 0, at = 0; y < height; y++) {
    for (let bit = 0; bit < width * depth; bit += depth) {
      pixels[at++] = (rows[y * stride + (bit >> 3)] >> (8 - depth - (bit & 7))) & mask;
    }
  }
  return { width, height, depth, colourFlag, pixels };
}

/** In the shortest of the five packings. */
export function writeBitmap({ width, height, depth, colourFlag, pixels }: Bitmap): Uint8Array {
  const stride = strideOf(width, depth);
  const rows = new Uint8Array(stride * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let bit = 0; bit < width * depth; bit += depth) {
      rows[y * stride + (bit >> 3)] |= pixels[at++] << (8 - depth - (bit & 7));
    }
  }
  const columns = transpose(rows, stride);
  const tries = PACKINGS.map(({ pack, byColumns }) => pack(byColumns ? columns : rows));
  const packing = tries.reduce((best, { length }, at) => (length < tries[best].length ? at : best), 0);
  return new ByteWriter(header.size + tries[packing].length)
    .write(header, { width, height, zero: 0, form: { packing, depthLessOne: depth - 1, colourFlag } })
    .put(tries[packing])
    .finish();
}
