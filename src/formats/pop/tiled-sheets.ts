import {
  createImage,
  draw,
  drawText,
  fillBox,
  type IndexedImage,
  LETTER,
  textWidth,
  withTransparent,
} from '../../media/index.js';
import type { SheetPicture } from '../kit.js';
import { TILE_NAMES } from './tile-names.js';
import { drawSchematicTile, INK, INK_PALETTE, SCHEMATIC_TILE } from './tile-schematic.js';

const SHEET_COLUMNS = 16;
const CLEAR = INK.air;

function sheetOf(
  count: number,
  isClear: boolean,
  drawTile: (sheet: IndexedImage, tile: number, x: number, y: number) => void,
) {
  const { width, height } = SCHEMATIC_TILE;
  const sheet = createImage(
    SHEET_COLUMNS * width,
    (count / SHEET_COLUMNS) * height,
    isClear ? withTransparent(INK_PALETTE, CLEAR) : INK_PALETTE,
    CLEAR,
  );
  for (let tile = 0; tile < count; tile++)
    drawTile(sheet, tile, (tile % SHEET_COLUMNS) * width, Math.floor(tile / SHEET_COLUMNS) * height);
  return sheet;
}

function drawNumber(sheet: IndexedImage, number: number, x: number, y: number): void {
  fillBox(sheet, { x, y, width: textWidth(`${number}`) + 2, height: LETTER.height + 1 }, INK.black);
  drawText(sheet, `${number}`, x + 1, y + 1, INK.white);
}

/** The game's own tiles overlap their neighbours, so Tiled gets a sheet of tile types, and one of bytes as numbers. */
export const drawTiledSheets = (): SheetPicture[] => [
  {
    image: sheetOf(TILE_NAMES.length, false, (sheet, tile, x, y) =>
      draw(sheet, drawSchematicTile(TILE_NAMES[tile]), x, y),
    ),
    propertiesOf: (tile) => ({ type: TILE_NAMES[tile] }),
  },
  { image: sheetOf(256, true, drawNumber) },
];
