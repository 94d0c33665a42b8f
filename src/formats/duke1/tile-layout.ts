import { ByteReader, damaged, record } from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import { createImage, EGA_PALETTE, type Palette, transparentIndex } from '../../media/index.js';
import { bytesPerTile, maskedPalette, readTiles, type TileLayout } from '../common/planar-ega.js';

export const TILE: TileLayout = { width: 16, height: 16, planes: 4, mask: 'opaque' };

export const SPRITE_PALETTE = maskedPalette(EGA_PALETTE);

/** The game ignores the masks of map tiles and backdrops. A masked-out pixel takes a second, opaque copy of its colour. */
export const BACKDROP_PALETTE: Palette = Uint8Array.of(...EGA_PALETTE, ...EGA_PALETTE);

/** The transparent entry is for the places past the last tile. */
export const MAP_PALETTE: Palette = Uint8Array.of(...BACKDROP_PALETTE, 0, 0, 0, 0);

/** Newly painted pixels take the first copy of a colour. */
export const isFirstCopy = (index: number) => index < 16 || index >= 32;

export const tileHeader = record({ count: u8, widthInBytes: u8, height: u8 });

const TILES_PER_ROW = 10;

export const sheetSize = (count: number, { width, height }: TileLayout) => ({
  width: TILES_PER_ROW * width,
  height: Math.ceil(count / TILES_PER_ROW) * height,
});

/** The zeros that bring a file's length to a multiple of 128. */
export const usualFillerSize = (length: number) => -length & 127;

export function readTileHeader(reader: ByteReader) {
  const { count, widthInBytes, height } = reader.read(tileHeader);
  const layout = { ...TILE, width: widthInBytes * 8, height };
  const size = count * bytesPerTile(layout);
  if (size === 0) throw damaged(`the header has ${count} tiles of ${layout.width}x${height}`, 0);
  reader.need(size);
  return { count, layout, size };
}

export function readTileFile(bytes: Uint8Array, palette: Palette) {
  const reader = new ByteReader(bytes);
  const { count, layout } = readTileHeader(reader);
  const { width, height } = sheetSize(count, layout);
  const sheet = readTiles(reader, layout, createImage(width, height, palette, transparentIndex(palette)), { count });
  return { count, layout, sheet, filler: reader.rest() };
}
