import { attempt, FormatError } from '../../../binary/index.js';
import { isAppleDouble } from '../files/apple-layout.js';
import { unwrap } from '../files/unwrap.js';
import { judgeWad } from '../files/wad.js';
import { EditedMap } from './edited-map.js';

export interface OpenMap {
  map: EditedMap;
  /** The edited map in the wrappers that it came in. */
  save(): Uint8Array;
}

/** The map in a file, or why there is none. */
export function openMap(bytes: Uint8Array): OpenMap | string {
  try {
    const { data, rewrap } = unwrap(bytes);
    if (!attempt(() => judgeWad(data))) return 'it is not a wad, bare or in MacBinary or AppleSingle';
    const map = new EditedMap(data);
    if (map.levels.length > 0) return { map, save: () => rewrap(map.toBytes()) };
    return map.damagedEntries().length > 0 ? 'its entries are damaged' : 'it is a wad of other things than levels';
  } catch (error) {
    if (error instanceof FormatError) return `it is damaged: ${error.message}`;
    throw error;
  }
}

/** The AppleDouble files that hold a file's resource fork: its terminal pictures, in a map. */
export function resourceFilesOf(path: string, files: ReadonlyMap<string, Uint8Array>): [string, Uint8Array][] {
  const hidden = path.replace(/[^/]*$/, '._$&');
  return [...files].filter(
    ([name, bytes]) => name.replace(/(^|\/)__MACOSX\//, '$1') === hidden && isAppleDouble(bytes),
  );
}
