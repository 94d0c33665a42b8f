import { object } from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { drawLine, fillBox, outlineBox, transparentIndex } from '../../media/index.js';
import { drawNumberedTile } from '../common/numbered-tiles.js';
import { tileBox } from '../common/planar-ega.js';
import { readingOrder } from '../common/reading-order.js';
import { defineTiled, type SheetPicture } from '../kit.js';
import { COLUMNS, FIRST_SOLID, ROWS, TILE_STRIDE } from './level-cells.js';
import { type Actor, type Level, levelModel } from './level-layout.js';
import {
  createClearImage,
  createClearSheet,
  type LevelSetting,
  levelTileSheet,
  MAP_TILE_COUNT,
  MAP_TILE_FILES,
  missingTileFiles,
  TILES_PER_FILE,
} from './level-tiles.js';
import { TILE } from './tile-layout.js';

const [FIRST_BACKDROP, SECOND_BACKDROP] = [0, 1];
const LAST_ANIMATED = 46;

/** As many as a cell can name. */
const TILE_CAPACITY = (u16.max + 1) / TILE_STRIDE;

/** Both backdrops are holes in the tiles, so a layer behind them marks the cells that show the second. */
const MARK = TILE_CAPACITY;
const MARK_COLOUR = 9;

function markSheet(): SheetPicture {
  const image = createClearImage(TILE.width, TILE.height);
  outlineBox(image, tileBox(image, TILE, 0), MARK_COLOUR);
  drawLine(image, { x: 0, y: TILE.height - 1 }, { x: TILE.width - 1, y: 0 }, MARK_COLOUR);
  return { image };
}

const fileOf = (tile: number) => MAP_TILE_FILES[Math.floor(tile / TILES_PER_FILE)];

function propertiesOf(tile: number): Record<string, string | boolean> {
  if (tile <= SECOND_BACKDROP) return { backdrop: tile === FIRST_BACKDROP ? 'first' : 'second' };
  if (tile <= LAST_ANIMATED) return { animated: true };
  return tile * TILE_STRIDE >= FIRST_SOLID ? { solid: true } : {};
}

function tileSheet(setting: LevelSetting): SheetPicture {
  const image = levelTileSheet(setting) ?? createClearSheet();
  const missing = missingTileFiles(setting);
  for (let tile = 0; tile < MAP_TILE_COUNT; tile++) {
    const box = tileBox(image, TILE, tile);
    if (tile <= SECOND_BACKDROP) fillBox(image, box, transparentIndex(image.palette));
    else if (missing.includes(fileOf(tile))) drawNumberedTile(image, box, tile);
  }
  return { image, propertiesOf };
}

export const levelInTiled = defineTiled({
  header: object({}),
  rest: object({ trailingJunk: levelModel.fields.trailingJunk }),
  tile: { width: TILE.width, height: TILE.height },
  sheets: [
    { name: 'tiles', first: 0, capacity: TILE_CAPACITY },
    { name: 'mark', first: MARK, capacity: 1 },
  ],
  tileLayers: [
    { name: 'secondBackdrop', sheets: ['mark'], empty: FIRST_BACKDROP },
    { name: 'tiles', sheets: ['tiles'], empty: FIRST_BACKDROP },
  ],
  objectLayers: [{ name: 'actors' }],
  size: () => ({ width: COLUMNS, height: ROWS }),

  draw: (_: Level, context) => [tileSheet(context), markSheet()],

  split: ({ actors, tiles, ...rest }: Level) => ({
    header: {},
    tiles: {
      secondBackdrop: tiles.map((row) => row.map((tile) => (tile === SECOND_BACKDROP ? MARK : FIRST_BACKDROP))),
      tiles: tiles.map((row) => row.map((tile) => (tile === SECOND_BACKDROP ? FIRST_BACKDROP : tile))),
    },
    objects: { actors: actors.map(({ type, x, y }) => ({ name: type, x, y })) },
    rest,
  }),

  join: ({ tiles: { secondBackdrop, tiles }, objects: { actors }, rest }): Level => ({
    // Names are taken on trust here: the joined level is checked against its schema.
    actors: readingOrder(actors).map((at) => ({ type: actors[at].name, x: actors[at].x, y: actors[at].y }) as Actor),
    tiles: tiles.map((row, y) =>
      row.map((tile, x) => (tile === FIRST_BACKDROP && secondBackdrop[y][x] === MARK ? SECOND_BACKDROP : tile)),
    ),
    ...rest,
  }),

  pathInMap: (path, { objects }) =>
    path[0] === 'actors' && typeof path[1] === 'number' ? ['actors', readingOrder(objects.actors)[path[1]]] : path,
});
