// EGA graphics hold each bit of a colour in a plane of its own, lowest first. Bit 7 of a byte is the leftmost pixel.
import { type ByteReader, doesNotFit } from '../../binary/index.js';
import { type Box, createImage, crop, type IndexedImage, type Palette } from '../../media/index.js';

/** A tile is stored row by row, and each run of 8 pixels as a mask byte, if any, and then a byte a plane. */
export interface TileLayout {
  /** A multiple of 8. */
  readonly width: number;
  readonly height: number;
  readonly planes: 1 | 4;
  /** What a set bit of the mask means. A masked-out pixel's index is its colour plus the number of colours. */
  readonly mask?: 'opaque' | 'transparent';
}

/** Tiles of a sheet, which are counted from left to right and then downwards. */
export interface TileRange {
  first?: number;
  /** To the end of the sheet, if left out. */
  count?: number;
}

/** The colours, and then the same again as transparent: artists left colours under the mask, which must survive. */
export const maskedPalette = (palette: Palette): Palette =>
  Uint8Array.from([...palette, ...palette.map((channel, at) => (at % 4 === 3 ? 0 : channel))]);

export const bytesPerTile = ({ width, height, planes, mask }: TileLayout) =>
  (width / 8) * height * (planes + (mask ? 1 : 0));

type Size = Pick<Box, 'width' | 'height'>;

export const tilesIn = (sheet: Size, tile: Size) => (sheet.width / tile.width) * (sheet.height / tile.height);

export function tileBox(sheet: Size, { width, height }: Size, tile: number): Box {
  const columns = sheet.width / width;
  return { x: (tile % columns) * width, y: Math.floor(tile / columns) * height, width, height };
}

/** Bit n of a byte moves to bit 4n, so that four planes combine to eight colours in one word. */
const SPREAD = Uint32Array.from({ length: 256 }, (_, byte) => Number.parseInt(byte.toString(2), 16));

/** Bit n of a colour moves to byte n, so that eight colours combine to four planes in one word. */
const GATHER = Uint32Array.from(
  { length: 16 },
  (_, colour) => (colour & 1) | ((colour & 2) << 7) | ((colour & 4) << 14) | ((colour & 8) << 21),
);

/** Where a run's bytes are. */
interface Packing extends Pick<TileLayout, 'planes' | 'mask'> {
  /** From one plane's byte to the next one's. */
  readonly stride: number;
}

function unpackRun(bytes: Uint8Array, from: number, pixels: Uint8Array, to: number, packing: Packing): void {
  const { planes, mask, stride } = packing;
  const hidden = mask ? bytes[from] ^ (mask === 'opaque' ? 0xff : 0) : 0;
  const first = mask ? from + stride : from;
  let colours = 0;
  for (let plane = 0; plane < planes; plane++) colours |= SPREAD[bytes[first + plane * stride]] << plane;
  for (let bit = 0; bit < 8; bit++) {
    pixels[to + 7 - bit] = ((colours >>> (bit * 4)) & 15) | (((hidden >> bit) & 1) << planes);
  }
}

function packRun(image: IndexedImage, from: number, bytes: Uint8Array, to: number, packing: Packing): void {
  const { planes, mask, stride } = packing;
  const colourBits = (1 << planes) - 1;
  const highest = mask ? colourBits * 2 + 1 : colourBits;
  let colours = 0;
  let hidden = 0;
  for (let at = from; at < from + 8; at++) {
    const index = image.pixels[at];
    if (index > highest) throw unfitPixel(image, at, highest);
    colours = (colours << 1) | GATHER[index & colourBits];
    hidden = (hidden << 1) | (index >> planes);
  }
  if (mask) bytes[to] = mask === 'opaque' ? ~hidden : hidden;
  const first = mask ? to + stride : to;
  for (let plane = 0; plane < planes; plane++) bytes[first + plane * stride] = colours >>> (plane * 8);
}

