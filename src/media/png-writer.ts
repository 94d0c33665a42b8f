import { crc32, deflateSync } from 'node:zlib';
import { memoize } from '../binary/index.js';
import { checkPictureSize, type Image } from './image.js';
import { colourCount, type Palette } from './palette.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

const INDEXED = 3;
const RGBA = 6;
const HEADER_SIZE = 13;

/** A chunk's length, name and checksum. */
const FRAMING = 12;

/** Searching harder pays in a sprite. In a level's picture or a movie's frames it costs more time than all the rest. */
const deflateLevel = (size: number, isFrame: boolean) => (size <= (isFrame ? 2 ** 12 : 2 ** 16) ? 4 : 1);

/** Frames the data that stands 8 bytes after `start`, and returns where the next chunk starts. */
function frame(png: Buffer, start: number, name: string, size: number): number {
  png.writeUInt32BE(size, start);
  for (let at = 0; at < 4; at++) png[start + 4 + at] = name.charCodeAt(at);
  return png.writeUInt32BE(crc32(png.subarray(start + 4, start + 8 + size)), start + 8 + size);
}

function chunk(name: string, data: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(data.length + FRAMING);
  bytes.set(data, 8);
  frame(bytes, 0, name, data.length);
  return bytes;
}

const START = Buffer.from(PNG_SIGNATURE, 'latin1');
const END = chunk('IEND', new Uint8Array());

const paletteChunks = memoize((palette: Palette) => {
  const colours = palette.filter((_, at) => at % 4 !== 3);
  const alphas = Uint8Array.from({ length: colourCount(palette) }, (_, index) => palette[index * 4 + 3]);
  const listed = alphas.findLastIndex((alpha) => alpha !== 255) + 1;
  return Buffer.concat([chunk('PLTE', colours), ...(listed > 0 ? [chunk('tRNS', alphas.subarray(0, listed))] : [])]);
});

const scratch = Buffer.allocUnsafeSlow(2 ** 17);

/** Each row follows a 0, for "no filter". Filters do not help palette indices. */
function deflateRows(data: Uint8Array, stride: number, height: number, isFrame: boolean): Buffer {
  const size = (stride + 1) * height;
  const rows = size <= scratch.length ? scratch.subarray(0, size) : Buffer.allocUnsafe(size);
  for (let from = 0, to = 0; to < size; ) {
    rows[to++] = 0;
    if (stride <= 64) for (const end = from + stride; from < end; ) rows[to++] = data[from++];
    else {
      rows.set(data.subarray(from, from + stride), to);
      from += stride;
      to += stride;
    }
  }
  // Clearing zlib's full tables would take longer than packing a small picture.
  const windowBits = Math.max(9, Math.min(15, Math.ceil(Math.log2(size + 262))));
  const chunkSize = Math.min(size, 2 ** 18) + 64;
  return deflateSync(rows, { level: deflateLevel(size, isFrame), windowBits, memLevel: windowBits - 7, chunkSize });
}

/** An indexed picture keeps its palette and indices, which no general image library promises. */
export function encodePng(image: Image, { isFrame = false } = {}): Uint8Array {
  const { width, height } = image;
  checkPictureSize(width, height);
  const indexed = 'pixels' in image;
  const packed = deflateRows(indexed ? image.pixels : image.rgba, indexed ? width : width * 4, height, isFrame);
  const colours = indexed ? paletteChunks(image.palette) : [];
  const png = Buffer.allocUnsafe(
    START.length + HEADER_SIZE + colours.length + packed.length + 2 * FRAMING + END.length,
  );
  png.set(START);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.set([8, indexed ? INDEXED : RGBA, 0, 0, 0], 24);
  const afterHeader = frame(png, START.length, 'IHDR', HEADER_SIZE);
  png.set(colours, afterHeader);
  png.set(packed, afterHeader + colours.length + 8);
  png.set(END, frame(png, afterHeader + colours.length, 'IDAT', packed.length));
  return png;
}
