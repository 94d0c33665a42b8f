import { i16, u16 } from '../../../binary/big-endian.js';
import {
  array,
  type Codec,
  convert,
  described,
  dictionaryOf,
  doesNotFit,
  flags,
  object,
  record,
  scaled,
  type Value,
  within,
} from '../../../binary/index.js';
import type { SubtypeNames } from './object-names.js';
import { subtypeNumber } from './objects.js';

export const PLACEMENT_ROWS = 64;

/** The group of objects that each table counts. */
export const PLACED_GROUPS = { items: 'item', monsters: 'monster' } as const;

export type PlacementTable = keyof typeof PLACED_GROUPS;

export const placementRow = record(
  {
    flags: flags(u16, { randomLocation: 1 }),
    initial: i16,
    minimum: i16,
    maximum: i16,
    random: described('How many may appear by chance; -1 sets no limit.', i16),
    chance: described('From 0 to 1.', scaled(u16, u16.max)),
  },
  12,
);

export type PlacementRow = Value<typeof placementRow>;

export const emptyRow = (): PlacementRow => ({ flags: [], initial: 0, minimum: 0, maximum: 0, random: 0, chance: 0 });

const isEmpty = ({ flags, ...counts }: PlacementRow) =>
  flags.length === 0 && Object.values(counts).every((n) => n === 0);

const rows = described('By the name or number of a type. A type with no row has zeros.', dictionaryOf(placementRow));
const placement = object({ items: rows, monsters: rows });

export type Placement = Value<typeof placement>;

function rowNumber(names: SubtypeNames, table: PlacementTable, type: string | number): number {
  const number = subtypeNumber(names, PLACED_GROUPS[table], /^-?\d+$/.test(`${type}`) ? Number(type) : type);
  if (number >= 0 && number < PLACEMENT_ROWS) return number;
  throw doesNotFit(`there is no row ${number}: the table holds types 0 to ${PLACEMENT_ROWS - 1}`);
}

/** The key under which a decoded model has the row of this type. */
export function rowKey(names: SubtypeNames, table: PlacementTable, type: string | number): string {
  const number = rowNumber(names, table, type);
  return names[PLACED_GROUPS[table]]?.[number] ?? `${number}`;
}

export function placementOf(names: SubtypeNames): Codec<Placement> {
  const byType = (table: PlacementTable) =>
    convert(
      array(placementRow, PLACEMENT_ROWS),
      rows,
      (list) => Object.fromEntries(list.flatMap((row, at) => (isEmpty(row) ? [] : [[rowKey(names, table, at), row]]))),
      (given) => {
        const list: PlacementRow[] = [];
        for (const [key, row] of Object.entries(given)) {
          const number = within([key], () => rowNumber(names, table, key));
          if (list[number]) throw doesNotFit(`type ${number} has two rows`, { path: [key] });
          list[number] = row;
        }
        return Array.from({ length: PLACEMENT_ROWS }, (_, at) => list[at] ?? emptyRow());
      },
    );
  return record({ items: byType('items'), monsters: byType('monsters') });
}
