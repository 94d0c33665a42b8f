// A change to a record is written like the record, with only the fields that change.
import type { FieldPath, JsonSchema, Shape, Shapes } from '../../../binary/index.js';
import { refusal } from './rules.js';

interface FlagChange {
  add?: string[];
  remove?: string[];
}

type Fields = Record<string, unknown>;

export type Change<Key extends PropertyKey = string> = Partial<Record<Key, unknown>>;

const flagNamesOf = ({ items }: JsonSchema) => items?.anyOf?.find((choice) => choice.enum);

function changeSchema(schema: JsonSchema): JsonSchema {
  const names = flagNamesOf(schema);
  if (names) {
    const list: JsonSchema = { type: 'array', items: names };
    return {
      anyOf: [schema, { type: 'object', properties: { add: list, remove: list }, additionalProperties: false }],
    };
  }
  if (!schema.properties) return schema;
  const properties = Object.entries(schema.properties).map(([key, field]) => [key, changeSchema(field)]);
  return { ...schema, properties: Object.fromEntries(properties), required: [] };
}

/** A change to some of these fields. Flags are a whole list, or `{ add, remove }`. */
export function changeOf<F extends Shapes, K extends keyof F & string>(fields: F, ...keys: K[]): Shape<Change<K>> {
  const properties = Object.fromEntries(keys.map((key) => [key, fields[key].schema]));
  return { schema: changeSchema({ type: 'object', properties, additionalProperties: false }) };
}

/** A copy of `value`, which has `schema`, with the change made. */
export function changed(schema: JsonSchema, value: unknown, change: unknown, path: FieldPath = []): unknown {
  if (flagNamesOf(schema) && !Array.isArray(change)) {
    const { add = [], remove = [] } = change as FlagChange;
    const both = add.find((flag) => remove.includes(flag));
    if (both) throw refusal(`"${both}" is both added and removed`, ...path);
    return [...((value ?? []) as string[]).filter((flag) => !remove.includes(flag)), ...add];
  }
  if (!schema.properties) return change;
  const result = { ...(value as Fields) };
  for (const [key, field] of Object.entries(change as Fields)) {
    if (field === undefined) continue;
    if (!schema.properties[key]) throw refusal("this level's game has no such field", ...path, key);
    result[key] = changed(schema.properties[key], result[key], field, [...path, key]);
  }
  return result;
}

export interface Difference {
  path: FieldPath;
  old?: unknown;
  new?: unknown;
}

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function* differences(before: unknown, after: unknown, path: FieldPath): Generator<Difference> {
  if (before === after) return;
  if (isRecord(before) && isRecord(after) && !('bitmap' in before)) {
    for (const key of Object.keys({ ...before, ...after })) {
      if (before[key] !== after[key]) yield* differences(before[key], after[key], [...path, key]);
    }
  } else if (JSON.stringify(before) !== JSON.stringify(after)) yield { path, old: before, new: after };
}
