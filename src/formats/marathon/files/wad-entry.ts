// An entry as its wad's model lists it.
import { attempt, doesNotFit, object, optional, type Value } from '../../../binary/index.js';
import { type DecodeContext, type EncodeContext, memberRef, type NamedBytes } from '../../kit.js';
import { LEVEL_FORMATS } from '../maps/level.js';
import { LAYOUTS, layoutFor, readTable } from '../maps/tables.js';
import { engineKey, resourceName } from '../members.js';
import { chunkHeaderSizeKey, chunkList, decodeChunks, encodeChunks } from './chunk-list.js';
import { type Chunk, readChunks, writeChunks } from './chunks.js';
import { chunkHeaderSizeOf, engineOf, type WadEntry, type WadSettings } from './wad-layout.js';

/** A level is an asset of its own, in `file`. Any other entry lists its `chunks`. */
export const entryContent = object({ file: optional(memberRef.fields.file), chunks: optional(chunkList) });

export type EntryContent = Value<typeof entryContent>;

/** The chunks that stand in for a resource, and its type. */
const RESOURCE_TYPES = new Map([
  ['PICT', 'PICT'],
  ['pict', 'pict'],
  ['clut', 'clut'],
  ['snd ', 'snd '],
  ['text', 'TEXT'],
  ['TEXT', 'TEXT'],
]);

export const isResource = ({ tag }: Chunk) => RESOURCE_TYPES.has(tag);

function memberName({ tag }: Chunk, index: number): string {
  const type = RESOURCE_TYPES.get(tag);
  return type ? resourceName(type, index) : tag;
}

export function resourcesOf({ bytes, index }: WadEntry, settings: WadSettings): NamedBytes[] {
  const chunks = attempt(() => readChunks(bytes, chunkHeaderSizeOf(settings))) ?? [];
  return chunks
    .filter((chunk) => isResource(chunk) && chunk.bytes.length > 0)
    .map((chunk) => ({ name: memberName(chunk, index), bytes: chunk.bytes }));
}

function provideLayout(settings: WadSettings, context: DecodeContext | EncodeContext): void {
  context.provide(engineKey, engineOf(settings));
  context.provide(chunkHeaderSizeKey, chunkHeaderSizeOf(settings));
}

/** Also for the saved game in a film, which is one entry with no directory. */
export async function decodeEntry(
  { bytes, index }: Pick<WadEntry, 'bytes' | 'index'>,
  settings: WadSettings,
  context: DecodeContext,
): Promise<EntryContent> {
  provideLayout(settings, context);
  const chunks = attempt(() => readChunks(bytes, chunkHeaderSizeOf(settings)));
  // An entry whose chain is broken is read as a level too, which reports the damage and keeps its bytes.
  const layout = chunks ? layoutFor(chunks, engineOf(settings)) : LAYOUTS[engineOf(settings)];
  if (layout || !chunks) {
    const label = `level-${`${index}`.padStart(2, '0')}`;
    const name = chunks && layout && attempt(() => readTable(chunks, layout, 'info'))?.name;
    return context.member(name || label, bytes, { label, format: layout && LEVEL_FORMATS.get(layout) });
  }
  const memberOf = (chunk: Chunk) => {
    const name = memberName(chunk, index);
    return { name, label: isResource(chunk) || index === 0 ? [name] : [`entry-${index}`, name] };
  };
  return { chunks: await decodeChunks(chunks, context, memberOf) };
}

export async function encodeEntry(
  { file, chunks }: EntryContent,
  settings: WadSettings,
  context: EncodeContext,
): Promise<Uint8Array> {
  provideLayout(settings, context);
  if (chunks && file === undefined)
    return writeChunks(await encodeChunks(chunks, context), chunkHeaderSizeOf(settings));
  if (file !== undefined && !chunks) return context.member({ file });
  throw doesNotFit('an entry has either a "file" or a list of "chunks"');
}
