import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { ConversionError } from '../tree/diagnostics.js';
import { addInputs, unpackInputs } from '../tree/inputs.js';
import type { FileSet } from '../tree/manifest.js';

/** Files, folders and zips, under the names that the contract gives them. */
export async function readInputs(paths: readonly string[]): Promise<FileSet> {
  const files: FileSet = new Map();
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new ConversionError('no-input', `${path}: there is no such file or folder`);
    addInputs(
      files,
      stats.isDirectory() ? readFolder(path) : await unpackInputs([[basename(path), readFileSync(path)]]),
    );
  }
  return files;
}

function readFolder(root: string, folder = '', files: FileSet = new Map()): FileSet {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const name = folder + entry.name;
    if (entry.name === '.git') continue;
    if (entry.isDirectory()) readFolder(root, `${name}/`, files);
    else if (entry.isFile() || (entry.isSymbolicLink() && isInnerLink(root, name)))
      files.set(name, readFileSync(join(root, name)));
  }
  return files;
}

/** A link in someone else's tree could pack any file of this machine into a game file. */
function isInnerLink(root: string, name: string): boolean {
  const path = join(root, name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  if (realpathSync(path).startsWith(realpathSync(root) + sep)) return true;
  throw new ConversionError('unsafe-path', `${path} is a link to a file outside ${root}; copy the file there instead`);
}

/** A file that a flag names. */
export function readFile(path: string): Uint8Array {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) return readFileSync(path);
  throw new ConversionError('no-input', `${path}: there is no such file`);
}
