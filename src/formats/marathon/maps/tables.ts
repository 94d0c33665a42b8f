// The chunks that a level's model holds itself, and how their layouts differ from one game to another.
import { i16 } from '../../../binary/big-endian.js';
import {
  type Codec,
  described,
  doesNotFit,
  named,
  type ObjectOf,
  readAll,
  toBytes,
  toEnd,
  within,
} from '../../../binary/index.js';
import { type Chunk, chunkTagged } from '../files/chunks.js';
import { ambientSound, annotation, liquid, randomSound } from './ambience.js';
import { endpoint, line, plainPoint, sideOf } from './geometry.js';
import { comment, editorName, environment, infoOf } from './info.js';
import { light, marathon1Light, savedLight } from './lights.js';
import { MARATHON1_SUBTYPES, SUBTYPES } from './object-names.js';
import { objectOf } from './objects.js';
import { placementOf } from './placement.js';
import { mergedPlatform, platformOf, platformType } from './platforms.js';
import { polygonOf } from './polygon.js';
import { MARATHON1_POLYGON_TYPES, PANEL_TYPES, POLYGON_TYPES } from './surface-names.js';

export const TAGS = {
  info: 'Minf',
  editorName: 'NAME',
  comment: 'JUCE',
  annotations: 'NOTE',
  objects: 'OBJS',
  placement: 'plac',
  platforms: 'plat',
  mergedPlatforms: 'PLAT',
  lights: 'LITE',
  liquids: 'medi',
  ambientSounds: 'ambi',
  randomSounds: 'bonk',
  polygons: 'POLY',
  sides: 'SIDS',
  lines: 'LINS',
  points: 'PNTS',
  endpoints: 'EPNT',
  derivedIndexes: 'iidx',
} as const;

export type TableKey = keyof typeof TAGS;

export const TABLE_KEYS = Object.keys(TAGS) as TableKey[];

function layoutOf(engine: 'marathon1' | 'marathon2', lightRecord: Codec<object>) {
  const isFirst = engine === 'marathon1';
  const subtypes = isFirst ? MARATHON1_SUBTYPES : SUBTYPES;
  // Marathon 1 numbers these in its own way.
  const laterOnly = (names: Codec<string | number>): Codec<string | number> => (isFirst ? i16 : names);
  const records = {
    object: objectOf(subtypes),
    side: sideOf(laterOnly(named(i16, PANEL_TYPES))),
    polygon: polygonOf(isFirst ? MARATHON1_POLYGON_TYPES : POLYGON_TYPES),
    platform: platformOf(laterOnly(platformType)),
    light: lightRecord,
  };
  const tables = {
    info: infoOf(laterOnly(environment)),
    editorName: described("Marathon 1's second copy of the name, which the game ignores.", editorName),
    comment,
    annotations: toEnd(annotation),
    objects: toEnd(records.object),
    placement: placementOf(subtypes),
    platforms: toEnd(records.platform),
    mergedPlatforms: described('Forge writes these in place of platforms when it merges.', toEnd(mergedPlatform)),
    lights: toEnd(records.light),
    liquids: toEnd(liquid),
    ambientSounds: toEnd(ambientSound),
    randomSounds: toEnd(randomSound),
    polygons: toEnd(records.polygon),
    sides: toEnd(records.side),
    lines: toEnd(line),
    points: toEnd(plainPoint),
    endpoints: described('Forge writes these in place of points when it merges.', toEnd(endpoint)),
    derivedIndexes: described('The lists that derived fields point into.', toEnd(i16)),
  };
  return { engine, subtypes, records, tables };
}

export type Layout = ReturnType<typeof layoutOf>;

type Tables = ObjectOf<Layout['tables']>;

/** A level has only the tables whose chunks it has. */
export type Level = Pick<Tables, 'info'> & Partial<Tables>;

export const LAYOUTS = {
  marathon1: layoutOf('marathon1', marathon1Light),
  marathon2: layoutOf('marathon2', light),
  saved: layoutOf('marathon2', savedLight),
};

/** Undefined if the entry is not a level. */
export function layoutFor(chunks: readonly Chunk[], engine: Layout['engine']): Layout | undefined {
  const has = (tag: string) => Boolean(chunkTagged(chunks, tag)?.bytes.length);
  if (!has(TAGS.info)) return undefined;
  return has('plyr') && engine === 'marathon2' ? LAYOUTS.saved : LAYOUTS[engine];
}

/** Undefined if the level lacks the chunk, or has an empty one where a single record belongs. */
export function readTable<K extends TableKey>(chunks: readonly Chunk[], layout: Layout, key: K): Tables[K] | undefined {
  const codec: Codec<unknown> = layout.tables[key];
  const bytes = chunkTagged(chunks, TAGS[key])?.bytes;
  if (!bytes || (bytes.length === 0 && codec.schema.type !== 'array')) return undefined;
  return within([key], () => readAll(codec, bytes)) as Tables[K];
}

export const tableBytes = (level: Level, layout: Layout, key: TableKey): Uint8Array =>
  within([key], () => toBytes<unknown>(layout.tables[key], level[key]));

export function checkEngine(layout: Layout, engine: Layout['engine'] | undefined): void {
  if (engine === undefined || engine === layout.engine) return;
  const [own, other] = engine === 'marathon1' ? ['Marathon 2', 'Marathon 1'] : ['Marathon 1', 'Marathon 2'];
  throw doesNotFit(`a level of ${own} cannot go into a map whose dataVersion is that of ${other}`);
}
