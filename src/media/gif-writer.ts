import { asBuffer, ByteWriter, memoize, record, sameBytes, signature } from '../binary/index.js';
import { u8, u16 } from '../binary/little-endian.js';
import { writeLzw } from './gif-lzw.js';
import { type Box, checkPictureSize, crop, type IndexedImage } from './image.js';
import { colourCount, type Palette, transparentIndex } from './palette.js';

/** One picture of an animation. Each replaces the one before; with no image, nothing shows. */
export interface Frame {
  image?: IndexedImage;
  /** Where its top left corner is. The canvas is the box around all frames. */
  x?: number;
  y?: number;
  milliseconds: number;
}

interface TimedFrame {
  image?: IndexedImage;
  x: number;
  y: number;
  hundredths: number;
}

const screen = record({
  signature: signature('GIF89a'),
  width: u16,
  height: u16,
  table: u8,
  background: u8,
  aspect: u8,
});

const frameStart = record({
  controlBlock: signature('!\xf9\x04'),
  control: u8,
  hundredths: u16,
  transparent: u8,
  imageBlock: signature('\0,'),
  x: u16,
  y: u16,
  width: u16,
  height: u16,
  table: u8,
});

const LOOP_FOREVER = Buffer.from('!\xff\x0bNETSCAPE2.0\x03\x01\0\0\0', 'latin1');
const HAS_TABLE = 0x80;
const KEEP = 1 << 2;
const CLEAR = 2 << 2;
const TRAILER = 0x3b;
const BLANK: IndexedImage = { width: 1, height: 1, pixels: new Uint8Array(1), palette: new Uint8Array(4) };

/** A looping GIF in the frames' exact colours. */
export function encodeGif(frames: readonly Frame[]): Uint8Array {
  const shown = timed(frames);
  const canvas = boxAround(shown);
  checkPictureSize(canvas.width, canvas.height);
  const isMovie = shown.every(
    ({ image }) =>
      image?.width === canvas.width && image.height === canvas.height && transparentIndex(image.palette) < 0,
  );
  const shared = (shown.find(({ image }) => image)?.image ?? BLANK).palette;
  const writer = new ByteWriter(2 ** 14).write(screen, {
    ...canvas,
    table: tableOf(shared).flags,
    background: 0,
    aspect: 0,
  });
  writer.put(tableOf(shared).colours).put(LOOP_FOREVER);
  for (const [at, { image, x, y, hundredths }] of shown.entries()) {
    const whole = image ?? BLANK;
    const changed = isMovie && at > 0 ? changedBox(shown[at - 1].image ?? BLANK, whole) : undefined;
    const { width, height, pixels, palette } = changed ? crop(whole, changed) : whole;
    const corner = changed ?? (image ? { x: x - canvas.x, y: y - canvas.y } : { x: 0, y: 0 });
    const { depth, flags, colours, indexFor } = tableOf(palette);
    const transparent = transparentIndex(palette);
    const isOwn = !sameBytes(palette, shared);
    writer.write(frameStart, {
      x: corner.x,
      y: corner.y,
      width,
      height,
      control: (isMovie ? KEEP : CLEAR) | Number(transparent >= 0),
      hundredths: Math.min(hundredths, u16.max),
      transparent: Math.max(transparent, 0),
      table: isOwn ? flags : 0,
    });
    if (isOwn) writer.put(colours);
    writeLzw(writer, indexFor ? renumbered(pixels, indexFor) : pixels, depth);
  }
  return writer.byte(TRAILER).finish().slice();
}

function renumbered(pixels: Uint8Array, indexFor: Uint8Array): Uint8Array {
  const indices = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) indices[at] = indexFor[pixels[at]];
  return indices;
}

/** Viewers slow down delays under two hundredths, so the running total is rounded and briefer frames are passed over. */
function timed(frames: readonly Frame[]): TimedFrame[] {
  const shown: TimedFrame[] = [];
  let [elapsed, spent] = [0, 0];
  for (const { image, x = 0, y = 0, milliseconds } of frames) {
    elapsed += milliseconds;
    const hundredths = Math.round(elapsed / 10) - spent;
    if (hundredths < 2) continue;
    spent += hundredths;
    const last = shown.at(-1);
    if (last && last.image === image && last.x === x && last.y === y) last.hundredths += hundredths;
    else shown.push({ image, x, y, hundredths });
  }
  if (shown.some(({ image }) => image)) return shown;
  return [{ image: frames.find(({ image }) => image)?.image, x: 0, y: 0, hundredths: Math.max(spent, 2) }];
}

function boxAround(frames: readonly TimedFrame[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { image, x, y } of frames) {
    if (!image) continue;
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + image.width), Math.max(bottom, y + image.height)];
  }
  if (left === Infinity) return { x: 0, y: 0, width: 1, height: 1 };
  checkPictureSize(Math.max(right - left, bottom - top), 1, 0xffff);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function changedBox(before: IndexedImage, after: IndexedImage): Box | undefined {
  if (!sameBytes(before.palette, after.palette)) return undefined;
  const { width, height } = after;
  let [left, top, right, bottom] = [width, height, 0, 0];
  const [old, now] = [asBuffer(before.pixels), asBuffer(after.pixels)];
  for (let y = 0, start = 0; y < height; y++, start += width) {
    if (old.compare(now, start, start + width, start, start + width) === 0) continue;
    for (let x = 0; x < left; x++) if (old[start + x] !== now[start + x]) left = x;
    for (let x = width; x > right; x--) if (old[start + x - 1] !== now[start + x - 1]) right = x;
    top = Math.min(top, y);
    bottom = y + 1;
  }
  return right === 0
    ? { x: 0, y: 0, width: 1, height: 1 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

const tableOf = memoize((palette: Palette) => {
  const depth = Math.max(2, Math.ceil(Math.log2(colourCount(palette))));
  const colours = new Uint8Array(3 << depth);
  for (let index = 0; index < colourCount(palette); index++)
    colours.set(palette.subarray(index * 4, index * 4 + 3), index * 3);
  // A GIF has one transparent index, and no room for one past its table.
  const indexFor = new Uint8Array(256).map((_, index) =>
    palette[index * 4 + 3] ? index : Math.max(transparentIndex(palette), 0),
  );
  const isPlain = indexFor.every((index, at) => index === at);
  return { depth, colours, flags: HAS_TABLE | (depth - 1), indexFor: isPlain ? undefined : indexFor };
});
