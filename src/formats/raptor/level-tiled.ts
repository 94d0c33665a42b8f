import { boolean, described, doesNotFit, memoize, object, optional, trailingJunk } from '../../binary/index.js';
import { greyPalette, type Palette } from '../../media/index.js';
import { defineTiled, type SheetPicture, type Siblings } from '../kit.js';
import { ENEMY_LAYER, enemyProperties, needsOwnOrder, placesOf, toEnemies, toObjects } from './enemy-objects.js';
import { bankAt, COLUMNS, type Level, ROWS, tilesOfCells } from './level-layout.js';
import { findPalette } from './palette.js';
import { BANKS, drawTileSheet, findTileBank, TILE_SIZE, type Tile } from './tile-banks.js';
import { findTileProperties } from './tile-properties.js';

const TILE_LAYER = 'tiles';
const ERASED = -1;

/** A cell could name 32,768, but a sheet is drawn up to the last tile in use. The game's own bank has 672. */
const SHEET_CAPACITY = 4096;

const sheets = BANKS.map((bank) => ({
  name: `bank-${bank}`,
  first: (bank - 1) * SHEET_CAPACITY,
  capacity: SHEET_CAPACITY,
}));

const NO_TILES: readonly Tile[] = [undefined];
const greys = greyPalette();
const sheetImage = memoize((palette: Palette) =>
  memoize((tiles: readonly Tile[]) => drawTileSheet(tiles.slice(0, SHEET_CAPACITY), palette)),
);

/** A bank that was not given is blank. */
function drawBank(siblings: Siblings, bank: number): SheetPicture {
  const tiles = findTileBank(siblings, bank);
  const table = findTileProperties(siblings, bank);
  return {
    image: sheetImage(findPalette(siblings) ?? greys)(tiles?.length ? tiles : NO_TILES),
    propertiesOf: (tile) => (table?.[tile] && table[tile].destroyedTile !== tile ? table[tile] : {}),
  };
}

function numberInSheets(level: Level, row: number, column: number): number {
  const [bank, tile] = [bankAt(level, row, column), level.tiles[row][column]];
  if (!BANKS.includes(bank) || tile < 0 || tile >= SHEET_CAPACITY)
    throw doesNotFit(`no sheet has tile ${tile} of bank ${bank}, which is in cell (${column}, ${row})`);
  return (bank - 1) * SHEET_CAPACITY + tile;
}

function cellOf(number: number, row: number, column: number) {
  if (number === ERASED) throw doesNotFit('the game needs a tile in every cell', { path: [TILE_LAYER, row, column] });
  return { bank: Math.floor(number / SHEET_CAPACITY) + 1, tile: number % SHEET_CAPACITY };
}

export const levelInTiled = defineTiled({
  header: object({
    keepEnemyOrder: optional(described("Write the enemies in the order of the map's objects, unsorted.", boolean())),
  }),
  rest: object({ trailingJunk }),
  tile: { width: TILE_SIZE, height: TILE_SIZE },
  sheets,
  tileLayers: [{ name: TILE_LAYER, sheets: sheets.map(({ name }) => name), empty: ERASED }],
  objectLayers: [{ name: ENEMY_LAYER, propertiesOf: () => enemyProperties }],
  size: () => ({ width: COLUMNS, height: ROWS }),

  draw: (_: Level, { siblings }) => BANKS.map((bank) => drawBank(siblings, bank)),

  split(level: Level) {
    const tiles = level.tiles.map((numbers, row) => numbers.map((_, column) => numberInSheets(level, row, column)));
    const enemies = toObjects(level.enemies);
    return {
      header: { keepEnemyOrder: needsOwnOrder(enemies) },
      tiles: { [TILE_LAYER]: tiles },
      objects: { [ENEMY_LAYER]: enemies },
      rest: { trailingJunk: level.trailingJunk },
    };
  },

  join({ header: { keepEnemyOrder = false }, tiles, objects, rest }): Level {
    const cells = tiles[TILE_LAYER].map((numbers, row) => numbers.map((number, column) => cellOf(number, row, column)));
    const enemies = toEnemies(objects[ENEMY_LAYER], keepEnemyOrder, cells[ROWS - 1][0].bank);
    return { ...tilesOfCells(cells), enemies, ...rest };
  },

  pathInMap(path, { header: { keepEnemyOrder = false }, objects }) {
    const [key, at] = path;
    return key === 'enemies' && typeof at === 'number'
      ? [ENEMY_LAYER, placesOf(objects[ENEMY_LAYER], keepEnemyOrder)[at]]
      : path;
  },
});
