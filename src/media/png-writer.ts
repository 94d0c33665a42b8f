import { crc32, deflateSync } from 'node:zlib';
import { memoize } from '../binary/index.js';
import { checkPictureSize, type Image } from './image.js';
import { colourCount, type Palette } from './palette.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

const INDEXED = 3;
const RGBA = 6;
const DEFLATE_LEVEL = 2;

function chunk(name: string, data: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(name, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

const START = Buffer.from(PNG_SIGNATURE, 'latin1');
const END = chunk('IEND', new Uint8Array());

const paletteChunks = memoize((palette: Palette) => {
  const colours = palette.filter((_, at) => at % 4 !== 3);
  const alphas = Uint8Array.from({ length: colourCount(palette) }, (_, index) => palette[index * 4 + 3]);
  const listed = alphas.findLastIndex((alpha) => alpha !== 255) + 1;
  return [chunk('PLTE', colours), ...(listed > 0 ? [chunk('tRNS', alphas.subarray(0, listed))] : [])];
});

/** An indexed picture keeps its palette and indices, which no general image library promises. */
export function encodePng(image: Image): Uint8Array {
  const { width, height } = image;
  checkPictureSize(width, height);
  const indexed = 'pixels' in image;
  const data = indexed ? image.pixels : image.rgba;
  const stride = indexed ? width : width * 4;
  const rows = Buffer.allocUnsafe((stride + 1) * height);
  for (let y = 0; y < height; y++) {
    rows[y * (stride + 1)] = 0;
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  }
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([8, indexed ? INDEXED : RGBA], 8);
  return Buffer.concat([
    START,
    chunk('IHDR', header),
    ...(indexed ? paletteChunks(image.palette) : []),
    chunk('IDAT', deflateSync(rows, { level: DEFLATE_LEVEL })),
    END,
  ]);
}
