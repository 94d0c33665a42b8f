// How a model lists an entry's chunks.
import { described, fromHex, hex, listOf, object, optional, toHex, union, type Value } from '../../../binary/index.js';
import { type DecodeContext, defineKey, type EncodeContext, memberRef } from '../../kit.js';
import { entryChunksKey } from '../members.js';
import { adoptersOf } from './adopters.js';
import { type Chunk, fourLetters } from './chunks.js';

const chunkItem = object({
  tag: fourLetters,
  file: optional(memberRef.fields.file),
  headerJunk: optional(hex),
  gapJunk: optional(hex),
});

export const chunkList = described(
  'In the order of the file. A chunk with no file is empty, unless this model holds its records.',
  listOf(union(fourLetters, chunkItem)),
);

export type ChunkItem = Value<typeof chunkList>[number];

/** The size of the chunk headers in the wad that holds an entry. */
export const chunkHeaderSizeKey = defineKey<number>('chunk header size');

export const spelledOut = (item: ChunkItem) => (typeof item === 'string' ? { tag: item } : item);

/** `memberOf` says under what name and path a chunk becomes a member, or undefined if the model holds it. */
export async function decodeChunks(
  chunks: readonly Chunk[],
  context: DecodeContext,
  memberOf: (chunk: Chunk) => { name: string; label?: string[] } | undefined,
): Promise<ChunkItem[]> {
  context.provide(entryChunksKey, new Map(chunks.toReversed().map(({ tag, bytes }) => [tag, bytes])));
  const items: ChunkItem[] = [];
  for (const chunk of chunks) {
    const { tag, bytes, headerJunk, gap } = chunk;
    const member = bytes.length > 0 ? memberOf(chunk) : undefined;
    const details = {
      ...(member && (await context.member(member.name, bytes, { label: member.label }))),
      ...(headerJunk && { headerJunk: toHex(headerJunk) }),
      ...(gap && { gapJunk: toHex(gap) }),
    };
    items.push(Object.keys(details).length > 0 ? { tag, ...details } : tag);
  }
  return items;
}

/** A chunk with no file comes back empty. */
export async function encodeChunks(items: readonly ChunkItem[], context: EncodeContext): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for (const { tag, file, headerJunk, gapJunk } of items.map(spelledOut)) {
    const bytes = file === undefined ? new Uint8Array() : await context.member({ file }, ...adoptersOf(tag));
    chunks.push({ tag, bytes, headerJunk: fromHex(headerJunk), gap: fromHex(gapJunk) });
  }
  return chunks;
}
