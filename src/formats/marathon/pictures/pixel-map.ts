// The opcodes that copy pixels: a bitmap or a pixel map, where it goes, and its rows.
import { i16, u16, u32 } from '../../../binary/big-endian.js';
import { type ByteReader, type ByteWriter, damaged, junk, record, unsupported } from '../../../binary/index.js';
import type { Image } from '../../../media/index.js';
import { fixed } from '../numbers.js';
import { coloursByValue, paletteOfMac, type QuickDrawTable, quickDrawTable } from './colours.js';
import { bytesForRow, type Depth, type Packing, readRows, writeRows } from './pixel-rows.js';
import { type Rectangle, rectangle, sizeOf } from './rectangle.js';

const PLAIN_BITS = 0x90;
const PACKED_BITS = 0x98;
const DIRECT_BITS = 0x9a;
/** Added to any of the three, a mask region comes before the rows. */
const WITH_REGION = 1;

export const copiesPixels = (opcode: number) => [PLAIN_BITS, PACKED_BITS, DIRECT_BITS].includes(opcode & ~WITH_REGION);

const IS_PIXEL_MAP = 0x8000;
const MOST_ROW_BYTES = 0x7ffe;
const DIRECT_PIXELS = 16;
const DEPTHS: readonly number[] = [1, 2, 4, 8, 16, 32];
export const SCREEN_RESOLUTION = 72;

export const widestAt = (depth: Depth) => Math.min(i16.max, Math.floor((MOST_ROW_BYTES * 8) / depth));

const description = record(
  {
    version: u16,
    packType: u16,
    packSize: u32,
    horizontalResolution: fixed,
    verticalResolution: fixed,
    pixelType: u16,
    depth: u16,
    planes: u16,
    planeBits: u16,
    junk: junk(12),
  },
  36,
);
const placement = record({ source: rectangle, destination: rectangle, transferMode: u16 });

/** What a bitmap, which has no table, is drawn with. */
const WHITE_AND_BLACK: QuickDrawTable = { colours: ['#ffffff', '#000000'] };

/** Pixels, and where a picture puts them. */
export interface Band {
  image: Image;
  depth: Depth;
  packing?: Packing;
  colourTable?: QuickDrawTable;
  bounds: Rectangle;
  source: Rectangle;
  destination: Rectangle;
  transferMode: number;
  /** It has a mask or matte that is more than a rectangle. */
  isMasked?: boolean;
}

export const tablePalette = (table: QuickDrawTable, depth: Depth) => paletteOfMac(coloursByValue(table), 2 ** depth);

/** A region starts with its length and the box around it, and is that box if nothing follows. */
export const RECTANGULAR_REGION = 10;

/** Reads up to the placement, which a pattern's pixel map lacks. */
function readDescription(reader: ByteReader, opcode: number) {
  const start = reader.offset;
  const stored = reader.read(u16);
  const bounds = reader.read(rectangle);
  const isPixelMap = opcode === DIRECT_BITS || (stored & IS_PIXEL_MAP) !== 0;
  const { depth, packType, planes } = isPixelMap ? reader.read(description) : { depth: 1, packType: 0, planes: 1 };
  if (!DEPTHS.includes(depth) || (opcode === DIRECT_BITS && depth <= 8)) {
    throw damaged(`a pixel map of this kind cannot have ${depth} bits a pixel`, start);
  }
  if (packType > 4) throw unsupported(`the pack type ${packType} is not known`, start);
  const table = opcode === DIRECT_BITS ? undefined : isPixelMap ? reader.read(quickDrawTable) : WHITE_AND_BLACK;
  const isPlain = opcode === PLAIN_BITS || packType === 1;
  const packing: Packing = isPlain ? 'plain' : packType === 2 && depth === 32 ? 'threeBytes' : 'runs';
  const size = sizeOf(bounds);
  // Bit 14 is a flag, but for rows that are too long to do without it.
  const rowBytes = stored & ((stored & 0x3fff) < bytesForRow(size.width, depth as Depth) ? 0x7fff : 0x3fff);
  const layout = { ...size, depth: depth as Depth, rowBytes, packing, planes: planes === 4 ? 4 : 3 };
  const colourTable = depth <= 8 ? table : undefined;
  const palette = colourTable ? tablePalette(colourTable, layout.depth) : new Uint8Array();
  return { bounds, layout, colourTable, readImage: () => readRows(reader, layout, palette) };
}

export function skipPatternPixels(reader: ByteReader): void {
  readDescription(reader, PACKED_BITS).readImage();
}

export function readPixelMap(reader: ByteReader, opcode: number): Band {
  const kind = opcode & ~WITH_REGION;
  if (kind === DIRECT_BITS) reader.skip(u32.size);
  const { bounds, layout, colourTable, readImage } = readDescription(reader, kind);
  const placed = reader.read(placement);
  const regionLength = opcode & WITH_REGION ? reader.peek(u16) : 0;
  reader.skip(regionLength);
  const { depth } = layout;
  const packing = depth > 8 ? layout.packing : undefined;
  return {
    image: readImage(),
    depth,
    packing,
    colourTable,
    bounds,
    ...placed,
    isMasked: regionLength > RECTANGULAR_REGION,
  };
}

const packTypeOf = (depth: Depth, packing: Packing) =>
  depth <= 8 ? 0 : { plain: 1, threeBytes: 2, runs: depth === 16 ? 3 : 4 }[packing];

/** With its opcode. Indexed rows are always packed: readers disagree on how plain ones are marked. */
export function writePixelMap(writer: ByteWriter, band: Band): void {
  const { image, depth, colourTable = WHITE_AND_BLACK } = band;
  const isDirect = depth > 8;
  const packing = (isDirect && band.packing) || 'runs';
  const rowBytes = (bytesForRow(image.width, depth) + 1) & ~1;
  writer.write(u16, isDirect ? DIRECT_BITS : PACKED_BITS);
  if (isDirect) writer.write(u32, 0xff);
  writer.write(u16, rowBytes | IS_PIXEL_MAP).write(rectangle, band.bounds, 'bounds');
  writer.write(description, {
    version: 0,
    packType: packTypeOf(depth, packing),
    packSize: 0,
    horizontalResolution: SCREEN_RESOLUTION,
    verticalResolution: SCREEN_RESOLUTION,
    pixelType: isDirect ? DIRECT_PIXELS : 0,
    depth,
    planes: isDirect ? 3 : 1,
    planeBits: depth === 16 ? 5 : Math.min(depth, 8),
  });
  if (!isDirect) writer.write(quickDrawTable, colourTable, 'colourTable');
  writer.write(placement, band);
  writeRows(writer, image, { width: image.width, height: image.height, depth, rowBytes, packing, planes: 3 });
}
