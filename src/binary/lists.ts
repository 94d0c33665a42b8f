import type { Codec } from './codec.js';
import { doesNotFit, under } from './errors.js';
import type { ByteReader } from './reader.js';
import type { Integer } from './scalar.js';
import { exactly, listOf } from './shape.js';
import type { ByteWriter } from './writer.js';

function readItems<T>(reader: ByteReader, item: Codec<T>, count: number): T[] {
  reader.need(count * Math.max(item.size, 1));
  const items: T[] = [];
  try {
    while (items.length < count) items.push(item.read(reader));
  } catch (error) {
    throw under(error, items.length);
  }
  return items;
}

function writeItems<T>(writer: ByteWriter, item: Codec<T>, items: T[]): void {
  let at = 0;
  try {
    for (; at < items.length; at++) item.write(writer, items[at]);
  } catch (error) {
    throw under(error, at);
  }
}

/** Exactly `count` items. The count may come from the file: it is checked against the bytes left. */
export const array = <T>(item: Codec<T>, count: number): Codec<T[]> => ({
  ...exactly(count, item),
  size: item.size * count,
  read: (reader) => readItems(reader, item, count),
  write(writer, items) {
    if (items.length !== count) throw doesNotFit(`there are ${items.length} entries; the file holds exactly ${count}`);
    writeItems(writer, item, items);
  },
});

/** Rows of cells, which a model shows one row a line. */
export const grid = <T>(cell: Codec<T>, width: number, height: number) => array(array(cell, width), height);

/** A count, then that many items. */
export const counted = <T>(count: Integer, item: Codec<T>): Codec<T[]> => ({
  ...listOf(item, { maxItems: count.max }),
  size: count.size,
  read: (reader) => readItems(reader, item, count.read(reader)),
  write(writer, items) {
    count.write(writer, items.length);
    writeItems(writer, item, items);
  },
});

/** Items up to the end of the data. */
export const toEnd = <T>(item: Codec<T>): Codec<T[]> => ({
  ...listOf(item),
  size: 0,
  read(reader) {
    const items: T[] = [];
    try {
      while (reader.remaining > 0) items.push(item.read(reader));
    } catch (error) {
      throw under(error, items.length);
    }
    return items;
  },
  write: (writer, items) => writeItems(writer, item, items),
});
