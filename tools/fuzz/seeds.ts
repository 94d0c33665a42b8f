import type { DecodedAsset } from '../../src/formats/kit.js';
import type { ReadonlyFileSet } from '../../src/tree/manifest.js';
import { decodeModels, type ModelledTree } from '../../src/tree/modelled-tree.js';

/** A good asset to damage. */
export interface Seed {
  asset: DecodedAsset;
  /** The input that it is, or is in, and the others that make one asset with that. */
  inputs: ReadonlyFileSet;
  among: Pick<ModelledTree, 'siblings'>;
}

/** By format, so that a rare one is tried as often as a common one. */
export async function seedsIn(sets: Iterable<ReadonlyFileSet>): Promise<Seed[][]> {
  const byFormat = new Map<string, Seed[]>();
  for (const files of sets) {
    const { models, manifest, siblings } = await decodeModels(files, { previews: false });
    for (const asset of models.values()) {
      let top = asset;
      while (top.container) top = top.container;
      const names = manifest.inputs.filter(({ file }) => file === `${top.id}.json`).map(({ name }) => name);
      const seeds = byFormat.get(asset.format.id) ?? [];
      seeds.push({
        asset,
        inputs: new Map(names.map((name) => [name, files.get(name) as Uint8Array])),
        among: { siblings },
      });
      byFormat.set(asset.format.id, seeds);
    }
  }
  return [...byFormat.values()];
}
