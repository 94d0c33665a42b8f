// Fields that several of a level's records have.
import { i16 } from '../../../binary/big-endian.js';
import {
  type Codec,
  described,
  doesNotFit,
  type Fields,
  integer,
  named,
  optional,
  record,
} from '../../../binary/index.js';
import { descriptorOf, worldDistance } from '../numbers.js';
import { TRANSFER_MODES } from './surface-names.js';

export const point = record({ x: worldDistance, y: worldDistance });

export const texture = descriptorOf('bitmap');

export const transferMode = named(i16, TRANSFER_MODES);

export const derived = <C extends Codec<unknown>>(codec: C) =>
  described('Derived. The game works it out, except in a level that has endpoints in place of points.', codec);

/**
 * A record that others name by its position. The model shows that, to search for, and to catch an insertion that would
 * shift the rest. Its table must start the reader or writer.
 */
export function numberedRecord<F extends Fields>(fields: F, size: number) {
  const index: Codec<number | undefined> = {
    ...optional(described('Its position, by which other records name it. It may be left out.', integer(0))),
    size: 0,
    read: ({ offset }) => offset / size,
    write({ offset }, value) {
      if (value === undefined || value === offset / size) return;
      throw doesNotFit(
        `number ${value} stands at position ${offset / size}. Records are named by position: add new ones at the end, or renumber them and all that names them`,
      );
    },
  };
  return record({ index, ...fields }, size);
}
