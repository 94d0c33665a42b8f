import { type Box, draw, type IndexedImage, outlineBox } from '../../media/index.js';
import { tileBox } from '../common/planar-ega.js';
import type { Marker } from '../kit.js';
import { ACTOR_SPRITES } from './actor-sprites.js';
import { beltsOf } from './belts.js';
import { COLUMNS, loadedCells, ROWS, TILE_STRIDE } from './level-cells.js';
import { type Actor, cellsOf, type Level } from './level-layout.js';
import {
  backdropsOf,
  createClearImage,
  findBackdrop,
  findSprites,
  type LevelSetting,
  MAP_TILE_COUNT,
} from './level-tiles.js';
import { TILE } from './tile-layout.js';

const BELT_TILES = { start: 220, middle: 224, end: 226 };
const OUTLINE_COLOUR = 14;

const cellAt = (x: number, y: number): Box => ({
  x: x * TILE.width,
  y: y * TILE.height,
  width: TILE.width,
  height: TILE.height,
});

export const markersOf = ({ actors }: Level): Marker[] =>
  actors.map(({ type, x, y }) => ({ ...cellAt(x, y), label: typeof type === 'number' ? `actor ${type}` : type }));

function drawTile(image: IndexedImage, sheet: IndexedImage, tile: number, x: number, y: number): void {
  draw(image, sheet, x * TILE.width, y * TILE.height, tileBox(sheet, TILE, tile));
}

/** A backdrop stands still behind the view in play; here it is repeated across the map. */
export function drawTiles(level: Level, sheet: IndexedImage, backdrops: (IndexedImage | undefined)[] = []) {
  const image = createClearImage(COLUMNS * TILE.width, ROWS * TILE.height);
  for (const [at, code] of loadedCells(cellsOf(level)).entries()) {
    const [x, y, tile] = [at % COLUMNS, Math.floor(at / COLUMNS), Math.floor(code / TILE_STRIDE)];
    if (code === 0 || code === TILE_STRIDE) {
      const [backdrop, cell] = [backdrops[tile], cellAt(x, y)];
      if (!backdrop) continue;
      draw(image, backdrop, cell.x, cell.y, { ...cell, x: cell.x % backdrop.width, y: cell.y % backdrop.height });
    } else if (tile < MAP_TILE_COUNT) drawTile(image, sheet, tile, x, y);
  }
  return image;
}

/** Returns whether all of its tiles were at hand. */
function drawSprite(image: IndexedImage, actor: Actor, setting: LevelSetting): boolean {
  const tiles = typeof actor.type === 'string' ? ACTOR_SPRITES[actor.type] : undefined;
  if (!tiles) return false;
  return tiles.every(({ file, tile, x, y }) => {
    const sheet = findSprites(setting, file);
    if (sheet) drawTile(image, sheet, tile, actor.x + x, actor.y + y);
    return sheet !== undefined;
  });
}

/** With backdrops and sprites. An actor that has no sprite is outlined. */
export function drawWithActors(level: Level, sheet: IndexedImage, setting: LevelSetting): IndexedImage {
  const backdrops = backdropsOf(setting.name).map((stem) => findBackdrop(setting, stem));
  const image = drawTiles(level, sheet, backdrops);
  const drawn = new Set<Actor>();
  for (const { start, end } of beltsOf(level.actors)) {
    if (!end) continue;
    for (let x = start.x; x <= end.x; x++) {
      const tile = x === start.x ? BELT_TILES.start : x === end.x ? BELT_TILES.end : BELT_TILES.middle;
      drawTile(image, sheet, tile, x, start.y);
    }
    drawn.add(start).add(end);
  }
  for (const actor of level.actors) {
    if (drawn.has(actor) || drawSprite(image, actor, setting)) continue;
    outlineBox(image, cellAt(actor.x, actor.y), OUTLINE_COLOUR);
  }
  return image;
}
