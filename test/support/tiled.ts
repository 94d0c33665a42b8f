import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { decoded } from './trees.js';

export const TILED = ['tiled', 'tmxrasterizer'];

export const decodedForTiled = (files, options) => decoded(files, { levels: 'tiled', ...options });

export const mapsOf = (tree) => [...tree.files.keys()].filter((path) => path.endsWith('.tmj'));

export const layerOf = (map, name) => map.layers.find((layer) => layer.name === name);

export const propertyOf = (owner, name) => owner.properties.find((property) => property.name === name);

/** Puts a tile, by its place in a sheet, into a cell of a parsed map. */
export function paint(map, layer, x, y, sheet, tile) {
  layerOf(map, layer).data[y * map.width + x] = map.tilesets.find(({ name }) => name === sheet).firstgid + tile;
}

/** Writes a map and its sheets to a folder, where `work` runs Tiled's programs off-screen. */
function inFolder(tree, path, work) {
  const folder = mkdtempSync(join(tmpdir(), 'reliquary-tiled-'));
  const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder, XDG_RUNTIME_DIR: folder };
  try {
    const sheets = tree.json(path).tilesets.map(({ image }) => join(dirname(path), image));
    mkdirSync(join(folder, dirname(path)), { recursive: true });
    for (const file of [path, ...sheets]) writeFileSync(join(folder, file), tree.bytes(file));
    return work(join(folder, path), (program, ...args) => execFileSync(program, args, { env, stdio: 'pipe' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A copy of the tree in which Tiled has loaded and saved the maps. */
export function savedByTiled(tree, paths = mapsOf(tree)) {
  const copy = tree.copy();
  for (const path of paths) {
    inFolder(tree, path, (map, run) => {
      run('tiled', '--export-map', 'json', map, `${map}.saved`);
      copy.set(path, readFileSync(`${map}.saved`));
    });
  }
  return copy;
}

/** `{ width, height, data }` in RGBA. */
export async function rgbaOf(png) {
  const { data, info } = await sharp(png, { limitInputPixels: false })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** The named layers of a map, as Tiled draws them. */
export function rasterised(tree, path, layers) {
  const shown = layers.flatMap((name) => ['--show-layer', name]);
  const png = inFolder(tree, path, (map, run) => {
    run('tmxrasterizer', '--no-smoothing', ...shown, map, `${map}.png`);
    return readFileSync(`${map}.png`);
  });
  return rgbaOf(png);
}

/** All transparent pixels count as one colour. */
export function differingPixels(a, b) {
  if (a.width !== b.width || a.height !== b.height)
    throw new Error(`${a.width}x${a.height} is not ${b.width}x${b.height}`);
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ((a.data[at + 3] || b.data[at + 3]) && a.data.readUInt32LE(at) !== b.data.readUInt32LE(at)) count++;
  }
  return count;
}
