import { type ByteReader, FormatError, memoize } from '../../binary/index.js';
import { createImage, type IndexedImage, type Palette, paletteOf } from '../../media/index.js';
import { maskedPalette, readTiles, type TileLayout } from '../common/planar-ega.js';
import type { PictureRef } from '../kit.js';
import { GAME_PALETTE } from './colours.js';

/** The side of every tile, in pixels. */
export const TILE = 8;

export const SOLID: TileLayout = { width: TILE, height: TILE, planes: 4 };
export const MASKED: TileLayout = { ...SOLID, mask: 'transparent' };
export const FONT: TileLayout = { ...MASKED, planes: 1 };

export const withMask = memoize(maskedPalette);

export const SPRITE_PALETTE = withMask(GAME_PALETTE);

/** The game tints the ink as it draws. */
export const FONT_PALETTE = maskedPalette(paletteOf(['#000000', '#ffffff']));

/** A picture of `width` by `height` tiles. */
export const readBlock = (
  reader: ByteReader,
  layout: TileLayout,
  size: { width: number; height: number },
  palette: Palette,
) => readTiles(reader, layout, createImage(size.width * TILE, size.height * TILE, palette));

export function wholeTiles(image: IndexedImage, { file }: PictureRef): IndexedImage {
  const { width, height } = image;
  if (width % TILE === 0 && height % TILE === 0) return image;
  throw new FormatError('picture-size', `the picture is ${width}x${height}; both sides must be multiples of ${TILE}`, {
    file,
  });
}
