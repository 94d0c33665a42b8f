import { crc32, inflateSync } from 'node:zlib';
import { u8, u32 } from '../binary/big-endian.js';
import { ByteReader, concatBytes, damaged, hasSignature, readAll, record } from '../binary/index.js';
import { checkPictureSize, type IndexedImage } from './image.js';
import { PNG_SIGNATURE } from './png-writer.js';

const header = record({
  width: u32,
  height: u32,
  depth: u8,
  colourType: u8,
  compression: u8,
  filter: u8,
  interlace: u8,
});

/** For each pass: first column, first row, column step, row step. */
const PLAIN = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export const isIndexedPng = (bytes: Uint8Array) => hasSignature(bytes, PNG_SIGNATURE) && bytes[25] === 3;

export function pngSize(bytes: Uint8Array): { width: number; height: number } {
  const { width, height } = new ByteReader(bytes, 16).read(header);
  return { width, height };
}

/** Reads the indices of an indexed PNG, which sharp would turn into colours. */
export function decodeIndexedPng(bytes: Uint8Array, maxPixels?: number): IndexedImage {
  const chunks = readChunks(bytes);
  const only = (name: string) => concatBytes(chunks.get(name) ?? []);
  const { width, height, depth, interlace } = readAll(header, only('IHDR'));
  checkPictureSize(width, height, maxPixels);
  if (![1, 2, 4, 8].includes(depth)) throw damaged(`an indexed PNG cannot have ${depth} bits a pixel`, 24);

  const passes = (interlace ? ADAM7 : PLAIN)
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return { left, top, across, down, columns, rows, stride: Math.ceil((columns * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const data = inflate(
    only('IDAT'),
    passes.reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0),
  );
  const pixels = new Uint8Array(width * height);
  let start = 1;
  for (const { left, top, across, down, columns, rows, stride } of passes) {
    for (let row = 0; row < rows; row++, start += stride + 1) {
      unfilter(data, start, stride, row > 0);
      const first = (top + row * down) * width + left;
      if (depth === 8 && across === 1) pixels.set(data.subarray(start, start + stride), first);
      else {
        for (let column = 0, bit = 0; column < columns; column++, bit += depth) {
          pixels[first + column * across] = (data[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
        }
      }
    }
  }
  return { width, height, pixels, palette: joinPalette(only('PLTE'), only('tRNS')) };
}

function readChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (const reader = new ByteReader(bytes, PNG_SIGNATURE.length); !chunks.has('IEND'); ) {
    const start = reader.offset;
    const body = reader.take(reader.read(u32) + 4);
    if (reader.read(u32) !== crc32(body)) throw damaged('a PNG chunk has a wrong checksum', start);
    const name = String.fromCharCode(body[0], body[1], body[2], body[3]);
    const bodies = chunks.get(name) ?? [];
    bodies.push(body.subarray(4));
    chunks.set(name, bodies);
  }
  return chunks;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  try {
    const data = inflateSync(packed, { maxOutputLength: size + 1024, chunkSize: size + 64 });
    if (data.length >= size) return data;
  } catch {
    // Reported below, like data that ends early.
  }
  throw damaged('the pixels of the PNG cannot be unpacked', 0);
}

function unfilter(data: Uint8Array, start: number, stride: number, hasRowAbove: boolean): void {
  const filter = data[start - 1];
  if (filter > 4) throw damaged(`a PNG row cannot have filter ${filter}`, 0);
  for (let at = start; filter !== 0 && at < start + stride; at++) {
    const left = at > start ? data[at - 1] : 0;
    const up = hasRowAbove ? data[at - stride - 1] : 0;
    const corner = hasRowAbove && at > start ? data[at - stride - 2] : 0;
    data[at] += filter === 1 ? left : filter === 2 ? up : filter === 3 ? (left + up) >> 1 : paeth(left, up, corner);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

function joinPalette(colours: Uint8Array, alphas: Uint8Array): Uint8Array {
  const count = Math.min(256, Math.floor(colours.length / 3));
  if (count === 0) throw damaged('the indexed PNG has no palette', 0);
  const palette = new Uint8Array(count * 4);
  for (let index = 0; index < count; index++) {
    palette[index * 4] = colours[index * 3];
    palette[index * 4 + 1] = colours[index * 3 + 1];
    palette[index * 4 + 2] = colours[index * 3 + 2];
    palette[index * 4 + 3] = index < alphas.length ? alphas[index] : 255;
  }
  return palette;
}
