import type { DecodedAsset } from '../../kit.js';

export const outermost = (asset: DecodedAsset): DecodedAsset => (asset.container ? outermost(asset.container) : asset);

/** The asset and everything inside it. */
export const assetsIn = (asset: DecodedAsset): DecodedAsset[] => [asset, ...asset.members.flatMap(assetsIn)];
