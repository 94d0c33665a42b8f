import { doesNotFit } from '../../../binary/index.js';
import type { RgbaImage } from '../../../media/index.js';
import type { EncodeContext, PictureRef, SizeDemands } from '../../kit.js';
import { coloursRounded } from './rules.js';

const widen = (channel: number) => ((channel & 31) << 3) | ((channel & 31) >> 2);

/** From pixels of an unused bit and five each of red, green and blue. */
export function fromFifteenBits(words: Uint8Array, rgba: Uint8Array): void {
  for (let from = 0, to = 0; to < rgba.length; from += 2, to += 4) {
    const word = (words[from] << 8) | words[from + 1];
    rgba[to] = widen(word >> 10);
    rgba[to + 1] = widen(word >> 5);
    rgba[to + 2] = widen(word);
    rgba[to + 3] = 255;
  }
}

export function toFifteenBits(rgba: Uint8Array, words: Uint8Array): void {
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 2) {
    const word = ((rgba[from] >> 3) << 10) | ((rgba[from + 1] >> 3) << 5) | (rgba[from + 2] >> 3);
    words[to] = word >> 8;
    words[to + 1] = word;
  }
}

/** A user's picture, for a format that has neither palette nor transparency. */
export async function directPicture(ref: PictureRef, depth: number, demands: SizeDemands, context: EncodeContext) {
  const image: RgbaImage = await context.rgbaPicture(ref, demands);
  const { rgba, width } = image;
  const where = (at: number) => `(${(at >> 2) % width}, ${Math.floor((at >> 2) / width)})`;
  for (let at = 3; at < rgba.length; at += 4) {
    if (rgba[at] === 255) continue;
    throw doesNotFit(`the pixel at ${where(at)} is not opaque, and the picture has no transparency`, {
      file: ref.file,
    });
  }
  let rounded = depth === 16 ? 0 : rgba.length;
  while (rounded < rgba.length && rgba[rounded] === widen(rgba[rounded] >> 3)) rounded++;
  if (rounded < rgba.length) {
    context.report(coloursRounded, `colours were rounded to 15 bits, first at ${where(rounded)}`, { file: ref.file });
  }
  return image;
}
