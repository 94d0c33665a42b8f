import { createImage, type Image, type IndexedImage, paletteOf, toRgba } from '../../media/index.js';

const SHADES = 16;
const CHANGED = SHADES;

/** Dim greys for what stayed, and one loud colour. */
const DIFFERENCE_PALETTE = paletteOf([
  ...Array.from({ length: SHADES }, (_, shade) => `#${(24 + shade * 7).toString(16).repeat(3)}`),
  '#ff00c8',
]);

export interface PictureDifference {
  pixelsChanged: number;
  image: IndexedImage;
}

/** By `index`, a repeated colour under another index is a change, and an edited palette is none. */
export function comparePictures(before: Image, after: Image, by: 'index' | 'colour'): PictureDifference {
  const [old, now] = [before, after].map((image) =>
    by === 'index' && 'pixels' in before && 'pixels' in after ? (image as IndexedImage).pixels : colourWords(image),
  );
  const { rgba } = toRgba(after);
  const image = createImage(
    Math.max(before.width, after.width),
    Math.max(before.height, after.height),
    DIFFERENCE_PALETTE,
  );
  let pixelsChanged = 0;
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const at = y * after.width + x;
      const was = x < before.width && y < before.height ? old[y * before.width + x] : undefined;
      const is = x < after.width && y < after.height ? now[at] : undefined;
      if (was !== is) pixelsChanged++;
      const brightness =
        is === undefined || rgba[at * 4 + 3] === 0 ? 0 : (rgba[at * 4] + 2 * rgba[at * 4 + 1] + rgba[at * 4 + 2]) >> 6;
      image.pixels[y * image.width + x] = was === is ? brightness : CHANGED;
    }
  }
  return { pixelsChanged, image };
}

/** A number a pixel. All transparent pixels are alike. */
function colourWords(image: Image): Uint32Array {
  const { rgba } = toRgba(image);
  return new Uint32Array(Uint8Array.from(rgba).buffer).map((word, at) => (rgba[at * 4 + 3] === 0 ? 0 : word));
}
