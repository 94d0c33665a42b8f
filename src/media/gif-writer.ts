import { GifWriter } from 'omggif';
import { memoize, sameBytes } from '../binary/index.js';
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

const KEEP = 1;
const CLEAR = 2;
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
  // Twelve bits a pixel is the worst that LZW can do.
  const room = shown.reduce((sum, { image = BLANK }) => sum + image.pixels.length * 2 + 1024, 1024);
  const output = Buffer.allocUnsafe(room);
  const globalPalette = (shown.find(({ image }) => image)?.image ?? BLANK).palette;
  const writer = new GifWriter(output, canvas.width, canvas.height, { loop: 0, palette: colourTable(globalPalette) });
  shown.forEach(({ image, x, y, hundredths }, at) => {
    const whole = image ?? BLANK;
    const changed = isMovie && at > 0 ? changedBox(shown[at - 1].image ?? BLANK, whole) : undefined;
    const { width, height, pixels, palette } = changed ? crop(whole, changed) : whole;
    const corner = changed ?? (image ? { x: x - canvas.x, y: y - canvas.y } : { x: 0, y: 0 });
    const transparent = transparentIndex(palette);
    // A GIF has one transparent index; a palette may have many.
    const indices =
      transparent < 0 ? pixels : pixels.map((index) => (palette[index * 4 + 3] === 0 ? transparent : index));
    writer.addFrame(corner.x, corner.y, width, height, indices as unknown as number[], {
      delay: Math.min(hundredths, 0xffff),
      disposal: isMovie ? KEEP : CLEAR,
      ...(transparent >= 0 && { transparent }),
      ...(!sameBytes(palette, globalPalette) && { palette: colourTable(palette) }),
    });
  });
  return Buffer.from(output.subarray(0, writer.end()));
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
  for (let y = 0; y < height; y++) {
    const start = y * width;
    let [first, end] = [0, width];
    while (first < end && before.pixels[start + first] === after.pixels[start + first]) first++;
    if (first === end) continue;
    while (before.pixels[start + end - 1] === after.pixels[start + end - 1]) end--;
    [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), Math.max(right, end), y + 1];
  }
  return right === 0
    ? { x: 0, y: 0, width: 1, height: 1 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

const colourTable = memoize((palette: Palette) =>
  Array.from({ length: Math.max(4, 2 ** Math.ceil(Math.log2(colourCount(palette)))) }, (_, index) => {
    return (palette[index * 4] << 16) | (palette[index * 4 + 1] << 8) | palette[index * 4 + 2];
  }),
);
