import { ConversionError } from './diagnostics.js';
import { type CommonOptions, limitsOf } from './limits.js';
import type { FileSet } from './manifest.js';
import { isZip, unzip, ZipBudget } from './zip-reader.js';

/** Adds files to a set. Two of one name would lose one, so that is refused. */
export function addInputs(files: FileSet, more: Iterable<readonly [string, Uint8Array]>): FileSet {
  for (const [name, bytes] of more) {
    if (files.has(name)) {
      throw new ConversionError(
        'duplicate-input',
        `two inputs are named ${JSON.stringify(name)}; give the folder or zip that holds both`,
      );
    }
    files.set(name, bytes);
  }
  return files;
}

/** The files that were handed over, with each zip replaced by its content. Zips inside a zip stay closed. */
export async function unpackInputs(
  given: Iterable<readonly [string, Uint8Array]>,
  options: CommonOptions = {},
): Promise<FileSet> {
  const budget = new ZipBudget(limitsOf(options));
  const files: FileSet = new Map();
  for (const [name, bytes] of given)
    addInputs(files, isZip(bytes) ? await unzip(name, bytes, budget) : [[name, bytes]]);
  return files;
}
