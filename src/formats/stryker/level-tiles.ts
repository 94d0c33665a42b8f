import { createImage, draw, type IndexedImage, transparentIndex } from '../../media/index.js';
import { readWholePicture } from '../common/ega-picture.js';
import { readOnce, type Siblings } from '../kit.js';
import { BACKDROP, type Graphics, MASKED_PALETTE, MASKED_TILES, SOLID_TILES } from './graphics.js';
import type { Level } from './level-layout.js';

/** The game fills names with spaces; an editor may end them with a zero. */
export const memberNameOf = (stored: string) => stored.split('\0')[0].trim();

function finderOf({ layout }: Graphics) {
  const read = readOnce((bytes) => readWholePicture(layout, bytes));
  return (name: string, siblings: Siblings) => {
    const sibling = siblings.find(memberNameOf(name));
    return sibling && read(sibling.bytes);
  };
}

export const findMaskedTiles = finderOf(MASKED_TILES);
export const findSolidTiles = finderOf(SOLID_TILES);
export const findBackdrop = finderOf(BACKDROP);

export const createClearImage = (width: number, height: number) =>
  createImage(width, height, MASKED_PALETTE, transparentIndex(MASKED_PALETTE));

/** The level's masked tiles above its solid ones, 20 to a row, so that a cell's number is its place in the sheet. */
export function levelTileSheet(level: Level, siblings: Siblings): IndexedImage | undefined {
  const masked = findMaskedTiles(level.maskedTiles, siblings);
  const solid = findSolidTiles(level.solidTiles, siblings);
  if (!masked || !solid) return undefined;
  const sheet = createClearImage(masked.width, masked.height + solid.height);
  draw(sheet, masked, 0, 0);
  draw(sheet, solid, 0, masked.height);
  return sheet;
}
