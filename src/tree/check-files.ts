import { attempt, decodeUserText, macRoman, memoize, withLineFeeds } from '../binary/index.js';
import type { DecodeOptions } from './decode.js';
import type { Diagnostic, ReadonlyFileSet } from './manifest.js';
import type { ModelledTree } from './modelled-tree.js';
import { runRules } from './run-rules.js';

/** Judges game files. */
export async function checkFiles(inputs: ReadonlyFileSet, options: DecodeOptions): Promise<Diagnostic[]> {
  const { decoded, diagnostics } = await runRules(inputs, options);
  return diagnostics.map((each) => (isInLooseText(each, decoded) ? { ...each, file: each.input } : each));
}

const lineCount = memoize(
  (bytes: Uint8Array) => withLineFeeds(decodeUserText(bytes, macRoman)).trimEnd().split('\n').length,
);

/** A script or terminal source that was given as a file has the lines of its text in the tree, which the user lacks. */
function isInLooseText({ asset, file }: Diagnostic, { models, files }: ModelledTree): boolean {
  const [decoded, text] = [models.get(asset), files.get(file ?? '')];
  if (!text || decoded?.format.kind !== 'text' || decoded.container) return false;
  return attempt(() => lineCount(text) === lineCount(decoded.bytes)) ?? false;
}
