import type { DecodedAsset } from '../formats/kit.js';
import { decodeWith, type RedecodeOptions } from './decode.js';
import type { ReadonlyFileSet } from './manifest.js';
import { SiblingIndex } from './sibling-index.js';
import type { Tree } from './tree-builder.js';

/** A tree whose models are still at hand, as `check` and `diff` need them. */
export interface ModelledTree extends Tree {
  /** By asset id. Parts and raw assets have none. */
  models: Map<string, DecodedAsset>;
  siblings: SiblingIndex;
}

export async function decodeModels(inputs: ReadonlyFileSet, options: RedecodeOptions): Promise<ModelledTree> {
  const siblings = new SiblingIndex(inputs);
  const models = new Map<string, DecodedAsset>();
  const tree = await decodeWith(inputs, siblings, options, (asset) => models.set(asset.id, asset));
  // The members of a container that then failed were taken back.
  const kept = new Set(tree.manifest.assets.map(({ id }) => id));
  return { ...tree, siblings, models: new Map([...models].filter(([id]) => kept.has(id))) };
}
