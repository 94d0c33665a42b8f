import { FormatError } from '../binary/index.js';
import { colourCount, type Palette, transparentIndex } from './palette.js';

/** One palette index a pixel, top row first. A pixel is transparent when its palette entry is. */
export interface IndexedImage {
  width: number;
  height: number;
  pixels: Uint8Array;
  palette: Palette;
}

export interface RgbaImage {
  width: number;
  height: number;
  rgba: Uint8Array;
}

export type Image = IndexedImage | RgbaImage;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** No picture is larger, whatever the settings say. */
export const MOST_PIXELS = 2 ** 26;

export function checkPictureSize(width: number, height: number, limit = MOST_PIXELS): void {
  if (!(width >= 1 && height >= 1)) throw new FormatError('picture-size', `a picture cannot be ${width}x${height}`);
  if (width * height > limit) {
    throw new FormatError('picture-size', `the picture is ${width}x${height}; the limit is ${limit} pixels`);
  }
}

export function createImage(width: number, height: number, palette: Palette, fill = 0): IndexedImage {
  checkPictureSize(width, height);
  const pixels = new Uint8Array(width * height);
  return { width, height, pixels: fill === 0 ? pixels : pixels.fill(fill), palette };
}

export function toRgba(image: Image): RgbaImage {
  if ('rgba' in image) return image;
  const { width, height, pixels, palette } = image;
  const colours = new Uint32Array(256);
  new Uint8Array(colours.buffer).set(palette);
  const words = new Uint32Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) words[at] = colours[pixels[at]];
  return { width, height, rgba: new Uint8Array(words.buffer) };
}

/** For each of the 256 indices, 1 if the picture uses it. */
export function indicesUsed(pixels: Uint8Array): Uint8Array {
  const used = new Uint8Array(256);
  for (let at = 0; at < pixels.length; at++) used[pixels[at]] = 1;
  return used;
}

export function hasTransparency({ pixels, palette }: IndexedImage): boolean {
  for (let index = transparentIndex(palette); index >= 0 && index < colourCount(palette); index++) {
    if (palette[index * 4 + 3] === 0 && pixels.includes(index)) return true;
  }
  return false;
}

/** The part must lie inside the picture. */
export function crop(image: IndexedImage, { x, y, width, height }: Box): IndexedImage {
  const part = createImage(width, height, image.palette);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * image.width + x;
    part.pixels.set(image.pixels.subarray(start, start + width), row * width);
  }
  return part;
}

export function mirror(image: IndexedImage, axes: { leftRight?: boolean; topBottom?: boolean }): IndexedImage {
  const { width, height } = image;
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (axes.topBottom ? height - 1 - y : y) * width;
    pixels.set(image.pixels.subarray(start, start + width), y * width);
    if (axes.leftRight) pixels.subarray(y * width, (y + 1) * width).reverse();
  }
  return { ...image, pixels };
}

/** Copies the indices of the opaque pixels of `source`, or of a `part` of it, to (x, y). Both ends are clipped. */
export function draw(target: IndexedImage, source: IndexedImage, x: number, y: number, part?: Box): void {
  const { x: left, y: top, width, height } = part ?? { x: 0, y: 0, width: source.width, height: source.height };
  const firstColumn = Math.max(0, -x, -left);
  const endColumn = Math.min(width, target.width - x, source.width - left);
  const endRow = Math.min(height, target.height - y, source.height - top);
  const { pixels: from, palette } = source;
  const to = target.pixels;
  for (let row = Math.max(0, -y, -top); row < endRow; row++) {
    const read = (top + row) * source.width + left;
    const write = (y + row) * target.width + x;
    for (let column = firstColumn; column < endColumn; column++) {
      const index = from[read + column];
      if (palette[index * 4 + 3] !== 0) to[write + column] = index;
    }
  }
}

export function fillBox(target: IndexedImage, { x, y, width, height }: Box, index: number): void {
  const [left, right] = [Math.max(0, x), Math.min(target.width, x + width)];
  for (let row = Math.max(0, y); left < right && row < Math.min(target.height, y + height); row++) {
    target.pixels.fill(index, row * target.width + left, row * target.width + right);
  }
}

/** A palette's colours as squares, 16 to a row. */
export function swatch(palette: Palette): IndexedImage {
  const side = 12;
  const count = colourCount(palette);
  const image = createImage(Math.min(count, 16) * side, Math.ceil(count / 16) * side, palette);
  for (let index = 0; index < count; index++) {
    fillBox(image, { x: (index % 16) * side, y: (index >> 4) * side, width: side, height: side }, index);
  }
  return image;
}
