import type { FieldPath } from '../../../binary/index.js';
import { defineRule, type Reporter } from '../../kit.js';
import { DROPPED_BALL, type Names } from './type-names.js';

const physicsIndex = defineRule(
  'marathon/physics-index',
  'error',
  'A physics record names an effect, projectile or item that the game does not have.',
  'Choose one that exists, or null.',
);

const physicsDamageType = defineRule(
  'marathon/physics-damage-type',
  'warning',
  'A physics record names a damage type that the game does not have, so no immunity or weakness is meant for it.',
  'Choose one that exists, or null.',
);

const physicsBuiltIn = defineRule(
  'marathon/physics-built-in',
  'warning',
  'A physics record names a slot past the end of its own table. Aleph One falls back on its built-in record.',
  'Add the missing records to the table, or choose one that it has.',
);

const physicsTooMany = defineRule(
  'marathon/physics-too-many',
  'error',
  'A physics table has more records than the game has slots.',
  'Remove the last records, and reuse a slot that the scenario does not need.',
);

/** Something that records point to. */
export interface Target {
  names: Names;
  /** How many slots the game has. */
  slots: number;
  /** How many records the physics that are being checked have, if they have the table. */
  given?: number;
}

export type Targets = Record<'effect' | 'projectile' | 'item' | 'damageType', Target>;

/** A field says what it points to by the end of its name: `impactEffect`, `ammunitionItem`. */
const kindOf = (key: string, targets: Targets) =>
  (Object.keys(targets) as (keyof Targets)[]).find((kind) => key.toLowerCase().endsWith(kind.toLowerCase()));

export function checkTable(key: string, records: object, slots: number, targets: Targets, reporter: Reporter): void {
  const kinds = new Map<string, keyof Targets | undefined>();
  const visit = (fields: object, path: FieldPath, inherited?: keyof Targets): void => {
    for (const [field, value] of Object.entries(fields)) {
      // The area of an effect is a distance.
      if (!kinds.has(field)) kinds.set(field, field === 'areaOfEffect' ? undefined : kindOf(field, targets));
      const kind = inherited ?? kinds.get(field);
      if (value === null || value === DROPPED_BALL.name || Array.isArray(value)) continue;
      if (typeof value === 'object') visit(value, [...path, field], kind);
      else if (kind) checkReference(value, kind, targets[kind], [...path, field], reporter);
    }
  };
  const entries = Object.entries(records);
  if (entries.length > slots) {
    reporter.report(physicsTooMany, `there are ${entries.length} records; the limit is ${slots}`, { path: [key] });
  }
  for (const [name, record] of entries.slice(0, slots)) visit(record, [key, name]);
}

function checkReference(value: string | number, kind: string, target: Target, path: FieldPath, reporter: Reporter) {
  const { names, slots, given = slots } = target;
  const slot = typeof value === 'number' ? value : names.indexOf(value);
  const [what, unknown] = kind === 'damageType' ? ['damage type', physicsDamageType] : [kind, physicsIndex];
  if (slot < 0 || slot >= slots) {
    reporter.report(unknown, `there is no ${what} ${value}: the game has 0 to ${slots - 1}`, { path });
  } else if (slot >= given) {
    reporter.report(physicsBuiltIn, `${what} ${slot} is past the ${given} records of these physics`, { path });
  }
}
