import { readAll } from '../../binary/index.js';
import { type Palette, paletteOfVga } from '../../media/index.js';
import { readOnce, type Siblings } from '../kit.js';
import { resourcesIn } from './archive-index.js';
import { COLOUR_COUNT, isPalette, paletteRecord } from './palette.js';
import { OPTIONAL_TILE_STEP } from './palette-owners.js';
import { type Bitmap, readBitmap } from './picture-layout.js';
import { INK_PALETTE } from './tile-schematic.js';

/** The program fixes this, not the level. */
const PALACE_LEVELS = [4, 5, 6, 10, 11, 14];
const PALACE_FILE = 'VPALACE.DAT';

const GROUP_IDS = { tiles: 200, walls: 360, items: 150 };

export const tileFileFor = (levelNumber = 1) => (PALACE_LEVELS.includes(levelNumber) ? PALACE_FILE : 'VDUNGEON.DAT');

export interface PieceGroup {
  /** Where the group's colours begin in the tile set's palette. */
  firstIndex: number;
  /** Counted from the id of the group's palette. */
  piece(number: number): Bitmap | undefined;
}

export interface TileSet {
  isPalace: boolean;
  /** The schematic's inks, then the colours of each group. */
  palette: Palette;
  tiles: PieceGroup;
  walls: PieceGroup;
  /** Flames, potions and the sword, from PRINCE.DAT. */
  items: PieceGroup;
}

const bitmapOf = readOnce(readBitmap);

/** Undefined unless the level's graphics were given. */
export function findTileSet(siblings: Siblings, levelNumber?: number): TileSet | undefined {
  const name = tileFileFor(levelNumber);
  const palette = new Uint8Array(INK_PALETTE.length + 3 * COLOUR_COUNT * 4).map((_, at) => (at % 4 === 3 ? 255 : 0));
  palette.set(INK_PALETTE);
  const groupOf = (fileName: string, paletteId: number, place: number): PieceGroup | undefined => {
    const file = siblings.find(fileName);
    const resources = file && resourcesIn(file.bytes);
    const colours = resources?.get(paletteId);
    if (!resources || !colours || !isPalette(colours)) return undefined;
    const firstIndex = INK_PALETTE.length / 4 + place * COLOUR_COUNT;
    palette.set(paletteOfVga(readAll(paletteRecord, colours).colours), firstIndex * 4);
    const bitmapAt = (id: number) => {
      const bytes = resources.get(id);
      return bytes && bitmapOf(bytes);
    };
    return {
      firstIndex,
      piece: (number) => bitmapAt(paletteId + number + OPTIONAL_TILE_STEP) ?? bitmapAt(paletteId + number),
    };
  };
  const tiles = groupOf(name, GROUP_IDS.tiles, 0);
  const walls = groupOf(name, GROUP_IDS.walls, 1);
  const items = groupOf('PRINCE.DAT', GROUP_IDS.items, 2) ?? { firstIndex: 0, piece: () => undefined };
  return tiles && walls && { isPalace: name === PALACE_FILE, palette, tiles, walls, items };
}
