import { FormatError, object, optional, type Shape } from '../../../binary/index.js';
import { type AssetType, type DecodeContext, defineFormat, type Format } from '../../kit.js';
import {
  type ChunkItem,
  chunkHeaderSizeKey,
  chunkList,
  decodeChunks,
  encodeChunks,
  spelledOut,
} from '../files/chunk-list.js';
import { type Chunk, chunkTagged, readChunks, writeChunks } from '../files/chunks.js';
import { engineKey } from '../members.js';
import { checkLevel } from './level-checks.js';
import { previewLevel } from './overhead-preview.js';
import { damagedTable } from './rules.js';
import { checkEngine, LAYOUTS, type Layout, type Level, readTable, TABLE_KEYS, TAGS, tableBytes } from './tables.js';

const USUAL_CHUNK_HEADER = 16;

export type LevelModel = Level & { chunks: ChunkItem[] };

/** A table that cannot be read is left to be a raw member, so that the rest of the level can be edited. */
function readTables(chunks: readonly Chunk[], layout: Layout, context: DecodeContext) {
  const tables: Record<string, unknown> = {};
  const held = new Set<Chunk | undefined>();
  for (const key of TABLE_KEYS) {
    const chunk = chunkTagged(chunks, TAGS[key]);
    try {
      tables[key] = readTable(chunks, layout, key);
      held.add(chunk);
    } catch (error) {
      if (!(error instanceof FormatError) || !chunk || key === 'info') throw error;
      const offset = chunk.bytes.byteOffset - chunks[0].bytes.byteOffset + headerSizeIn(context);
      context.report(damagedTable, `the ${chunk.bytes.length} bytes of ${chunk.tag} are not whole records`, { offset });
    }
  }
  return { level: tables as Level, held };
}

const headerSizeIn = (context: Pick<DecodeContext, 'inherited'>) =>
  context.inherited(chunkHeaderSizeKey) ?? USUAL_CHUNK_HEADER;

function levelFormat(type: Pick<AssetType, 'id' | 'title'>, layout: Layout): Format<LevelModel> {
  const tables = Object.fromEntries(TABLE_KEYS.map((key) => [key, optional<unknown>(layout.tables[key])]));
  return defineFormat<LevelModel>({
    ...type,
    kind: 'level',
    previews: 'an overhead map as SVG and PNG',
    unverified: "JUICE's comment, and the short level information",
    model: object({ ...tables, info: layout.tables.info, chunks: chunkList }) as Shape<LevelModel>,

    async decode(bytes, context) {
      const chunks = readChunks(bytes, headerSizeIn(context));
      const { level, held } = readTables(chunks, layout, context);
      if (!level.info) throw new FormatError('damaged', `there is no ${TAGS.info} chunk`, { offset: 0 });
      previewLevel(level, context);
      context.provide(engineKey, layout.engine);
      const items = await decodeChunks(chunks, context, (chunk) => (held.has(chunk) ? undefined : { name: chunk.tag }));
      return { ...level, chunks: items };
    },

    async encode(model, context) {
      checkEngine(layout, context.inherited(engineKey));
      context.provide(engineKey, layout.engine);
      const chunks = await encodeChunks(model.chunks, context);
      const items = model.chunks.map(spelledOut);
      for (const key of TABLE_KEYS.filter((key) => model[key] !== undefined)) {
        const bytes = tableBytes(model, layout, key);
        const at = items.findIndex(({ tag, file }) => tag === TAGS[key] && file === undefined);
        if (at >= 0) chunks[at].bytes = bytes;
        else if (bytes.length > 0) chunks.push({ tag: TAGS[key], bytes });
      }
      return writeChunks(chunks, headerSizeIn(context));
    },

    ...(layout !== LAYOUTS.saved && { check: (model, context) => checkLevel(model, layout, context) }),
  });
}

export const LEVEL_FORMATS: ReadonlyMap<Layout, Format<LevelModel>> = new Map(
  (
    [
      [LAYOUTS.marathon2, 'marathon/level', 'Level of Marathon 2, Infinity or Aleph One'],
      [LAYOUTS.marathon1, 'marathon/m1-level', 'Level of Marathon 1'],
      [LAYOUTS.saved, 'marathon/saved-level', 'Level in a saved game'],
    ] as const
  ).map(([layout, id, title]) => [layout, levelFormat({ id, title }, layout)]),
);
