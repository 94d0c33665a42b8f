import { attempt, memoize } from '../../binary/index.js';
import { createImage, encodePng, greyPalette, type IndexedImage, type Palette } from '../../media/index.js';
import type { DecodeContext, NamedBytes, Sibling, Siblings } from '../kit.js';
import { findPalette } from './palette.js';
import { readFlatPicture } from './picture-layout.js';

export const TILE_SIZE = 32;
export const BANKS = [1, 2, 3, 4];
export const SHEET_COLUMNS = 20;

/** A tile's pixels, four to a word for fast copying; undefined where the member is no flat picture of 32x32. */
export type Tile = Uint32Array | undefined;

const ROW_WORDS = TILE_SIZE / 4;

export const bankStartedBy = (name: string) => BANKS.find((bank) => name.toUpperCase() === `STARTG${bank}TILES`);

function readTile(bytes: Uint8Array): Tile {
  const flat = attempt(() => readFlatPicture(bytes));
  const isTile = flat?.width === TILE_SIZE && flat.height === TILE_SIZE;
  return isTile ? new Uint32Array(new Uint8Array(flat.pixels).buffer) : undefined;
}

function tilesAfter(members: readonly NamedBytes[], marker: number): Tile[] {
  const end = members.findIndex(({ name }, at) => at > marker && /^(start|end)g\dtiles$/i.test(name));
  return members.slice(marker + 1, end < 0 ? undefined : end).map(({ bytes }) => readTile(bytes));
}

const banksIn = memoize((_members: readonly Sibling[]) => new Map<number, Tile[]>());

/** The tiles of a bank, from whichever archive has it. */
export function findTileBank(siblings: Siblings, bank: number): readonly Tile[] | undefined {
  const marker = siblings.find(`STARTG${bank}TILES`);
  if (!marker?.container) return undefined;
  const members = siblings.membersOf(marker.container);
  const known = banksIn(members);
  if (!known.has(bank)) known.set(bank, tilesAfter(members, members.indexOf(marker)));
  return known.get(bank);
}

/** Tiles row by row. A missing one leaves index 0. */
export function drawTiles(tiles: readonly Tile[], columns: number, palette: Palette): IndexedImage {
  const image = createImage(columns * TILE_SIZE, Math.ceil(tiles.length / columns) * TILE_SIZE, palette);
  const words = new Uint32Array(image.pixels.buffer);
  const stride = columns * ROW_WORDS;
  for (let at = 0; at < tiles.length; at++) {
    const tile = tiles[at];
    if (!tile) continue;
    let to = Math.floor(at / columns) * TILE_SIZE * stride + (at % columns) * ROW_WORDS;
    for (let from = 0; from < tile.length; from += ROW_WORDS, to += stride) {
      for (let word = 0; word < ROW_WORDS; word++) words[to + word] = tile[from + word];
    }
  }
  return image;
}

export const drawTileSheet = (tiles: readonly Tile[], palette: Palette) => drawTiles(tiles, SHEET_COLUMNS, palette);

export function previewTileBanks(members: readonly NamedBytes[], context: DecodeContext): void {
  for (const bank of BANKS) {
    const marker = members.findIndex(({ name }) => bankStartedBy(name) === bank);
    if (marker < 0) continue;
    let tiles: Tile[] = [];
    const sheet = () => {
      tiles = tilesAfter(members, marker);
      const palette = findPalette(context.siblings) ?? greyPalette();
      return tiles.length > 0 ? encodePng(drawTileSheet(tiles, palette)) : undefined;
    };
    const markers = () =>
      tiles.map((_, at) => ({
        x: (at % SHEET_COLUMNS) * TILE_SIZE,
        y: Math.floor(at / SHEET_COLUMNS) * TILE_SIZE,
        width: TILE_SIZE,
        height: TILE_SIZE,
        label: `Tile ${at}`,
      }));
    context.preview(`/tiles-${bank}.png`, sheet, { label: `Tile bank ${bank}`, markers });
  }
}
