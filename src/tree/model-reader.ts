import { didYouMean, FormatError, type Problem, problemsIn } from '../binary/index.js';
import { defineRule, type Format } from '../formats/kit.js';
import { FORMATS } from '../formats/registry.js';
import { fileSchema, tiledFileSchema } from './catalogue.js';
import { parseJson } from './json-reader.js';

export const invalidModel = defineRule(
  'invalid-model',
  'error',
  'A model breaks its schema.',
  'Correct the field. An editor that follows "$schema" shows what is allowed.',
);

export interface StoredModel {
  format: Format;
  model: unknown;
  /** The Tiled map that holds most of a level. `model` is then the rest. */
  map?: string;
  /** The model is fit to encode only if there are none. */
  problems: Problem[];
}

export function readModel(bytes: Uint8Array): StoredModel {
  const stored = parseJson(bytes);
  const { $format: id, $schema: _, $map: map, ...model } = (stored ?? {}) as Record<string, unknown>;
  const format = typeof id === 'string' ? FORMATS.get(id) : undefined;
  if (format?.tiled && typeof map === 'string')
    return { format, model, map, problems: problemsIn(tiledFileSchema(format), stored) };
  if (format) return { format, model, problems: problemsIn(fileSchema(format), stored) };
  const cause =
    typeof id === 'string'
      ? `there is no format ${JSON.stringify(id)}${didYouMean(id, FORMATS.keys())}`
      : 'a model must name its format with this key';
  throw new FormatError(invalidModel.code, cause, { path: ['$format'] });
}
