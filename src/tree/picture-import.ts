import { attempt, FormatError, listOf, problemsIn, string } from '../binary/index.js';
import { defineRule, type PictureDemands, type PictureRef, type Reporter } from '../formats/kit.js';
import { matchColours, withOwnPalette } from '../media/colour-match.js';
import {
  colourCount,
  hasTransparency,
  type Image,
  type IndexedImage,
  indicesUsed,
  type Palette,
  paletteHash,
  paletteOf,
  toRgba,
  transparentIndex,
} from '../media/index.js';
import { decodeIndexedPng } from '../media/png-reader.js';
import { originalPicturePath } from './asset-writer.js';
import { parseJson } from './json-reader.js';
import { palettePath } from './tree-builder.js';
import type { TreeFiles } from './tree-files.js';

const ambiguousColour = defineRule(
  'ambiguous-colour',
  'warning',
  'A painted colour stands at several indices of the palette. The lowest was taken.',
  'To choose the index, edit the PNG in indexed mode and keep its palette.',
);
const quantized = defineRule(
  'quantized',
  'note',
  'Colours outside the palette were replaced by the nearest, as asked.',
  'Paint with the palette to choose them yourself.',
);

const transparencyLost = defineRule(
  'transparency-lost',
  'warning',
  'A picture that had transparent pixels has none now. Saving without an alpha channel does that.',
  'If the background is meant to show through, save it as a PNG with transparency.',
);

const storedPalette = listOf(string({ pattern: '^#([0-9a-f]{2}){3,4}$' }), { minItems: 1, maxItems: 256 });

export interface PictureSource {
  tree: TreeFiles;
  path: string;
  ref: PictureRef;
  reporter: Reporter;
  quantize: boolean;
}

/** The indices of a picture that a user may have edited in any program. */
export async function toIndices(picture: Image, demands: PictureDemands, source: PictureSource): Promise<IndexedImage> {
  const { tree, path, ref, reporter, quantize } = source;
  const given = demands.palette instanceof Uint8Array ? demands.palette : undefined;
  if ('pixels' in picture) checkIndices(picture);
  if ('pixels' in picture && paletteHash(picture.palette) === ref.palette)
    return { ...picture, palette: given ?? picture.palette };

  const exported = ref.palette === undefined ? undefined : readPalette(tree, ref.palette);
  const palette = (typeof demands.palette === 'function' ? await demands.palette() : given) ?? exported;
  if (!palette) {
    const lost = ref.palette === undefined ? 'the model names none' : `${palettePath(ref.palette)} is missing`;
    throw new FormatError('off-palette', `there is no palette to match the picture's colours with: ${lost}`);
  }
  if ('pixels' in picture && onlyExtends(picture, exported ?? palette)) return { ...picture, palette };

  const keptPng = tree.get(originalPicturePath(path));
  const original = keptPng && attempt(() => decodeIndexedPng(keptPng));
  const options = { palette, exported, original, legal: demands.legal };
  if (demands.ownsPalette && !attempt(() => matchColours(picture, options))) {
    const recoloured = inOwnPalette(picture, colourCount(palette));
    if (recoloured) return recoloured;
  }
  const match = matchColours(picture, { ...options, quantize });
  if (match.ambiguous > 0) {
    const message = `${match.ambiguous} painted pixels have a colour that the palette repeats, first ${match.firstAmbiguous}; they take its lowest index`;
    reporter.report(ambiguousColour, message, { file: ref.file });
  }
  if (match.quantized > 0)
    reporter.report(quantized, `${match.quantized} pixels took the nearest colour`, { file: ref.file });
  if (tree.wasTransparent(path) && !hasTransparency(match.image)) {
    reporter.report(transparencyLost, 'the picture had transparent pixels, and now has none', { file: ref.file });
  }
  return match.image;
}

function checkIndices({ pixels, palette, width }: IndexedImage): void {
  const count = colourCount(palette);
  const at = count < 256 ? pixels.findIndex((index) => index >= count) : -1;
  if (at < 0) return;
  const where = `(${at % width}, ${Math.floor(at / width)})`;
  throw new FormatError(
    'off-palette',
    `the pixel at ${where} has index ${pixels[at]}, and the palette has ${count} colours`,
  );
}

/** Some programs leave the indices alone, but fill a palette up to 256 entries, or cannot save its transparency. */
function onlyExtends(picture: IndexedImage, palette: Palette): boolean {
  const isOpaque = transparentIndex(picture.palette) < 0;
  const isPrefix = palette.every((channel, at) => picture.palette[at] === channel || (at % 4 === 3 && isOpaque));
  return isPrefix && indicesUsed(picture.pixels).lastIndexOf(1) < colourCount(palette);
}

function inOwnPalette(picture: Image, count: number): IndexedImage | undefined {
  const isOpaque = (palette: Palette) => palette.every((channel, at) => at % 4 !== 3 || channel === 255);
  if (!('pixels' in picture) || colourCount(picture.palette) !== count || !isOpaque(picture.palette)) {
    return withOwnPalette(toRgba(picture), count);
  }
  return picture;
}

function readPalette(tree: TreeFiles, hash: string): Palette | undefined {
  const bytes = tree.get(palettePath(hash));
  const colours = bytes && attempt(() => parseJson(bytes));
  return problemsIn(storedPalette.schema, colours).length === 0 ? paletteOf(colours as string[]) : undefined;
}
