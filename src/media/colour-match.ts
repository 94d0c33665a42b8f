import { FormatError, memoize } from '../binary/index.js';
import { type Image, type IndexedImage, type RgbaImage, toRgba } from './image.js';
import { colourAt, colourCount, nearestIndex, type Palette } from './palette.js';

export interface MatchOptions {
  /** The game's palette now. */
  palette: Palette;
  /** The palette that the picture was exported with, if that was another. Its colours still mean its indices. */
  exported?: Palette;
  /** The picture as it was exported: a pixel that still has its colour keeps its index. */
  original?: IndexedImage;
  legal?: (index: number) => boolean;
  /** Take the nearest colour rather than fail. */
  quantize?: boolean;
}

export interface Match {
  image: IndexedImage;
  /** Pixels whose colour stands at several indices, and the first of them. */
  ambiguous: number;
  firstAmbiguous?: string;
  quantized: number;
}

const TRANSPARENT = -1;
const EXAMPLES = 5;

const keyAt = (rgba: Uint8Array, at: number) =>
  rgba[at + 3] === 0 ? TRANSPARENT : rgba[at + 3] * 2 ** 24 + ((rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2]);

function indicesByColour(palette: Palette, legal: (index: number) => boolean = () => true): Map<number, number[]> {
  const indices = new Map<number, number[]>();
  for (let index = 0; index < colourCount(palette); index++) {
    const key = keyAt(palette, index * 4);
    if ((key === TRANSPARENT || legal(index)) && !indices.get(key)?.push(index)) indices.set(key, [index]);
  }
  return indices;
}

/** For each index, 1 if another has its colour too. A transparent pixel takes the first of its indices unasked. */
const repeatsIn = memoize((palette: Palette) => {
  const repeats = new Uint8Array(256);
  for (const [key, indices] of indicesByColour(palette)) {
    if (indices.length > 1) for (const index of key === TRANSPARENT ? indices.slice(1) : indices) repeats[index] = 1;
  }
  return repeats.includes(1) ? repeats : undefined;
});

/** Whether the picture's indices cannot be told from its colours. */
export function usesRepeatedColour({ pixels, palette }: IndexedImage): boolean {
  const repeats = repeatsIn(palette);
  if (repeats) for (let at = 0; at < pixels.length; at++) if (repeats[pixels[at]] === 1) return true;
  return false;
}

/** Turns colours into indices. */
export function matchColours(picture: Image, { palette, exported, original, legal, quantize }: MatchOptions): Match {
  const { width, height, rgba } = toRgba(picture);
  const known = new Map([...indicesByColour(exported ?? palette, legal), ...indicesByColour(palette, legal)]);
  const sameSize = original?.width === width && original.height === height;
  const nearest = new Map<number, number>();
  const match: Match = {
    image: { width, height, palette, pixels: new Uint8Array(width * height) },
    ambiguous: 0,
    quantized: 0,
  };
  const describe = (at: number) => {
    const alpha = rgba[at * 4 + 3];
    const colour = alpha === 0 ? 'transparent' : `${alpha < 255 ? 'half-transparent ' : ''}${colourAt(rgba, at)}`;
    return `${colour} at (${at % width}, ${Math.floor(at / width)})`;
  };
  const strays = new Map<number, string>();
  let strayCount = 0;

  for (let at = 0; at < width * height; at++) {
    const key = keyAt(rgba, at * 4);
    const indices = known.get(key);
    if (sameSize && key === keyAt(original.palette, original.pixels[at] * 4)) {
      match.image.pixels[at] = original.pixels[at];
    } else if (indices) {
      match.image.pixels[at] = indices[0];
      if (indices.length > 1 && key !== TRANSPARENT && match.ambiguous++ === 0) match.firstAmbiguous = describe(at);
    } else if (quantize) {
      const clear = rgba[at * 4 + 3] < 128 ? known.get(TRANSPARENT)?.[0] : undefined;
      const index = clear ?? nearest.get(key) ?? nearestIndex(palette, rgba.subarray(at * 4, at * 4 + 3), legal);
      if (nearest.size < 2 ** 20) nearest.set(key, index);
      match.image.pixels[at] = index;
      match.quantized++;
    } else {
      strayCount++;
      if (strays.size < EXAMPLES && !strays.has(key)) strays.set(key, describe(at));
    }
  }
  if (strayCount > 0) {
    const pixels = strayCount === 1 ? '1 pixel has a colour' : `${strayCount} pixels have colours`;
    throw new FormatError('off-palette', `${pixels} outside the palette: ${[...strays.values()].join(', ')}`);
  }
  return match;
}

/** The picture in a palette of its own colours, or undefined if it has more than `limit` or is not opaque. */
export function withOwnPalette({ width, height, rgba }: RgbaImage, limit: number): IndexedImage | undefined {
  const indices = new Map<number, number>();
  const palette = new Uint8Array(limit * 4).map((_, at) => (at % 4 === 3 ? 255 : 0));
  const pixels = new Uint8Array(width * height);
  for (let at = 0; at < pixels.length; at++) {
    const key = keyAt(rgba, at * 4);
    if (!indices.has(key)) {
      if (indices.size === limit || rgba[at * 4 + 3] !== 255) return undefined;
      palette.set(rgba.subarray(at * 4, at * 4 + 4), indices.size * 4);
      indices.set(key, indices.size);
    }
    pixels[at] = indices.get(key) ?? 0;
  }
  return { width, height, pixels, palette };
}
