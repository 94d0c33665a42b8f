import { FormatError, type Place, showPath } from '../binary/index.js';
import { defineRule, RULES, type Rule } from '../formats/kit.js';
import type { Diagnostic } from './manifest.js';

/** A conversion that has no result. `code` is stable, and the message is for the user. */
export class ConversionError extends Error {
  override name = 'ConversionError';

  constructor(
    readonly code: string,
    message: string,
    readonly diagnostics: Diagnostic[] = [],
  ) {
    super(message);
  }
}

export const internalError = defineRule(
  'internal-error',
  'error',
  'Reliquary failed on this asset. When decoding, its bytes are kept as raw.',
  'Report it, with the file.',
);

export function diagnose(
  { code, severity, mend }: Rule,
  asset: string,
  message: string,
  place: Place = {},
): Diagnostic {
  const path = place.path?.length ? showPath(place.path) : undefined;
  const { offset, file, line, column } = place;
  const all = {
    severity,
    code,
    asset,
    message: path ? `${path}: ${message}` : message,
    offset,
    path,
    file,
    line,
    column,
    mend,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)) as unknown as Diagnostic;
}

/** What went wrong in one asset. An error that ends the whole conversion is thrown on. */
export function explain(error: unknown): { rule: Rule; message: string; place: Place } {
  if (error instanceof ConversionError) throw error;
  if (error instanceof FormatError) {
    return { rule: RULES.get(error.code) ?? internalError, message: error.message, place: error.place };
  }
  return { rule: internalError, message: error instanceof Error ? error.message : String(error), place: {} };
}

export const hasErrors = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.some(({ severity }) => severity === 'error');

/** The file or asset, and the line or offset. */
export function placeOf({ asset, file, line, column, offset }: Diagnostic): string {
  if (file !== undefined) return [file, line, line && column].filter((part) => part !== undefined).join(':');
  return offset === undefined ? asset : `${asset}, offset ${offset}`;
}

export const showDiagnostic = (diagnostic: Diagnostic) =>
  `${placeOf(diagnostic)}: ${diagnostic.severity}: ${diagnostic.message} [${diagnostic.code}]`;
