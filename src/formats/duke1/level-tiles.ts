import { createImage, draw, type IndexedImage, type Palette, transparentIndex } from '../../media/index.js';
import { tileBox } from '../common/planar-ega.js';
import { namedLike, readOnce, type Siblings } from '../kit.js';
import { readBackdrop } from './pictures.js';
import { MAP_PALETTE, readTileFile, SPRITE_PALETTE, TILE } from './tile-layout.js';

/** What a level's drawing depends on: the level names no files, so its own name chooses them. */
export interface LevelSetting {
  readonly name: string;
  readonly siblings: Siblings;
}

export const MAP_TILE_FILES = ['BACK0', 'BACK1', 'BACK2', 'BACK3', 'SOLID0', 'SOLID1', 'SOLID2', 'SOLID3'];

/** The game loads no more, though the files have 50. */
export const TILES_PER_FILE = 48;

export const MAP_TILE_COUNT = MAP_TILE_FILES.length * TILES_PER_FILE;

const SHEET_COLUMNS = 24;

const isFirstBackFile = namedLike(/^back0\.dn[1-3]$/i);

/** The file of the level's episode. A renamed level takes the episode of the nearest tiles. */
export function fileNameFor({ name, siblings }: LevelSetting, stem: string): string {
  const sample = /\.dn[1-3]$/i.test(name) ? name : (siblings.nearest(isFirstBackFile)?.name ?? '1');
  return `${stem}.DN${sample.at(-1)}`;
}

function finderOf<T>(read: (bytes: Uint8Array) => T) {
  const readSibling = readOnce(read);
  return (setting: LevelSetting, stem: string) => {
    const sibling = setting.siblings.find(fileNameFor(setting, stem));
    return sibling && readSibling(sibling.bytes);
  };
}

const sheetIn = (palette: Palette) => (bytes: Uint8Array) => {
  const { sheet, layout } = readTileFile(bytes, palette);
  return layout.width === TILE.width && layout.height === TILE.height ? sheet : undefined;
};

const findMapTiles = finderOf(sheetIn(MAP_PALETTE));

export const findSprites = finderOf(sheetIn(SPRITE_PALETTE));

export const findBackdrop = finderOf((bytes) => readBackdrop(bytes).image);

/** The stems of the map tiles' files that were not given, or are damaged. */
export const missingTileFiles = (setting: LevelSetting) =>
  MAP_TILE_FILES.filter((stem) => !findMapTiles(setting, stem));

export const createClearImage = (width: number, height: number) =>
  createImage(width, height, MAP_PALETTE, transparentIndex(MAP_PALETTE));

export const createClearSheet = () =>
  createClearImage(SHEET_COLUMNS * TILE.width, (MAP_TILE_COUNT / SHEET_COLUMNS) * TILE.height);

/** All map tiles, so that a cell's number is its place in the sheet. Those of a missing file are transparent. */
export function levelTileSheet(setting: LevelSetting): IndexedImage | undefined {
  const files = MAP_TILE_FILES.map((stem) => findMapTiles(setting, stem));
  if (!files.some(Boolean)) return undefined;
  const sheet = createClearSheet();
  for (let tile = 0; tile < MAP_TILE_COUNT; tile++) {
    const file = files[Math.floor(tile / TILES_PER_FILE)];
    const { x, y } = tileBox(sheet, TILE, tile);
    if (file) draw(sheet, file, x, y, tileBox(file, TILE, tile % TILES_PER_FILE));
  }
  return sheet;
}

// biome-ignore format: a table
const BACKDROPS: Readonly<Record<string, readonly number[]>> = {
  1: [0, 3], 3: [0, 3], 4: [7, 3], 5: [3, 5], 6: [7, 7], 7: [2, 2], 8: [1, 2], 9: [3, 3], A: [5, 2], B: [0, 11], C: [13, 9],
};

/** The files that tiles 0 and 1 show. The program chooses them, and only episode 1's choice is known. */
export function backdropsOf(levelName: string): string[] {
  const level = /^WORLDAL(.)\.DN1$/.exec(levelName.toUpperCase())?.[1] ?? '';
  return (BACKDROPS[level] ?? []).map((number) => `DROP${number}`);
}
