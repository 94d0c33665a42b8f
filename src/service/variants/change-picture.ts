import type { Sharp } from 'sharp';
import { Problem } from '../problem.js';

export type PictureFormat = 'png' | 'webp' | 'gif';

export interface PictureChanges {
  format: PictureFormat;
  scale: number;
  aspect: 'dos' | 'square';
  /** The side of a square to fit in. */
  thumbnail?: number;
}

/** 320x200 filled a 4:3 screen. */
const DOS_STRETCH = 1.2;
const LONGEST_SIDE: Record<PictureFormat, number> = { png: 2 ** 24, webp: 16_383, gif: 65_535 };
const LONGEST_SECONDS = 30;

const WRITERS: Record<PictureFormat, (picture: Sharp) => Sharp> = {
  png: (picture) => picture.png(),
  webp: (picture) => picture.webp({ lossless: true, effort: 1 }),
  gif: (picture) => picture.gif({ dither: 0, reuse: false, interPaletteMaxError: 0, keepDuplicateFrames: true }),
};

/** An animation stays one, except as a PNG. `name` is for messages. */
export async function changePicture(
  name: string,
  bytes: Uint8Array,
  changes: PictureChanges,
  maxPixels: number,
): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const unreadable = (error: Error) =>
    Promise.reject(new Problem(422, 'unreadable-picture', `${name} could not be converted: ${error.message}`));
  const { format } = changes;
  const animated = format !== 'png';
  // Our own limit is checked below, from the header alone.
  const picture = sharp(bytes, { animated, ignoreIcc: true, limitInputPixels: false });
  const stored = await picture.metadata().catch(unreadable);
  const before = { width: stored.width, height: stored.pageHeight ?? stored.height };
  const { width, height, isShrunk } = sizeAfter(before, changes);

  const frames = animated ? (stored.pages ?? 1) : 1;
  const tooLarge = (limit: string) =>
    new Problem(
      422,
      'picture-too-large',
      `${name} would be ${width}x${height}${frames > 1 ? ` in ${frames} frames` : ''}; ${limit}`,
    );
  if (Math.max(width * height, before.width * before.height) * frames > maxPixels)
    throw tooLarge(`it is ${before.width}x${before.height}, and the limit is ${maxPixels} pixels in all (MAX_PIXELS)`);
  if (Math.max(width, height) > LONGEST_SIDE[format])
    throw tooLarge(`the longest side that ${format} allows is ${LONGEST_SIDE[format]}`);

  picture.resize(width, height, { fit: 'fill', kernel: isShrunk ? 'mitchell' : 'nearest' });
  return WRITERS[format](picture).timeout({ seconds: LONGEST_SECONDS }).toBuffer().catch(unreadable);
}

function sizeAfter(before: { width: number; height: number }, { scale, aspect, thumbnail }: PictureChanges) {
  const [wide, tall] = [before.width * scale, before.height * scale * (aspect === 'dos' ? DOS_STRETCH : 1)];
  const fit = thumbnail === undefined ? 1 : Math.min(1, thumbnail / Math.max(wide, tall));
  const [width, height] = [wide, tall].map((side) => Math.max(1, Math.round(side * fit)));
  return { width, height, isShrunk: width < before.width };
}
