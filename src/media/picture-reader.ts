import { GifReader } from 'omggif';
import { FormatError, hasSignature } from '../binary/index.js';
import { decodeBmp, isBmp } from './bmp-reader.js';
import { checkPictureSize, type Image, MOST_PIXELS, type RgbaImage } from './image.js';
import { decodeIndexedPng, isIndexedPng } from './png-reader.js';

/** Any picture that a paint program saves, told by its content. Indexed ones keep their indices. */
export async function readPicture(bytes: Uint8Array, maxPixels = MOST_PIXELS): Promise<Image> {
  if (isIndexedPng(bytes)) return decodeIndexedPng(bytes, maxPixels);
  if (isBmp(bytes)) return decodeBmp(bytes, maxPixels);
  try {
    return await (hasSignature(bytes, 'GIF8') ? readGif : readWithSharp)(bytes, maxPixels);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(
      'unreadable-file',
      `this is not a picture that can be read (${(error as Error).message.trim()})`,
    );
  }
}

async function readWithSharp(bytes: Uint8Array, maxPixels: number): Promise<RgbaImage> {
  const { default: sharp } = await import('sharp');
  // A colour profile would move the numbers that the artist picked off the game's palette.
  const picture = sharp(bytes, { ignoreIcc: true, limitInputPixels: false });
  const { width, height, format } = await picture.metadata();
  if (format === 'svg') throw new Error('SVG has no pixels');
  checkPictureSize(width, height, maxPixels);
  return { width, height, rgba: await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer() };
}

/** sharp gives only colours, so it is handed a copy in which each colour is its own index. */
async function readGif(bytes: Uint8Array, maxPixels: number): Promise<Image> {
  const gif = new GifReader(bytes);
  if (gif.numFrames() !== 1) throw new Error(`the GIF has ${gif.numFrames()} frames; one is needed`);
  const { palette_offset: start, palette_size: count, transparent_index: clear, width, height } = gif.frameInfo(0);
  if (start === null || count === null || width !== gif.width || height !== gif.height)
    return readWithSharp(bytes, maxPixels);
  const numbered = Uint8Array.from(bytes);
  const palette = new Uint8Array(count * 4);
  for (let index = 0, at = start; index < count; index++, at += 3) {
    palette.set([bytes[at], bytes[at + 1], bytes[at + 2], index === clear ? 0 : 255], index * 4);
    numbered.fill(index, at, at + 3);
  }
  const { rgba } = await readWithSharp(numbered, maxPixels);
  const pixels = new Uint8Array(width * height).map((_, at) => (rgba[at * 4 + 3] === 0 ? (clear ?? 0) : rgba[at * 4]));
  return { width, height, pixels, palette };
}
