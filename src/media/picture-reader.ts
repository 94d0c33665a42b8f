import { FormatError } from '../binary/index.js';
import { checkPictureSize, type Image, MOST_PIXELS, type RgbaImage } from './image.js';
import { decodeIndexedPng, isIndexedPng } from './png-reader.js';

/** Any picture that a paint program saves, told by its content. Indexed ones keep their indices. */
export async function readPicture(bytes: Uint8Array, maxPixels = MOST_PIXELS): Promise<Image> {
  return isIndexedPng(bytes) ? decodeIndexedPng(bytes, maxPixels) : readWithSharp(bytes, maxPixels);
}

async function readWithSharp(bytes: Uint8Array, maxPixels: number): Promise<RgbaImage> {
  const { default: sharp } = await import('sharp');
  try {
    // A colour profile would move the numbers that the artist picked off the game's palette.
    const picture = sharp(bytes, { ignoreIcc: true, limitInputPixels: false });
    const { width, height, format } = await picture.metadata();
    if (format === 'svg') throw new Error('SVG has no pixels');
    checkPictureSize(width, height, maxPixels);
    return { width, height, rgba: await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer() };
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(
      'unreadable-file',
      `this is not a picture that can be read (${(error as Error).message.trim()})`,
    );
  }
}
