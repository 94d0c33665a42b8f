// Every operation by its name, and the schema of a list of them.
import { type JsonSchema, listOf, object, oneOf, type Problem, problemsIn } from '../../../binary/index.js';
import { infoOperations } from './info-operations.js';
import { objectOperations } from './object-operations.js';
import type { LevelChoice, Operation } from './operation.js';
import { patchOperations } from './patch-operations.js';
import { placementOperations } from './placement-operations.js';
import { polygonOperations } from './polygon-operations.js';
import { convertTextures } from './texture-operations.js';
import { wallOperations } from './wall-operations.js';

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...infoOperations,
  ...placementOperations,
  ...polygonOperations,
  ...objectOperations,
  ...wallOperations,
  convertTextures,
  ...patchOperations,
};

/** An operation that has been checked against its schema. */
export interface Given {
  op: string;
  levels?: LevelChoice;
}

const MOST_OPERATIONS = 10_000;
const MOST_PROBLEMS = 100;

function schemaOf(op: string): JsonSchema {
  const { properties, required = [], ...rest } = OPERATIONS[op].schema;
  return { ...rest, properties: { op: oneOf(op).schema, ...properties }, required: ['op', ...required] };
}

const listSchema = (schema: JsonSchema) => listOf({ schema }, { maxItems: MOST_OPERATIONS }).schema;

export const operationsSchema = listSchema({ anyOf: Object.keys(OPERATIONS).map(schemaOf) });

const namesOnly = listSchema({ ...object({ op: oneOf(...Object.keys(OPERATIONS)) }).schema, additionalProperties: {} });

/** Each operation is judged by the schema that its "op" names, which gives plainer messages than the whole would. */
export function problemsInOperations(list: unknown): Problem[] {
  const problems = problemsIn(namesOnly, list);
  if (problems.some(({ path }) => path.length === 0)) return problems;
  const unnamed = new Set(problems.map(({ path }) => path[0]));
  for (const [at, given] of (list as Given[]).entries()) {
    if (problems.length >= MOST_PROBLEMS) break;
    if (unnamed.has(at)) continue;
    for (const { path, message } of problemsIn(schemaOf(given.op), given))
      problems.push({ path: [at, ...path], message });
  }
  return problems.sort((a, b) => Number(a.path[0]) - Number(b.path[0]));
}
