// The rows of a QuickDraw pixel map, in every depth and packing.
import { u8, u16 } from '../../../binary/big-endian.js';
import { type ByteReader, type ByteWriter, damaged } from '../../../binary/index.js';
import { checkPictureSize, type Image, type Palette } from '../../../media/index.js';
import { fromFifteenBits, toFifteenBits } from './direct-colour.js';
import { packBits, unpackBits } from './pack-bits.js';
import type { Size } from './rectangle.js';

export type Depth = 1 | 2 | 4 | 8 | 16 | 32;

/** `threeBytes` is a 32-bit pixel without its unused byte. */
export type Packing = 'plain' | 'threeBytes' | 'runs';

export interface RowLayout extends Size {
  depth: Depth;
  rowBytes: number;
  packing: Packing;
  /** Of a packed 32-bit row: 3, or 4 with alpha first. */
  planes: number;
}

export const bytesForRow = (width: number, depth: Depth) => Math.ceil((width * depth) / 8);

const packingOf = ({ rowBytes, packing }: RowLayout) => (rowBytes < 8 ? 'plain' : packing);
const byteCountOf = ({ rowBytes }: RowLayout) => (rowBytes > 250 ? u16 : u8);
const unitOf = ({ depth }: RowLayout) => (depth === 16 ? 2 : 1);

/** In a 32-bit row: where the first red is, how far on the next pixel's, and how far on green and then blue. */
function channelsOf(layout: RowLayout, planeLength = layout.width): [first: number, pixel: number, channel: number] {
  const packing = packingOf(layout);
  if (packing === 'runs') return [(layout.planes - 3) * planeLength, 1, planeLength];
  return packing === 'plain' ? [1, 4, 1] : [0, 3, 1];
}

/** Calls `use` with each row, unpacked, and the length that it had. */
function eachRow(reader: ByteReader, layout: RowLayout, use: (row: Uint8Array, y: number, length: number) => void) {
  const { width, height, depth, rowBytes, planes } = layout;
  const packing = packingOf(layout);
  const needed = depth === 32 ? width * planes : bytesForRow(width, depth);
  const row = new Uint8Array(rowBytes);
  for (let y = 0; y < height; y++) {
    if (packing !== 'runs') use(reader.take(packing === 'plain' ? rowBytes : width * 3), y, rowBytes);
    else {
      const start = reader.offset;
      const length = unpackBits(reader.section(reader.read(byteCountOf(layout))), row, unitOf(layout));
      if (length < needed) throw damaged(`row ${y} unpacks to ${length} bytes, and needs ${needed}`, start);
      use(row, y, length);
    }
  }
}

export function readRows(reader: ByteReader, layout: RowLayout, palette: Palette): Image {
  const { width, height, depth, rowBytes, planes } = layout;
  if (width < 1 || height < 1) throw damaged(`a pixel map cannot be ${width}x${height}`, reader.offset);
  if (rowBytes < bytesForRow(width, depth)) {
    throw damaged(`${width} pixels of ${depth} bits do not fit in a row of ${rowBytes} bytes`, reader.offset);
  }
  // Packing makes no row shorter than this.
  reader.need(height * Math.ceil(bytesForRow(width, depth) / 128));
  checkPictureSize(width, height);
  if (depth <= 8) {
    const pixels = new Uint8Array(width * height);
    eachRow(reader, layout, (row, y) => {
      if (depth === 8) return pixels.set(row.subarray(0, width), y * width);
      for (let x = 0, bit = 0; x < width; x++, bit += depth) {
        pixels[y * width + x] = (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
      }
    });
    return { width, height, pixels, palette };
  }
  const rgba = new Uint8Array(width * height * 4);
  eachRow(reader, layout, (row, y, length) => {
    if (depth === 16) return fromFifteenBits(row, rgba.subarray(y * width * 4, (y + 1) * width * 4));
    // Where rows are padded, some programs pad each plane.
    const [first, step, channel] = channelsOf(layout, length === (rowBytes >> 2) * planes ? rowBytes >> 2 : width);
    for (let from = first, to = y * width * 4, end = to + width * 4; to < end; from += step, to += 4) {
      rgba[to] = row[from];
      rgba[to + 1] = row[from + channel];
      rgba[to + 2] = row[from + 2 * channel];
      rgba[to + 3] = 255;
    }
  });
  return { width, height, rgba };
}

function fillRow(row: Uint8Array, image: Image, y: number, layout: RowLayout): void {
  const { width, depth } = layout;
  if ('pixels' in image) {
    const pixels = image.pixels.subarray(y * width, (y + 1) * width);
    if (depth === 8) row.set(pixels);
    else {
      row.fill(0);
      for (let x = 0, bit = 0; x < width; x++, bit += depth) row[bit >> 3] |= pixels[x] << (8 - depth - (bit & 7));
    }
    return;
  }
  const rgba = image.rgba.subarray(y * width * 4, (y + 1) * width * 4);
  if (depth === 16) toFifteenBits(rgba, row);
  else {
    const [first, step, channel] = channelsOf(layout);
    for (let from = 0, to = first; from < rgba.length; from += 4, to += step) {
      row[to] = rgba[from];
      row[to + channel] = rgba[from + 1];
      row[to + 2 * channel] = rgba[from + 2];
    }
  }
}

export function writeRows(writer: ByteWriter, image: Image, layout: RowLayout): void {
  const packing = packingOf(layout);
  const row = new Uint8Array(layout.depth === 32 && packing !== 'plain' ? layout.width * 3 : layout.rowBytes);
  const byteCount = byteCountOf(layout);
  for (let y = 0; y < layout.height; y++) {
    fillRow(row, image, y, layout);
    if (packing !== 'runs') writer.put(row);
    else {
      const start = writer.reserve(byteCount.size);
      packBits(writer, row, unitOf(layout));
      writer.patch(start, byteCount, writer.offset - start - byteCount.size);
    }
  }
}
