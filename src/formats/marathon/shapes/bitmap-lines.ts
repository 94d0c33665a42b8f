// A bitmap's pixels are stored line by line. A line is a column or a row.
import { i16 } from '../../../binary/big-endian.js';
import { type ByteReader, type ByteWriter, damaged } from '../../../binary/index.js';

/** `spans` is Marathon 2's compression, and `runs` Marathon 1's. */
export type Compression = 'spans' | 'runs';

export interface Lines {
  count: number;
  length: number;
  /** How far apart, in a picture, two lines start and two pixels of a line stand. */
  lineStep: number;
  pixelStep: number;
}

export const linesOf = (width: number, height: number, inColumns: boolean): Lines =>
  inColumns
    ? { count: width, length: height, lineStep: 1, pixelStep: width }
    : { count: height, length: width, lineStep: width, pixelStep: 1 };

type Place = (position: number, count: number) => void;

const LINE_READERS = {
  spans(reader: ByteReader, place: Place) {
    const first = i16.read(reader);
    place(first, i16.read(reader) - first);
  },
  runs(reader: ByteReader, place: Place) {
    for (let position = 0, code = i16.read(reader); code !== 0; code = i16.read(reader)) {
      if (code > 0) place(position, code);
      position += Math.abs(code);
    }
  },
};

/** `storage` is a compression, or the bytes that a plain line takes. */
export function readLines(reader: ByteReader, lines: Lines, storage: Compression | number): Uint8Array {
  const { count, length, lineStep, pixelStep } = lines;
  const { bytes } = reader;
  const pixels = new Uint8Array(count * length);
  let line = 0;
  const place: Place = (position, size) => {
    if (size !== 0 && (position < 0 || size < 0 || position + size > length)) {
      throw damaged(`line ${line} has pixels ${position} to ${position + size}, and is ${length} long`, reader.offset);
    }
    let to = line * lineStep + position * pixelStep;
    for (let from = reader.skip(size), end = from + size; from < end; from++, to += pixelStep) pixels[to] = bytes[from];
  };
  for (; line < count; line++) {
    if (typeof storage === 'string') LINE_READERS[storage](reader, place);
    else {
      place(0, length);
      reader.skip(storage - length);
    }
  }
  return pixels;
}

const LINE_WRITERS = {
  spans(writer: ByteWriter, line: Uint8Array) {
    let [first, end] = [0, line.length];
    while (end > 0 && line[end - 1] === 0) end--;
    while (first < end && line[first] === 0) first++;
    writer.write(i16, first).write(i16, end).put(line.subarray(first, end));
  },
  runs(writer: ByteWriter, line: Uint8Array) {
    for (let start = 0, end = 0; start < line.length; start = end) {
      const isClear = line[start] === 0;
      while (end < line.length && (line[end] === 0) === isClear) end++;
      if (isClear) writer.write(i16, start - end);
      else writer.write(i16, end - start).put(line.subarray(start, end));
    }
    writer.write(i16, 0);
  },
};

export function writeLines(writer: ByteWriter, pixels: Uint8Array, lines: Lines, storage: Compression | number): void {
  const { count, length, lineStep, pixelStep } = lines;
  const line = new Uint8Array(typeof storage === 'number' ? storage : length);
  for (let number = 0; number < count; number++) {
    for (let at = 0, from = number * lineStep; at < length; at++, from += pixelStep) line[at] = pixels[from];
    if (typeof storage === 'number') writer.put(line);
    else LINE_WRITERS[storage](writer, line);
  }
}
