import { createImage, draw, encodePng, fillBox, type IndexedImage, transparentIndex } from '../../media/index.js';
import { tileBox } from '../common/planar-ega.js';
import { type DecodeContext, missingSibling } from '../kit.js';
import { drawBadges, drawSprites, hasSprites, placeActors } from './level-actors-preview.js';
import { backgroundOf, FIRST_MASKED, TILE_COUNT, TWO_TILES } from './level-cells.js';
import type { Level } from './level-model.js';
import { findBackdrop } from './screens.js';
import { findTileSheet, IN_FRONT, SHEET, type TileSheet } from './tile-set.js';
import { SOLID, SPRITE_PALETTE, TILE } from './tiles.js';

const GREY = { solid: 2, masked: 3 };

const cellOf = (tile: number) => tileBox(SHEET, SOLID, tile);

/** For a level whose tile set was not given: grey squares, and smaller ones for the masked tiles. */
export function plainSheet(): TileSheet {
  const image = createImage(SHEET.width, SHEET.height, SPRITE_PALETTE, transparentIndex(SPRITE_PALETTE));
  for (let tile = 0; tile < TILE_COUNT; tile++) {
    const { x, y } = cellOf(tile);
    if (tile < FIRST_MASKED) fillBox(image, cellOf(tile), GREY.solid);
    else fillBox(image, { x: x + 2, y: y + 2, width: 3, height: 3 }, GREY.masked);
  }
  return { image, attributes: [] };
}

const blankFor = ({ width, background }: Level, fill: number) =>
  createImage(width * TILE, background.length * TILE, SPRITE_PALETTE, fill);

const wordsOf = ({ pixels }: IndexedImage) => new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);

/** Copies a tile four pixels at a time: a level has two million. */
function copySolidTile(to: Uint32Array, start: number, stride: number, sheet: Uint32Array, tile: number): void {
  const { x, y } = cellOf(tile);
  for (let row = 0, from = (y * SHEET.width + x) / 4; row < TILE; row++, from += SHEET.width / 4) {
    to[start + row * stride] = sheet[from];
    to[start + row * stride + 1] = sheet[from + 1];
  }
}

/** With `onlyInFront`, just the tiles that hide actors. */
function drawTiles(picture: IndexedImage, level: Level, sheet: TileSheet, onlyInFront = false): void {
  const [to, from] = [wordsOf(picture), wordsOf(sheet.image)];
  const stride = picture.width / 4;
  const drawTile = (tile: number, x: number, y: number) => {
    if (onlyInFront && !(sheet.attributes[tile] & IN_FRONT)) return;
    if (tile >= FIRST_MASKED) draw(picture, sheet.image, x * TILE, y * TILE, cellOf(tile));
    else copySolidTile(to, (y * picture.width + x) * (TILE / 4), stride, from, tile);
  };
  // Tile 0 is drawn only as the lower of two.
  for (const { x, y, code } of level.oddCells ?? [])
    if (code & TWO_TILES && backgroundOf(code) === 0) drawTile(0, x, y);
  for (const layer of [level.background, level.foreground]) {
    for (let y = 0; y < layer.length; y++) {
      const row = layer[y];
      for (let x = 0; x < row.length; x++) if (row[x] !== 0) drawTile(row[x], x, y);
    }
  }
}

function repeatOver({ pixels, width, height }: IndexedImage, backdrop: IndexedImage): void {
  for (let y = 0; y < height; y++) {
    const row = backdrop.pixels.subarray((y % backdrop.height) * backdrop.width);
    for (let x = 0; x < width; x += backdrop.width)
      pixels.set(row.subarray(0, Math.min(backdrop.width, width - x)), y * width + x);
  }
}

export function previewLevel(level: Level, context: DecodeContext): void {
  const { siblings } = context;
  const sheet = findTileSheet(level, siblings);
  const backdrop = findBackdrop(level.backdrop, siblings);
  const lacking = [
    ...(sheet ? [] : [`the tile set ${JSON.stringify(level.tileSet)}`]),
    ...(backdrop ? [] : [`the backdrop ${JSON.stringify(level.backdrop)}`]),
    ...(hasSprites(siblings) ? [] : ['the sprites of ACTORS.MNI and ACTRINFO.MNI']),
  ];
  if (lacking.length > 0) context.report(missingSibling, `its pictures are drawn without ${lacking.join(', ')}`);

  const tilesAlone = () => {
    const picture = blankFor(level, transparentIndex(SPRITE_PALETTE));
    drawTiles(picture, level, sheet ?? plainSheet());
    return encodePng(picture);
  };
  const inPlay = () => {
    const picture = blankFor(level, 0);
    const actors = placeActors(level, siblings);
    if (backdrop) repeatOver(picture, backdrop);
    drawTiles(picture, level, sheet ?? plainSheet());
    drawSprites(picture, actors);
    if (sheet) drawTiles(picture, level, sheet, true);
    drawBadges(picture, actors);
    return encodePng(picture);
  };
  const markers = () =>
    placeActors(level, siblings).map(({ x, y, width, height, label }) => ({ x, y, width, height, label }));
  context.preview('.actors.png', inPlay, { label: 'With backdrop and actors', markers });
  context.preview('.png', tilesAlone, { label: 'Tiles' });
}
