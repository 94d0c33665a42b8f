import { type ByteReader, ByteWriter, damaged, doesNotFit } from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import type { IndexedImage } from '../../media/index.js';

// A stream is 16-bit words: an operation in the low two bits, and its number above them.
const SET_X = 0;
const RUN = 1;
const SET_Y = 2;
const END = 3;

export const LONGEST_SIDE = 2 ** 14 - 1;

export interface Run {
  /** Counted in pixels from the top left corner. */
  start: number;
  indices: Uint8Array;
}

/** What a stream paints. The rest of its picture is transparent. */
export function readRuns(reader: ByteReader, width: number, height: number): Run[] {
  const runs: Run[] = [];
  for (let x = 0, y = 0; ; ) {
    const word = reader.read(u16);
    const [operation, value] = [word & 3, word >> 2];
    if (operation === END) return runs;
    if (operation === SET_X) x = value;
    else if (operation === SET_Y) y = value;
    else {
      if (x + value > width || y >= height) {
        throw damaged(`${value} pixels at (${x}, ${y}) leave the ${width}x${height} sprite`, reader.offset - 2);
      }
      runs.push({ start: y * width + x, indices: reader.take(value) });
      x = 0;
    }
  }
}

/** Gives the very bytes that the game's own tools wrote. */
export function writeStream({ width, height, pixels, palette }: IndexedImage): Uint8Array {
  const writer = new ByteWriter(pixels.length + 64);
  const put = (operation: number, value: number) => writer.write(u16, (value << 2) | operation);
  const isOpaque = (at: number) => palette[pixels[at] * 4 + 3] !== 0;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    let isRowOpen = false;
    for (let x = 0; x < width; x++) {
      if (!isOpaque(row + x)) continue;
      const left = x;
      while (x < width && isOpaque(row + x)) x++;
      if (!isRowOpen) put(SET_Y, y);
      isRowOpen = true;
      if (left > 0) put(SET_X, left);
      put(RUN, x - left).put(pixels.subarray(row + left, row + x));
    }
  }
  const stream = put(END, 1).finish();
  if (stream.length > u16.max) throw doesNotFit(`the sprite packs to ${stream.length} bytes; the limit is ${u16.max}`);
  return stream;
}
