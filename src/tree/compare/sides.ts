import type { Format } from '../../formats/kit.js';
import { FORMATS } from '../../formats/registry.js';
import { type EncodeOptions, encode } from '../encode.js';
import { identify } from '../identify.js';
import type { ReadonlyFileSet } from '../manifest.js';
import { caseKey, commonFolder } from '../paths.js';
import { isTree, TreeFiles } from '../tree-files.js';

/** One of the two things that are compared, as game files: so a PNG that was only saved again is no change. */
export interface Side {
  files: ReadonlyFileSet;
  /** By name, for files that their names may not tell. */
  formats: ReadonlyMap<string, Format>;
}

export async function sideOf(given: ReadonlyFileSet, options: EncodeOptions): Promise<Side> {
  if (!isTree(given)) return { files: given, formats: new Map() };
  return { files: (await encode(given, options)).files, formats: new TreeFiles(given).inputFormats() };
}

/** Gives the files of `side` the names of their counterparts, which may differ in letter case or in the folder around. */
export function namedLike(side: Side, other: Side): Side {
  const [ours, theirs] = [side, other].map(({ files }) => [...files.keys()]);
  const roots = [commonFolder(ours), commonFolder(theirs)];
  // A pack that only gained a second folder has the same names already.
  const [ourRoot, theirRoot] = ours.some((name) => other.files.has(name)) ? ['', ''] : roots;
  const counterparts = new Map(theirs.filter((name) => !side.files.has(name)).map((name) => [caseKey(name), name]));
  const rename = (name: string) => {
    if (ours.length === 1 && theirs.length === 1) return theirs[0];
    const moved = theirRoot + name.slice(ourRoot.length);
    const counterpart = other.files.has(moved) ? undefined : counterparts.get(caseKey(moved));
    if (counterpart !== undefined) counterparts.delete(caseKey(moved));
    return counterpart ?? moved;
  };
  const names = new Map(ours.map((name) => [name, rename(name)]));
  const renamed = <T>(byName: ReadonlyMap<string, T>) =>
    new Map([...byName].map(([name, value]) => [names.get(name) ?? name, value]));
  return { files: renamed(side.files), formats: renamed(side.formats) };
}

/** Two single files are of one format, though only one may have its name: `ARENA0.BK` and `ARENA0.BK.orig`. */
export function sharedFormat(a: Side, b: Side): Format | undefined {
  if (a.files.size !== 1 || b.files.size !== 1) return undefined;
  const [first, second] = [a, b].map(
    ({ files, formats }): Format | undefined =>
      [...formats.values()][0] ?? FORMATS.get(identify(files)[0].format ?? ''),
  );
  return first && second && first !== second ? undefined : (first ?? second);
}
