import { u32 } from '../../../binary/big-endian.js';
import { ByteReader, ByteWriter, damaged } from '../../../binary/index.js';
import {
  CHECKSUM_OFFSET,
  checksumOf,
  readDirectory,
  type WadEntry,
  type WadSettings,
  wadHeader,
  writeDirectoryEntry,
} from './wad-layout.js';

/**
 * The wad with other content in its entries, which are as many as before. Unlike `writeWad`, this keeps the order of the
 * entries in the file and whatever lies between them.
 */
export function spliceWad(original: Uint8Array, settings: WadSettings, entries: readonly WadEntry[]): Uint8Array {
  const old = readDirectory(original);
  const header = new ByteReader(original).read(wadHeader);
  const directoryAt = (offsets: readonly number[]) => {
    const writer = new ByteWriter();
    for (const [at, entry] of entries.entries()) writeDirectoryEntry(writer, entry, offsets[at], settings);
    return writer.finish();
  };
  const parts = old.entries.map(({ bytes }, at) => {
    const start = bytes.byteOffset - original.byteOffset;
    return { start, end: start + bytes.length, bytes: entries[at].bytes, offset: start };
  });
  const room = directoryAt(parts.map(() => 0));
  const directory = { start: header.directoryOffset, end: old.end, bytes: room, offset: 0 };

  const writer = new ByteWriter(original.length);
  let copied = 0;
  for (const part of [...parts, directory].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (part.start < Math.max(copied, wadHeader.size)) {
      if (part.bytes.length === 0) continue;
      throw damaged('two parts of the wad overlap', part.start);
    }
    part.offset = writer.put(original.subarray(copied, part.start)).offset;
    writer.put(part.bytes);
    copied = part.end;
  }
  writer.put(original.subarray(copied));
  writer.bytes.set(directoryAt(parts.map(({ offset }) => offset)), directory.offset);
  writer.patch(0, wadHeader, { ...header, ...settings, directoryOffset: directory.offset });
  if (old.checksum === checksumOf(original.subarray(0, old.end)))
    writer.patch(CHECKSUM_OFFSET, u32, checksumOf(writer.bytes.subarray(0, directory.offset + room.length)));
  return writer.finish();
}
