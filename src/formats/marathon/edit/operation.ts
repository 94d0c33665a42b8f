// What every operation has: its declaration, and the ways to choose levels and records.
import {
  described,
  didYouMean,
  type FieldPath,
  FormatError,
  integer,
  type JsonSchema,
  listOf,
  type ObjectOf,
  object,
  oneOf,
  optional,
  type Place,
  type Shapes,
  string,
  union,
  type Value,
} from '../../../binary/index.js';
import type { NamedBytes, Rule } from '../../kit.js';
import { absence, countOfTarget, type Target } from '../maps/references.js';
import type { EditedLevel } from './edited-level.js';
import type { EditedMap } from './edited-map.js';
import { refusal } from './rules.js';

export interface EditContext {
  readonly map: EditedMap;
  /** The map's own, without its folder. */
  readonly mapName: string;
  /** A file that was given with the map. */
  input(name: string): NamedBytes;
  /** Adds a file to the result, under this name or one like it. */
  output(name: string, bytes: Uint8Array): void;
  /** Refuses an edit that would add more to the map than a result may have. */
  reserve(bytes: number): void;
  /** Unless `place` names a file, it is within the operation. */
  warn(rule: Rule, message: string, place?: Place): void;
}

export interface Operation {
  readonly schema: JsonSchema;
  /** `given` has been checked against the schema. */
  apply(given: unknown, levels: readonly EditedLevel[], context: EditContext): void;
}

const levelName = union(integer(0), string());

const levelChoice = described(
  'A level by its number or name, a list of those, or "all". A map of one level needs none.',
  union(levelName, listOf(levelName, { minItems: 1 })),
);

export type LevelChoice = Value<typeof levelChoice>;

/** An operation on the chosen levels together. */
export function defineOperation<F extends Shapes>(
  summary: string,
  fields: F,
  apply: (given: ObjectOf<F>, levels: readonly EditedLevel[], context: EditContext) => void,
): Operation {
  const { schema } = described(summary, object({ levels: optional(levelChoice), ...fields }));
  return { schema, apply: (given, levels, context) => apply(given as ObjectOf<F>, levels, context) };
}

/** Runs `work` for each level. Its errors and warnings say which. */
export function inEachLevel(
  levels: readonly EditedLevel[],
  context: EditContext,
  work: (level: EditedLevel, context: EditContext) => void,
): void {
  for (const level of levels) {
    const about = (message: string) => `level ${level.number}: ${message}`;
    try {
      work(level, { ...context, warn: (rule, message, place) => context.warn(rule, about(message), place) });
    } catch (error) {
      if (error instanceof FormatError) error.message = about(error.message);
      throw error;
    }
  }
}

/** An operation on each chosen level by itself. */
export const defineLevelOperation = <F extends Shapes>(
  summary: string,
  fields: F,
  apply: (given: ObjectOf<F>, level: EditedLevel, context: EditContext) => void,
) =>
  defineOperation(summary, fields, (given, levels, context) =>
    inEachLevel(levels, context, (level, inner) => apply(given, level, inner)),
  );

function levelCalled(wanted: number | string, { levels }: EditedMap): EditedLevel {
  const namesOf = ({ menu, tables }: EditedLevel) => [tables.info.name, menu?.name ?? tables.info.name];
  const found = levels.filter((level) =>
    typeof wanted === 'number' ? level.number === wanted : namesOf(level).includes(wanted.normalize()),
  );
  if (found.length === 1) return found[0];
  if (found.length > 1) throw refusal(`${found.length} levels answer to ${JSON.stringify(wanted)}`, 'levels');
  const hint =
    typeof wanted === 'number'
      ? `: its levels run from ${levels[0].number} to ${levels[levels.length - 1].number}`
      : didYouMean(wanted, ['all', ...levels.flatMap(namesOf)]);
  throw refusal(`the map has no level ${JSON.stringify(wanted)}${hint}`, 'levels');
}

export function chooseLevels(choice: LevelChoice | undefined, map: EditedMap): EditedLevel[] {
  if (choice === 'all' || (choice === undefined && map.levels.length === 1)) return map.levels;
  if (choice === undefined)
    throw refusal(`the map has ${map.levels.length} levels; choose with "levels": a number, a name, a list or "all"`);
  const wanted = [...new Set([choice].flat())];
  return [...new Set(wanted.map((each) => levelCalled(each, map)))];
}

export const recordChoice = described(
  'One by its index, a list of indexes, or "all".',
  union(integer(0), listOf(integer(0), { minItems: 1 }), oneOf('all')),
);

export function mustExist(level: EditedLevel, target: Target, index: number | null, ...path: FieldPath): void {
  const problem = absence(level.tables, target, index);
  if (problem) throw refusal(problem, ...path);
}

/** The indexes that an operation names under the key "polygons", "objects" and so on. */
export function chooseRecords(choice: Value<typeof recordChoice>, level: EditedLevel, target: Target): number[] {
  if (choice === 'all') return [...Array(countOfTarget(level.tables, target)).keys()];
  const chosen = [...new Set([choice].flat())];
  for (const at of chosen) mustExist(level, target, at, `${target}s`);
  return chosen;
}

/** Checks the indexes that a change sets, where null is "none". */
export function mustExistIfSet(level: EditedLevel, target: Target, set: unknown, ...path: FieldPath): void {
  if (typeof set === 'number') mustExist(level, target, set, 'set', ...path);
  else for (const [key, each] of Object.entries(set ?? {})) mustExistIfSet(level, target, each, ...path, key);
}
