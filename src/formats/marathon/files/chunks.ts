// One entry of a wad: a chain of tagged chunks.
import { u32 } from '../../../binary/big-endian.js';
import { ByteReader, ByteWriter, damaged, fixedText, isZero, macRoman, within } from '../../../binary/index.js';

export interface Chunk {
  tag: string;
  bytes: Uint8Array;
  /** The rest of a header longer than 12 bytes, unless it is all zeros. */
  headerJunk?: Uint8Array;
  /** What lies between its end and the next chunk. */
  gap?: Uint8Array;
}

export const SHORT_CHUNK_HEADER = 12;

export const fourLetters = fixedText(4, macRoman);

export function readChunks(entry: Uint8Array, headerSize: number): Chunk[] {
  const reader = new ByteReader(entry);
  const chunks: Chunk[] = [];
  while (reader.remaining > 0) {
    within(['chunks', chunks.length], () => {
      const start = reader.offset;
      const [tag, next, length] = [fourLetters.read(reader), u32.read(reader), u32.read(reader)];
      const headerJunk = reader.take(headerSize - SHORT_CHUNK_HEADER);
      const bytes = reader.take(length);
      if (next !== 0 && (next < reader.offset || next >= entry.length))
        throw damaged(`the chunk after ${JSON.stringify(tag)} cannot start at ${next}`, start + 4);
      const gap = reader.take((next || entry.length) - reader.offset);
      chunks.push({ tag, bytes, ...(!isZero(headerJunk) && { headerJunk }), ...(gap.length > 0 && { gap }) });
    });
  }
  return chunks;
}

export function writeChunks(chunks: readonly Chunk[], headerSize: number): Uint8Array {
  const sizeOf = ({ bytes, gap }: Chunk) => headerSize + bytes.length + (gap?.length ?? 0);
  const writer = new ByteWriter(chunks.reduce((sum, chunk) => sum + sizeOf(chunk), 0));
  for (const [at, chunk] of chunks.entries()) {
    const next = at === chunks.length - 1 ? 0 : writer.offset + sizeOf(chunk);
    writer.write(fourLetters, chunk.tag, 'chunks', at).write(u32, next).write(u32, chunk.bytes.length);
    const room = headerSize - SHORT_CHUNK_HEADER;
    const junk = chunk.headerJunk?.subarray(0, room) ?? [];
    writer.put(junk).reserve(room - junk.length);
    writer.put(chunk.bytes).put(chunk.gap ?? []);
  }
  return writer.finish();
}

/** Where a tag is repeated, the engine takes the first. */
export const chunkTagged = (chunks: readonly Chunk[], tag: string) => chunks.find((chunk) => chunk.tag === tag);
