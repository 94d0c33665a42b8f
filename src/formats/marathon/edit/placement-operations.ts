// How many items and monsters appear, and reappear.
import {
  boolean,
  described,
  integer,
  listOf,
  number,
  oneOf,
  optional,
  union,
  type Value,
  within,
} from '../../../binary/index.js';
import { ITEMS, MONSTERS } from '../maps/object-names.js';
import { type MapObject, subtypeNumber } from '../maps/objects.js';
import {
  emptyRow,
  PLACED_GROUPS,
  PLACEMENT_ROWS,
  type PlacementRow,
  type PlacementTable,
  placementRow,
  rowKey,
} from '../maps/placement.js';
import { type EditedLevel, withChange } from './edited-level.js';
import { type Change, changeOf } from './field-changes.js';
import { defineLevelOperation } from './operation.js';
import { doubtfulEdit } from './rules.js';

const TABLES = Object.keys(PLACED_GROUPS) as PlacementTable[];

const table = oneOf(...TABLES);
const tableOrBoth = optional(described('Both, if left out.', table));
const type = union(oneOf(...ITEMS, ...MONSTERS), integer(0, PLACEMENT_ROWS - 1));
const types = described(
  'A type by its name or number, or a list of those.',
  union(type, listOf(type, { minItems: 1 })),
);

interface Row {
  table: PlacementTable;
  key: string;
}

const rowAt = (level: EditedLevel, { table, key }: Row) => level.tables.placement?.[table][key] ?? emptyRow();

function changeRow(level: EditedLevel, row: Row, change: Change<keyof PlacementRow>): PlacementRow {
  const after = withChange(placementRow, rowAt(level, row), change);
  if (level.report(['placement', row.table, row.key], rowAt(level, row), after)) {
    const placement = level.tables.placement ?? { items: {}, monsters: {} };
    placement[row.table][row.key] = after;
    level.store('placement', placement);
  }
  return after;
}

const rowsOfTypes = (level: EditedLevel, table: PlacementTable, chosen: Value<typeof types>): Row[] =>
  [...new Set([chosen].flat())].map((each) => ({
    table,
    key: within(['types'], () => rowKey(level.layout.subtypes, table, each)),
  }));

const rowsInUse = (level: EditedLevel, chosen: PlacementTable | undefined): Row[] =>
  (chosen ? [chosen] : TABLES).flatMap((table) =>
    Object.keys(level.tables.placement?.[table] ?? {}).map((key) => ({ table, key })),
  );

/** The game places only as many objects of a type as its initial count says. */
export function countObject(level: EditedLevel, { group, subtype }: MapObject, step: 1 | -1): void {
  const table = TABLES.find((each) => PLACED_GROUPS[each] === group);
  const number = subtypeNumber(level.layout.subtypes, group, subtype);
  if (!table || number < 0 || number >= PLACEMENT_ROWS) return;
  const row = { table, key: rowKey(level.layout.subtypes, table, number) };
  changeRow(level, row, { initial: Math.max(0, rowAt(level, row).initial + step) });
}

const setPlacement = defineLevelOperation(
  'Changes rows of the placement table.',
  { table, types, set: changeOf(placementRow.fields, 'flags', 'initial', 'minimum', 'maximum', 'random', 'chance') },
  ({ table, types, set }, level, context) => {
    for (const row of rowsOfTypes(level, table, types)) {
      const { minimum, maximum } = within(['set'], () => changeRow(level, row, set));
      if (maximum > 0 && minimum > maximum)
        context.warn(doubtfulEdit, `the minimum of ${row.key}, ${minimum}, is above its maximum, ${maximum}`);
    }
  },
);

const zeroPlacement = defineLevelOperation(
  'Sets rows of the placement table to zero.',
  { table, types },
  ({ table, types }, level) => {
    for (const row of rowsOfTypes(level, table, types)) changeRow(level, row, emptyRow());
  },
);

const clearPlacement = defineLevelOperation(
  'Sets every row of the placement table to zero.',
  { table: tableOrBoth, keepInitial: optional(described('Leaves the initial counts.', boolean())) },
  ({ table, keepInitial }, level) => {
    for (const row of rowsInUse(level, table))
      changeRow(level, row, { ...emptyRow(), initial: keepInitial ? undefined : 0 });
  },
);

const factor = optional(described('Times the initial count, rounded.', number(0)));

const autoFillPlacement = defineLevelOperation(
  'Fills each row that has an initial count, from that count.',
  { table: tableOrBoth, minimumFactor: factor, maximumFactor: factor, chance: optional(placementRow.fields.chance) },
  ({ table, minimumFactor, maximumFactor, chance }, level) => {
    for (const row of rowsInUse(level, table)) {
      const { initial } = rowAt(level, row);
      const [minimum, maximum] = [minimumFactor, maximumFactor].map((each) => each && Math.round(each * initial));
      if (initial > 0) changeRow(level, row, { minimum, maximum, chance });
    }
  },
);

export const placementOperations = { setPlacement, zeroPlacement, clearPlacement, autoFillPlacement };
