import { sha256 } from '../../binary/index.js';
import { formatNamed } from '../../tree/catalogue.js';
import { identify } from '../../tree/identify.js';
import type { Diagnostic, ReadonlyFileSet } from '../../tree/manifest.js';
import { flagField, textField } from '../operation.js';
import { Problem } from '../problem.js';

export const as = textField('The id of a format, in place of detection. `GET /v1/formats` lists them.', 'omf/bk');

export const quantize = flagField("Replace colours outside a picture's palette with the nearest, rather than fail.");

export function checkFormat(options: { as?: string }): void {
  try {
    if (options.as !== undefined) formatNamed(options.as);
  } catch (error) {
    throw new Problem(400, 'no-such-format', (error as Error).message);
  }
}

/** The result of an operation that writes game files. */
export const written = (files: ReadonlyFileSet, diagnostics: Diagnostic[]) => ({
  files: [...files].map(([name, bytes]) => ({ name, size: bytes.length, sha256: sha256(bytes) })),
  diagnostics,
});

/** The format of the largest game file, for the metrics. */
export function largestFormat(files: ReadonlyFileSet): string | undefined {
  const largest = [...files].sort(([, a], [, b]) => b.length - a.length).slice(0, 1);
  return identify(new Map(largest))[0]?.format ?? undefined;
}
