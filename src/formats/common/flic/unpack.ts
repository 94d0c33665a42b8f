// Each function paints one kind of chunk over the picture before it.
import { type ByteReader, damaged } from '../../../binary/index.js';
import { u16 } from '../../../binary/little-endian.js';
import { type IndexedImage, type Palette, widenVga } from '../../../media/index.js';

const pastRow = (y: number, offset: number) => damaged(`a packet runs past the end of row ${y}`, offset);

const pastChunk = (y: number, offset: number) => damaged(`the chunk ends in the middle of row ${y}`, offset);

function checkRow(y: number, height: number, { offset }: ByteReader): void {
  if (y >= height) throw damaged(`row ${y} is changed, and the movie has ${height} rows`, offset);
}

export function unpackPalette(reader: ByteReader, before: Palette, bits: 6 | 8): Palette {
  const palette = Uint8Array.from(before);
  for (let packets = reader.read(u16), index = 0; packets > 0; packets--) {
    index += reader.byte();
    const end = index + (reader.byte() || 256);
    if (end > 256) throw damaged(`colour ${end - 1} is set, and a palette has 256`, reader.offset - 2);
    for (; index < end; index++) {
      for (let at = index * 4; at < index * 4 + 3; at++)
        palette[at] = bits === 6 ? widenVga(reader.byte()) : reader.byte();
    }
  }
  return palette;
}

export function unpackRuns({ bytes, offset, end }: ByteReader, { pixels, width, height }: IndexedImage): void {
  let from = offset;
  for (let y = 0, to = 0; y < height; y++) {
    // The count of packets overflows in wide pictures, so players go by the width.
    from++;
    for (const rowEnd = to + width; to < rowEnd; ) {
      const count = (bytes[from++] << 24) >> 24;
      const stop = to + Math.abs(count);
      if (from + (count < 0 ? -count : 1) > end) throw pastChunk(y, end);
      if (stop > rowEnd) throw pastRow(y, from - 1);
      if (count < 0) while (to < stop) pixels[to++] = bytes[from++];
      else for (const value = bytes[from++]; to < stop; ) pixels[to++] = value;
    }
  }
}

export function unpackByteDelta(reader: ByteReader, { pixels, width, height }: IndexedImage): void {
  const firstRow = reader.read(u16);
  const endRow = firstRow + reader.read(u16);
  if (endRow > firstRow) checkRow(endRow - 1, height, reader);
  const { bytes, end } = reader;
  let from = reader.offset;
  for (let y = firstRow; y < endRow; y++) {
    if (from >= end) throw pastChunk(y, end);
    let to = y * width;
    const rowEnd = to + width;
    for (let packets = bytes[from++]; packets > 0; packets--) {
      to += bytes[from++];
      const count = (bytes[from++] << 24) >> 24;
      const stop = to + Math.abs(count);
      if (from + (count < 0 ? 1 : count) > end) throw pastChunk(y, end);
      if (stop > rowEnd) throw pastRow(y, from - 2);
      if (count >= 0) while (to < stop) pixels[to++] = bytes[from++];
      else for (const value = bytes[from++]; to < stop; ) pixels[to++] = value;
    }
  }
}

const SKIP_ROWS = 3;
const LAST_PIXEL = 2;

export function unpackWordDelta(reader: ByteReader, image: IndexedImage): void {
  const { pixels, width, height } = image;
  for (let rows = reader.read(u16), y = 0; rows > 0; ) {
    const word = reader.read(u16);
    if (word >> 14 === SKIP_ROWS) {
      y += 0x10000 - word;
      continue;
    }
    checkRow(y, height, reader);
    if (word >> 14 === LAST_PIXEL) pixels[(y + 1) * width - 1] = word;
    else {
      unpackWordRow(reader, word, image, y++);
      rows--;
    }
  }
}

function unpackWordRow(reader: ByteReader, packets: number, { pixels, width }: IndexedImage, y: number): void {
  for (let left = packets, to = y * width; left > 0; left--) {
    to += reader.byte();
    const count = (reader.byte() << 24) >> 24;
    const length = Math.abs(count) * 2;
    if (to + length > (y + 1) * width) throw pastRow(y, reader.offset - 2);
    const source = reader.take(count < 0 ? 2 : length);
    for (let at = 0; at < length; at++) pixels[to++] = source[count < 0 ? at & 1 : at];
  }
}
