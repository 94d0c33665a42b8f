import { sameBytes } from '../binary/index.js';
import type { Kind } from '../formats/kit.js';
import { AssetComparer, type AssetDetails } from './compare/assets.js';
import { namedLike, type Side, sharedFormat, sideOf } from './compare/sides.js';
import type { DecodeOptions } from './decode.js';
import type { EncodeOptions } from './encode.js';
import type { Asset, FileSet, ReadonlyFileSet } from './manifest.js';
import { decodeModels, type ModelledTree } from './modelled-tree.js';

export interface DiffOptions extends Pick<DecodeOptions, 'as'>, EncodeOptions {
  /** Make a before, after and difference picture for each changed picture and level. */
  pictures?: boolean;
}

export interface Change extends AssetDetails {
  asset: string;
  change: 'added' | 'removed' | 'modified';
  format: string;
  kind: Kind;
  /** The bytes differ, but hold the same content: they are packed or laid out in another way. */
  onlyEncoding?: boolean;
}

export interface Difference {
  changes: Change[];
  /** The pictures, if they were asked for. */
  files: FileSet;
}

/** What changed from `a` to `b`, by asset. Each is game files or a tree. */
export async function diff(a: ReadonlyFileSet, b: ReadonlyFileSet, options: DiffOptions = {}): Promise<Difference> {
  const quarter = (at: number) => ({ ...options, onProgress: (done: number) => options.onProgress?.((at + done) / 4) });
  const [first, second] = [await sideOf(a, quarter(0)), await sideOf(b, quarter(1))];
  const as = options.as ?? sharedFormat(first, second)?.id;
  const decodeSide = ({ files, formats }: Side, at: number) =>
    decodeModels(files, { ...quarter(at), as, formats, previews: options.pictures ?? false });
  const [before, after] = [await decodeSide(namedLike(first, second), 2), await decodeSide(second, 3)];
  const files: FileSet = new Map();
  return { changes: await changesBetween(before, after, options.pictures ? files : undefined), files };
}

const changeOf = ({ id, format, kind }: Asset, change: Change['change']): Change => ({
  asset: id,
  change,
  format,
  kind,
});

async function changesBetween(before: ModelledTree, after: ModelledTree, pictures?: FileSet): Promise<Change[]> {
  const comparer = new AssetComparer(before, after, pictures);
  const [old, now] = [before, after].map(({ manifest }) => new Map(manifest.assets.map((asset) => [asset.id, asset])));
  const changes = new Map<string, Change>();
  const explained = new Set<string>();
  const note = (asset: Asset, change: Change) => {
    changes.set(asset.id, change);
    for (let id: string | undefined = asset.id; id !== undefined; id = (now.get(id) ?? old.get(id))?.container)
      explained.add(id);
  };
  for (const asset of old.values()) if (!now.has(asset.id)) note(asset, changeOf(asset, 'removed'));
  for (const asset of now.values()) {
    const former = old.get(asset.id);
    const details = former && (await comparer.compare(former, asset, 'index'));
    if (!former || details) note(asset, { ...changeOf(asset, former ? 'modified' : 'added'), ...details });
  }
  // Bytes that differ for no reason so far: a picture's own palette, or the packing. Members come before containers.
  for (const [id, { bytes }] of after.models) {
    const [former, asset] = [old.get(id), now.get(id)];
    if (!former || !asset || explained.has(id) || sameBytes(bytes, before.models.get(id)?.bytes ?? bytes)) continue;
    note(asset, {
      ...changeOf(asset, 'modified'),
      ...((await comparer.compare(former, asset, 'colour')) ?? { onlyEncoding: true }),
    });
  }
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((id) => changes.get(id) ?? []);
}
