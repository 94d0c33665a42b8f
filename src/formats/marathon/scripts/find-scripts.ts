import type { DecodedAsset } from '../../kit.js';
import { FIRST_SCRIPT_ID, LEVEL_TABLE_ID, levelScripts } from './level-scripts.js';
import { pfhortran } from './pfhortran.js';
import { pfhortranCompiled } from './pfhortran-compiled.js';
import { textIdOf, textIn, textResource } from './text-resource.js';

export interface FoundScript {
  asset: string;
  source: string;
  /** Its id, if it is a TEXT resource. */
  resource?: number;
  /** The levels that run it. */
  levels: number[];
}

/** The scripts among decoded assets. A TEXT resource that a level names is one, whatever it looks like. */
export function findScripts(assets: readonly DecodedAsset[]): FoundScript[] {
  const texts = assets.filter(({ format }) =>
    [pfhortran.id, pfhortranCompiled.id, textResource.id].includes(format.id),
  );
  const tables = texts.filter((asset) => textIdOf(asset) === LEVEL_TABLE_ID && asset.format.id === textResource.id);
  const levelsByResource = new Map<number | undefined, number[]>();
  for (const { level, resource } of tables.flatMap((table) => levelScripts(textIn(table)))) {
    if (!levelsByResource.has(resource)) levelsByResource.set(resource, []);
    levelsByResource.get(resource)?.push(level);
  }
  return texts.flatMap((asset) => {
    const resource = textIdOf(asset);
    if (asset.format.id === textResource.id && !levelsByResource.has(resource)) return [];
    const isByPlace = tables.length === 0 && resource !== undefined && resource >= FIRST_SCRIPT_ID;
    const levels = levelsByResource.get(resource) ?? (isByPlace ? [resource - FIRST_SCRIPT_ID] : []);
    return { asset: asset.id, source: textIn(asset), resource, levels };
  });
}
