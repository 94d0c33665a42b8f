// What the rules of a level, and of its chunks, need to know about the map around it.
import { attempt, memoize } from '../../../binary/index.js';
import type { DecodedAsset } from '../../kit.js';
import { type Chunk, readChunks } from '../files/chunks.js';
import { chunkHeaderSizeOf, engineOf, readDirectory, type WadEntry, type WadSettings } from '../files/wad-layout.js';
import { type Layout, type Level, layoutFor } from './tables.js';

export interface LevelEntry {
  entry: WadEntry;
  chunks: Chunk[];
  layout: Layout;
}

/** Undefined if the entry is not a level, or is too damaged to tell. */
export function asLevel(entry: WadEntry, settings: WadSettings): LevelEntry | undefined {
  const chunks = attempt(() => readChunks(entry.bytes, chunkHeaderSizeOf(settings))) ?? [];
  const layout = layoutFor(chunks, engineOf(settings));
  return layout && { entry, chunks, layout };
}

const levelsOf = memoize((wad: DecodedAsset) => {
  const { settings, entries } = readDirectory(wad.bytes);
  const levels = entries.filter((entry) => asLevel(entry, settings));
  return {
    numbers: levels.map(({ index }) => index),
    numberAt: new Map(levels.map(({ bytes, index }) => [bytes.byteOffset, index])),
  };
});

export interface LevelFacts {
  /** Undefined for the level in a film. */
  number?: number;
  polygonCount: number;
  /** Of its map. A map of one level may yet be merged with others. */
  levelNumbers: readonly number[];
}

/** Of the level that an asset is, or is a chunk of. */
export function levelAround(asset: DecodedAsset | undefined): LevelFacts | undefined {
  if (asset?.format.kind !== 'level') return asset && levelAround(asset.container);
  const map = asset.container?.format.id === 'marathon/wad' ? levelsOf(asset.container) : undefined;
  return {
    number: map?.numberAt.get(asset.bytes.byteOffset),
    polygonCount: (asset.model as Level).polygons?.length ?? 0,
    levelNumbers: map?.numbers ?? [],
  };
}
