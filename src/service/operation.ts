import { type Static, type TObject, type TProperties, Type } from '@sinclair/typebox';
import type { CommonOptions } from '../tree/limits.js';
import type { FileSet } from '../tree/manifest.js';
import type { BundleContent } from './store/bundle.js';

/** A form field that takes files. */
export interface FileField {
  description: string;
  optional?: boolean;
  /** It may be sent as plain text too, and is then a file of this name. */
  textName?: string;
}

/** What an operation is given, in a worker's thread. */
export interface Work<Options> {
  options: Options;
  /** The limits and the progress callback, to hand to the core. */
  common: CommonOptions;
  /** The files of a field, with zips unpacked. */
  files(field: string): Promise<FileSet>;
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
  run(work: Work<Static<TObject<Options>>>): Promise<Product>;
}

export interface Operation extends Omit<Declaration<TProperties>, 'options'> {
  options: TObject;
}

/** The API checks a form against `options` before it queues the job, so `run` can trust their types. */
export const defineOperation = <Options extends TProperties>(declaration: Declaration<Options>): Operation => ({
  ...(declaration as unknown as Operation),
  options: Type.Object(declaration.options),
});

export const flagField = (description: string, fallback = false) =>
  Type.Optional(Type.Boolean({ description, default: fallback }));

export const textField = (description: string, example: string) =>
  Type.Optional(Type.String({ description, examples: [example] }));

export const wholeField = (description: string) => Type.Optional(Type.Integer({ description, minimum: 0 }));
