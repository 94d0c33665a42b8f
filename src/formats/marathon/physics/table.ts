import {
  type ByteReader,
  type Codec,
  dictionaryOf,
  didYouMean,
  doesNotFit,
  unsupported,
} from '../../../binary/index.js';
import type { Names } from './type-names.js';

/** A slot with no name goes by its number. A bare number would not keep its place among the keys of an object. */
export const keyOf = (names: Names, slot: number) => names[slot] ?? `type${slot}`;

/** The game's indexes have 16 bits. */
const MOST_RECORDS = 2 ** 15;

export function checkRecordCount({ remaining, offset }: ByteReader, size: number): void {
  if (remaining <= MOST_RECORDS * size) return;
  throw unsupported(`there are ${Math.ceil(remaining / size)} records; the limit is ${MOST_RECORDS}`, offset);
}

/** Records up to the end of the data, by the names of their slots. */
export function table<T>(names: Names, item: Codec<T>): Codec<Record<string, T>> {
  const inOrder = (records: Record<string, T>) => {
    const given = Object.keys(records);
    const keys = given.map((_, slot) => keyOf(names, slot));
    const missing = keys.find((key) => !Object.hasOwn(records, key));
    if (missing === undefined) return keys.map((key) => records[key]);
    const stray = given.find((key) => !names.includes(key) && !/^type\d+$/.test(key));
    if (stray === undefined) throw doesNotFit(`"${missing}" is missing; only the last records can be left out`);
    throw doesNotFit(`there is no slot of this name${didYouMean(stray, keys)}`, { path: [stray] });
  };
  return {
    ...dictionaryOf(item),
    size: 0,
    read(reader) {
      checkRecordCount(reader, item.size);
      const records: Record<string, T> = {};
      for (let slot = 0; reader.remaining > 0; slot++)
        records[keyOf(names, slot)] = reader.read(item, keyOf(names, slot));
      return records;
    },
    write(writer, records) {
      for (const [slot, record] of inOrder(records).entries()) writer.write(item, record, keyOf(names, slot));
    },
  };
}