function unfitPixel({ width, pixels, palette }: IndexedImage, at: number, highest: number) {
  const isTransparent = palette[pixels[at] * 4 + 3] === 0;
  const fault = isTransparent
    ? 'is transparent; it must be opaque'
    : `has index ${pixels[at]}; the limit is ${highest}`;
  return doesNotFit(`the pixel at (${at % width}, ${Math.floor(at / width)}) ${fault}`);
}

/** Visits the runs of some tiles in the file's order, with the place of each in the sheet and in the bytes. */
function eachRun(
  sheet: Size,
  layout: TileLayout,
  { first, count }: Required<TileRange>,
  visit: (pixel: number, byte: number) => void,
): void {
  const runSize = layout.planes + (layout.mask ? 1 : 0);
  for (let tile = first, byte = 0; tile < first + count; tile++) {
    const { x, y, width, height } = tileBox(sheet, layout, tile);
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column += 8, byte += runSize) visit(row * sheet.width + column, byte);
    }
  }
}

const wholeRange = (sheet: Size, layout: TileLayout, { first = 0, count }: TileRange) => ({
  first,
  count: count ?? tilesIn(sheet, layout) - first,
});

const packingOf = ({ planes, mask }: TileLayout): Packing => ({ planes, mask, stride: 1 });

/** Reads tiles into their places in `sheet`, and returns it. A sprite is a sheet of its tiles. */
export function readTiles(reader: ByteReader, layout: TileLayout, sheet: IndexedImage, tiles: TileRange = {}) {
  const range = wholeRange(sheet, layout, tiles);
  const bytes = reader.take(range.count * bytesPerTile(layout));
  const packing = packingOf(layout);
  eachRun(sheet, layout, range, (pixel, byte) => unpackRun(bytes, byte, sheet.pixels, pixel, packing));
  return sheet;
}

/** A pixel that the layout cannot hold is an error: call it within `inFile`. */
export function packTiles(sheet: IndexedImage, layout: TileLayout, tiles: TileRange = {}): Uint8Array {
  const range = wholeRange(sheet, layout, tiles);
  const bytes = new Uint8Array(range.count * bytesPerTile(layout));
  const packing = packingOf(layout);
  eachRun(sheet, layout, range, (pixel, byte) => packRun(sheet, pixel, bytes, byte, packing));
  return bytes;
}

export const SCREEN = { width: 320, height: 200 } as const;

const WHOLE_PLANES: Packing = { planes: 4, mask: undefined, stride: (SCREEN.width * SCREEN.height) / 8 };

export const SCREEN_BYTES = WHOLE_PLANES.stride * WHOLE_PLANES.planes;

/** A full-screen picture, which is stored as four whole planes. */
export function readScreen(reader: ByteReader, palette: Palette): IndexedImage {
  const bytes = reader.take(SCREEN_BYTES);
  const image = createImage(SCREEN.width, SCREEN.height, palette);
  for (let run = 0; run < WHOLE_PLANES.stride; run++) unpackRun(bytes, run, image.pixels, run * 8, WHOLE_PLANES);
  return image;
}

/** The picture must have the size of `SCREEN`. */
export function packScreen(image: IndexedImage): Uint8Array {
  const bytes = new Uint8Array(SCREEN_BYTES);
  for (let run = 0; run < WHOLE_PLANES.stride; run++) packRun(image, run * 8, bytes, run, WHOLE_PLANES);
  return bytes;
}

/** A sheet's last row may have more places than tiles. What is painted there would be lost, so it is an error. */
export function refuseSpareTiles(sheet: IndexedImage, tile: Size, count: number, isBlank: (index: number) => boolean) {
  for (let spare = count; spare < tilesIn(sheet, tile); spare++) {
    const box = tileBox(sheet, tile, spare);
    const at = crop(sheet, box).pixels.findIndex((index) => !isBlank(index));
    if (at < 0) continue;
    const place = `(${box.x + (at % box.width)}, ${box.y + Math.floor(at / box.width)})`;
    throw doesNotFit(`the pixel at ${place} is painted, but lies past the last of the ${count} tiles`);
  }
}
