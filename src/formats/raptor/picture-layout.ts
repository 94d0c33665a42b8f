import { ByteReader, ByteWriter, damaged, type Hex, junk, record, unsupported } from '../../binary/index.js';
import { i32 } from '../../binary/little-endian.js';

export const SCREEN = { width: 320, height: 200 };

export interface Bitmap {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export interface Sprite extends Bitmap {
  /** The index that stands for the pixels outside the runs: 0, unless a run holds 0. */
  transparent: number;
  endJunk?: Hex;
}

const SPRITE = 0;
const FLAT = 1;
const END = -1;
const RUN_HEADER_SIZE = 16;

const header = record({ kind: i32, top: i32, rows: i32, width: i32, height: i32 }, 20);

/** The x and y of the record that ends a sprite, which are left-over memory. */
export const endJunk = junk(8);

const fitsScreen = (width: number, height: number) =>
  width >= 1 && width <= SCREEN.width && height >= 1 && height <= SCREEN.height;

export function isPicture(bytes: Uint8Array): boolean {
  if (bytes.length <= header.size || bytes[0] > FLAT) return false;
  const { kind, width, height } = header.read(new ByteReader(bytes));
  if (!fitsScreen(width, height)) return false;
  if (kind === FLAT) return bytes.length === header.size + width * height;
  return kind === SPRITE && bytes.subarray(-8).every((byte) => byte === 0xff);
}

export const isSprite = (bytes: Uint8Array) => bytes[0] === SPRITE;

function readSize(reader: ByteReader, expectedKind: number) {
  const { kind, width, height } = reader.read(header);
  if (kind !== expectedKind) throw damaged(`the picture is of kind ${kind}, not ${expectedKind}`, 0);
  if (!fitsScreen(width, height)) throw damaged(`the picture is ${width}x${height}; the screen is 320x200`, 12);
  return { width, height };
}

/** The pixels are a view of `bytes`. */
export function readFlatPicture(bytes: Uint8Array): Bitmap {
  const reader = new ByteReader(bytes);
  const { width, height } = readSize(reader, FLAT);
  return { width, height, pixels: reader.take(width * height) };
}

export function writeFlatPicture({ width, height, pixels }: Bitmap): Uint8Array {
  const writer = new ByteWriter(header.size + pixels.length);
  return writer.write(header, { kind: FLAT, top: 1, rows: 0, width, height }).put(pixels).finish();
}

export function readSprite(bytes: Uint8Array, transparent = 0): Sprite {
  const reader = new ByteReader(bytes);
  const { width, height } = readSize(reader, SPRITE);
  const { view } = reader;
  const pixels = new Uint8Array(width * height).fill(transparent);
  const used = new Uint8Array(256);
  for (;;) {
    const start = reader.skip(RUN_HEADER_SIZE);
    if (view.getInt32(start + 8, true) === END) {
      if (!used[transparent]) return { width, height, pixels, transparent, endJunk: reader.seek(start).read(endJunk) };
      if (!used.includes(0)) throw unsupported('the sprite uses all 256 colours, leaving none for transparent', start);
      return readSprite(bytes, used.indexOf(0));
    }
    const x = view.getInt32(start, true);
    const y = view.getInt32(start + 4, true);
    const count = view.getInt32(start + 12, true);
    if (x < 0 || y < 0 || y >= height || x + count > width)
      throw damaged(`a run of ${count} pixels at (${x}, ${y}) leaves the ${width}x${height} sprite`, start);
    for (let from = reader.skip(count), to = y * width + x; from < reader.offset; from++, to++) {
      pixels[to] = bytes[from];
      used[bytes[from]] = 1;
    }
  }
}

export function writeSprite(sprite: Sprite): Uint8Array {
  const { width, height, pixels, transparent } = sprite;
  const writer = new ByteWriter(pixels.length + 48 * (height + 1));
  writer.reserve(header.size);
  let [top, bottom] = [-1, -1];
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0; x < width; x++) {
      if (pixels[row + x] === transparent) continue;
      const first = x;
      while (x < width && pixels[row + x] !== transparent) x++;
      const start = writer.reserve(RUN_HEADER_SIZE + x - first);
      const { view, bytes } = writer;
      view.setInt32(start, first, true);
      view.setInt32(start + 4, y, true);
      view.setInt32(start + 8, y * SCREEN.width + first, true);
      view.setInt32(start + 12, x - first, true);
      for (let at = first; at < x; at++) bytes[start + RUN_HEADER_SIZE + at - first] = pixels[row + at];
      if (top < 0) top = y;
      bottom = y;
    }
  }
  writer.write(endJunk, sprite.endJunk, 'endJunk').write(i32, END).write(i32, END);
  const extent = top < 0 ? { top: 0, rows: 0 } : { top, rows: bottom - top + 1 };
  return writer.patch(0, header, { kind: SPRITE, ...extent, width, height }).finish();
}
