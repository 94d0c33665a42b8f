import { type SchemaOptions, type Static, type TObject, type TProperties, type TSchema, Type } from '@sinclair/typebox';
import type { CommonOptions } from '../tree/limits.js';
import type { FileSet } from '../tree/manifest.js';
import { Problem } from './problem.js';
import { flag, oneOf, whole } from './setting-readers.js';
import type { BundleContent } from './store/bundle.js';

/** A form field that takes files. */
export interface FileField {
  description: string;
  optional?: boolean;
  /** It is one file, which may be sent as plain text too and then has this name. */
  textName?: string;
}

/** What an operation is given, in a worker's thread. */
export interface Work<Options> {
  options: Options;
  /** The limits and the progress callback, to hand to the core. */
  common: CommonOptions;
  /** The files of a field, with zips unpacked. */
  files(field: string): Promise<FileSet>;
  /** The one file of a field that is given once or not at all, as it was sent. */
  file(field: string): { name: string; bytes: Uint8Array } | undefined;
  /** The files of the bundle that the option `base` names. */
  base(): Promise<FileSet>;
}

export interface Product extends BundleContent {
  /** The format that most of the input was in, for the metrics. */
  format?: string;
}

interface Declaration<Options extends TProperties> {
  summary: string;
  description: string;
  files: Record<string, FileField>;
  options: Options;
  /** Throws a `Problem` for a form that could never work, before it is queued. */
  checkForm?(options: Static<TObject<Options>>, fileFields: ReadonlySet<string>): void;
  run(work: Work<Static<TObject<Options>>>): Promise<Product>;
}

export type Operation = Declaration<TProperties>;

/** The API checks a form against `options` before it queues the job, so `run` can trust their types. */
export const defineOperation = <Options extends TProperties>(declaration: Declaration<Options>) =>
  declaration as unknown as Operation;

export const choice = <const T extends string>(values: T[], more?: SchemaOptions) =>
  Type.Unsafe<T>({ type: 'string', enum: values, ...more });

export const flagField = (description: string, fallback = false) =>
  Type.Optional(Type.Boolean({ description, default: fallback }));

export const textField = (description: string) => Type.Optional(Type.String({ description }));

export const wholeField = (description: string) => Type.Optional(Type.Integer({ description, minimum: 0 }));

export const listField = (description: string) =>
  Type.Optional(Type.Array(Type.String(), { description: `${description} It may be repeated.` }));

export const choiceField = <const T extends string>(description: string, values: T[]) =>
  Type.Optional(choice(values, { description, default: values[0] }));

/** A form's text as the value that one of the fields above describes. */
export function readOption(field: string, schema: TSchema, text: string): string | number | boolean {
  try {
    if (schema.type === 'boolean') return flag(text);
    if (schema.type === 'integer') return whole(0, 2 ** 31)(text);
    return schema.enum ? oneOf(...schema.enum)(text) : text;
  } catch (error) {
    throw new Problem(400, 'invalid-field', `the field "${field}" ${(error as Error).message}`);
  }
}
