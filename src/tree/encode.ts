import { AssetEncoder } from './asset-encoder.js';
import { ConversionError, hasErrors, showDiagnostic } from './diagnostics.js';
import { EncodeRun } from './encode-run.js';
import { type CommonOptions, limitExceeded, limitsOf } from './limits.js';
import type { Diagnostic, FileSet, ReadonlyFileSet } from './manifest.js';
import { TreeFiles } from './tree-files.js';

export interface EncodeOptions extends CommonOptions {
  /** Replace colours outside a picture's palette with the nearest, rather than fail. */
  quantize?: boolean;
}

export interface Encoded {
  /** The game files, under the names that they were decoded from. */
  files: FileSet;
  diagnostics: Diagnostic[];
}

/** Turns a tree back into game files. On any error it fails with a `ConversionError` that lists them all. */
export async function encode(tree: ReadonlyFileSet, options: EncodeOptions = {}): Promise<Encoded> {
  const { files, run } = await encodeWhatFits(new TreeFiles(tree), options);
  const { diagnostics } = run;
  if (!hasErrors(diagnostics)) return { files, diagnostics };
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  throw new ConversionError('invalid-tree', showDiagnostic(first) + more, diagnostics);
}

/** After an error the files are only fit to be checked: they hold stand-ins for what failed. */
export async function encodeWhatFits(
  tree: TreeFiles,
  options: EncodeOptions,
): Promise<{ files: FileSet; run: EncodeRun }> {
  const limits = limitsOf(options);
  const expected = tree.manifest.assets?.reduce((sum, { files }) => sum + files.length, 1) ?? 1;
  let filesRead = 0;
  const onFile = () => options.onProgress?.(Math.min(++filesRead / expected, 0.99));
  const run = new EncodeRun(tree, limits, options.quantize ?? false, onFile);
  const files: FileSet = new Map();
  let size = 0;
  for (const input of tree.manifest.inputs) {
    const encoder = AssetEncoder.forManifest(run);
    const bytes = await encoder.member(input);
    size += bytes.length;
    if (size > limits.maxOutputBytes)
      throw limitExceeded(`${input.name}: the files would pass the limit of ${limits.maxOutputBytes} bytes`);
    if (!encoder.failed) files.set(input.name, bytes);
  }
  options.onProgress?.(1);
  return { files, run };
}
