// The least work that a tree can cost: its models to text, and its pixels deflated.
import { deflateSync } from 'node:zlib';
import type { Tree } from '../src/index.js';
import { decodeIndexedPng, isIndexedPng } from '../src/media/png-reader.js';

const listed = ({ manifest, files }: Tree, type: string) =>
  manifest.assets.flatMap((asset) =>
    asset.files.filter((file) => file.type === type).flatMap(({ path }) => files.get(path) ?? []),
  );

export const modelsOf = (tree: Tree): unknown[] => [
  tree.manifest,
  ...listed(tree, 'application/json').map((bytes) => JSON.parse(Buffer.from(bytes).toString())),
];

/** GIFs are left out: their pixels are those of the frames' PNGs. */
export function floorOf(tree: Tree): () => void {
  const models = modelsOf(tree);
  const pictures = listed(tree, 'image/png')
    .filter(isIndexedPng)
    .map((png) => decodeIndexedPng(png).pixels);
  return () => {
    for (const pixels of pictures) deflateSync(pixels, { level: 1 });
    for (const model of models) JSON.stringify(model);
  };
}
