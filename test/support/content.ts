import { isIndexedPng } from '../../src/media/png-reader.js';

// A palette's hash changes with the palette, though the picture's indices do not.
const withoutPaletteHashes = (key, value) => (key === 'palette' && /^[0-9a-f]{16}$/.test(value) ? undefined : value);

export const modelOf = (tree, path) => JSON.parse(tree.text(path), withoutPaletteHashes);

function contentOf(tree, path) {
  if (path.endsWith('.json')) return JSON.stringify(modelOf(tree, path));
  if (!isIndexedPng(tree.bytes(path))) return tree.bytes(path).toString('hex');
  const { width, pixels } = tree.picture(path);
  return `${width} ${Buffer.from(pixels).toString('hex')}`;
}

export const sourcePaths = (assets) =>
  assets.flatMap(({ files }) => files.filter(({ role }) => role === 'source').map(({ path }) => path));

/** The source files whose models, indices or samples differ between two trees. */
export function changedSources(before, after) {
  const paths = new Set([before, after].flatMap(({ manifest }) => sourcePaths(manifest.assets)));
  const isInBoth = (path) => before.files.has(path) && after.files.has(path);
  return [...paths].filter((path) => !isInBoth(path) || contentOf(before, path) !== contentOf(after, path));
}
