import { sha256 } from '../../binary/index.js';
import { formatNamed } from '../../tree/catalogue.js';
import { identify } from '../../tree/identify.js';
import type { Diagnostic, ReadonlyFileSet } from '../../tree/manifest.js';
import { flagField, textField, type Work } from '../operation.js';
import { Problem } from '../problem.js';
import { overlay } from './overlay.js';

export const as = textField('A format of `GET /v1/formats`, such as `omf/bk`, in place of detection.');

export const quantize = flagField("Replace colours outside a picture's palette with the nearest, rather than fail.");

export const base = textField('The bundle of a decode, which supplies each file that is not sent.');

export function checkFileOrBase(options: { base?: string }, sent: ReadonlySet<string>): void {
  if (options.base === undefined && !sent.has('file'))
    throw new Problem(400, 'missing-file', 'the form has neither "file" nor "base"; with curl, add -F file=@NAME');
}

/** The files that were sent, laid over those of `base` if there is one. */
export async function filesOverBase(work: Work<{ base?: string }>) {
  const sent = await work.files('file');
  return work.options.base === undefined ? { files: sent, diagnostics: [] } : overlay(await work.base(), sent);
}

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
