import type { JsonSchema } from '../binary/index.js';
import type { NamedBytes } from '../formats/kit.js';
import { type OpenMap, openMap } from '../formats/marathon/edit/find-map.js';
import type { LevelChoice } from '../formats/marathon/edit/operation.js';
import { operationsSchema } from '../formats/marathon/edit/operations.js';
import type { FieldChange } from './compare/values.js';
import { ConversionError } from './diagnostics.js';
import { EditRun } from './edit-run.js';
import type { CommonOptions } from './limits.js';
import type { Diagnostic, FileSet, ReadonlyFileSet } from './manifest.js';

/** The JSON Schema of a list of operations. */
export const OPERATIONS_SCHEMA: JsonSchema = operationsSchema;

export interface EditOptions extends CommonOptions {
  /** A list of operations, or a JSON file of one. It is checked against `OPERATIONS_SCHEMA`. */
  ops?: readonly unknown[] | NamedBytes;
  /** A texture script, to run after the operations. */
  textures?: NamedBytes;
  /** The levels, by number or name, for the script and for operations that name none. The script's default is all. */
  levels?: LevelChoice;
}

/** `path` leads into the level's model, as `decode` writes it, or to its `menu` entry or `shapesPatch`. */
export interface LevelChange extends FieldChange {
  level: number;
}

export interface OperationReport {
  op: string;
  levels: number[];
  changeCount: number;
  /** The first 1,000. */
  changes: LevelChange[];
  /** What it added to the result: undo scripts and shapes patches. */
  files: string[];
}

export interface EditResult {
  /** The name of the map, among the inputs and in `files`. */
  map: string;
  files: FileSet;
  operations: OperationReport[];
  /** Warnings. */
  diagnostics: Diagnostic[];
}

/**
 * Applies operations to the one Marathon map among `inputs`. The other inputs are files that the operations name. Unless
 * all of it can be done, it fails with a `ConversionError`.
 */
export async function edit(inputs: ReadonlyFileSet, options: EditOptions): Promise<EditResult> {
  const { ops, textures, levels, onProgress } = options;
  if (ops === undefined && !textures) throw new ConversionError('invalid-edit', 'give operations or a texture script');
  const [name, open] = theMapIn(inputs);
  const run = new EditRun(name, open, inputs, options);
  const list = run.readOperations();
  for (const [at, given] of list.entries()) {
    run.apply({ ...given, levels: given.levels ?? levels }, at);
    onProgress?.((at + 1) / (list.length + 1));
  }
  if (textures) run.convertTextures(textures, levels ?? 'all');
  const result = run.finish();
  onProgress?.(1);
  return result;
}

function theMapIn(inputs: ReadonlyFileSet): [string, OpenMap] {
  const opened = [...inputs].map(([name, bytes]) => [name, openMap(bytes)] as const);
  const maps = opened.filter((entry): entry is [string, OpenMap] => typeof entry[1] !== 'string');
  if (maps.length === 1) return maps[0];
  if (maps.length > 1) {
    const names = maps.slice(0, 10).map(([name]) => name);
    throw new ConversionError('ambiguous-map', `there are ${maps.length} maps: ${names.join(', ')}; give one alone`);
  }
  const causes = opened.slice(0, 10).map(([name, why]) => `${name} is not a Marathon map: ${why}`);
  throw new ConversionError('no-map', causes.join('; ') || 'no file was given');
}
