import { memoize } from '../binary/index.js';
import { byKey, byNearness } from './nearness.js';
import { caseKey } from './paths.js';
import type { StoredManifest } from './tree-files.js';

const nearestAmong = (assets: NonNullable<StoredManifest['assets']>) => byNearness(assets, ({ id }) => id);

/** Finds the nearest of a manifest's assets of a format, and of a name in any letter case if one is given. */
export const assetFinder = memoize(({ assets = [] }: StoredManifest) => {
  const ofFormat = byKey(assets, ({ format }) => format, nearestAmong);
  const ofName = byKey(assets, ({ format, name = '' }) => `${format} ${caseKey(name)}`, nearestAmong);
  return (format: string, name?: string) =>
    name === undefined ? ofFormat(format) : ofName(`${format} ${caseKey(name)}`);
});
