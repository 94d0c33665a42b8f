// A wad as bytes: a header, the entries, and their directory.
import { crc32 } from 'node:zlib';
import { i16, u16, u32 } from '../../../binary/big-endian.js';
import {
  ByteReader,
  ByteWriter,
  damaged,
  described,
  doesNotFit,
  junk,
  macRoman,
  named,
  paddedText,
  record,
  unsupported,
  usually,
  type Value,
  within,
} from '../../../binary/index.js';
import { SHORT_CHUNK_HEADER } from './chunks.js';

export const WAD_VERSIONS = [0, 1, 2, 4];
export const CHECKSUM_OFFSET = 68;

export const wadHeader = record(
  {
    wadVersion: described('0 and 1 have short chunk headers and no entry indexes; 2 and 4 have both.', u16),
    dataVersion: described('Whose map records it holds.', named(u16, ['marathon1', 'marathon2', 'infinity'])),
    ...paddedText('originalName', 64, macRoman),
    checksum: u32,
    directoryOffset: u32,
    entryCount: i16,
    menuDataSize: described('74 in a merged map, whose directory names the levels for the menus; else 0.', i16),
    chunkHeaderSize: i16,
    directoryEntrySize: i16,
    parentChecksum: described("In a saved game, its map's checksum.", usually(0, u32)),
    junk: junk(40),
  },
  128,
);

export type WadHeader = Value<typeof wadHeader>;

/** The fields that do not follow from the entries. */
export type WadSettings = Omit<WadHeader, 'checksum' | 'directoryOffset' | 'entryCount'>;

export interface WadEntry {
  /** The level's number, or a resource's id. */
  index: number;
  bytes: Uint8Array;
  /** What the directory holds after the offset, length and index. */
  menuData: Uint8Array;
}

export interface Wad {
  settings: WadSettings;
  /** Set where the stored one is not the CRC. Films and saved games name their map by it, so it is kept. */
  fixedChecksum?: number;
  entries: WadEntry[];
  /** Some editors write over a longer file without cutting it. */
  staleTail: Uint8Array;
}

export const hasIndexes = ({ wadVersion }: WadSettings) => wadVersion >= 2;

export const chunkHeaderSizeOf = (settings: WadSettings) =>
  hasIndexes(settings) ? settings.chunkHeaderSize : SHORT_CHUNK_HEADER;

export const engineOf = ({ dataVersion }: WadSettings) =>
  dataVersion === 'marathon1' || dataVersion === 0 ? 'marathon1' : 'marathon2';

export const menuDataSizeOf = (settings: WadSettings) =>
  (settings.wadVersion === 0 ? 0 : settings.menuDataSize) +
  (hasIndexes(settings) ? settings.directoryEntrySize - 10 : 0);

/** The first size that the engine could not work with. */
function impossibleSize(settings: WadSettings): { key: string; message: string } | undefined {
  const least = [
    ['menuDataSize', settings.wadVersion > 0 ? 0 : i16.min],
    ['chunkHeaderSize', hasIndexes(settings) ? SHORT_CHUNK_HEADER : i16.min],
    ['directoryEntrySize', hasIndexes(settings) ? 10 : i16.min],
  ] as const;
  const [key, limit] = least.find(([key, limit]) => settings[key] < limit) ?? [];
  return key && { key, message: `${settings[key]} is too small; the limit is ${limit}` };
}

export function checksumOf(wad: Uint8Array): number {
  const start = crc32(new Uint8Array(u32.size), crc32(wad.subarray(0, CHECKSUM_OFFSET)));
  return crc32(wad.subarray(CHECKSUM_OFFSET + u32.size), start);
}

export function readDirectory(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const { checksum, directoryOffset, entryCount, ...settings } = reader.read(wadHeader);
  if (!WAD_VERSIONS.includes(settings.wadVersion))
    throw unsupported(`wad version ${settings.wadVersion} is not known`, 0);
  const problem = impossibleSize(settings);
  if (problem) throw damaged(problem.message, 78, [problem.key]);
  if (entryCount < 0) throw damaged(`the count of entries is ${entryCount}`, 76);
  if (directoryOffset < wadHeader.size || directoryOffset > bytes.length)
    throw damaged(`the directory cannot start at ${directoryOffset}: the file has ${bytes.length} bytes`, 72);
  reader.seek(directoryOffset);
  let total = 0;
  const entries = Array.from({ length: entryCount }, (_, at) =>
    within(['members', at], (): WadEntry => {
      const place = reader.offset;
      const [offset, length] = [u32.read(reader), u32.read(reader)];
      total += length;
      if (offset + length > bytes.length)
        throw damaged(`the entry ends at ${offset + length}, past the ${bytes.length} bytes there are`, place);
      if (total > bytes.length) throw damaged('the entries overlap', place);
      const index = hasIndexes(settings) ? i16.read(reader) : at;
      return { index, bytes: bytes.subarray(offset, offset + length), menuData: reader.take(menuDataSizeOf(settings)) };
    }),
  );
  return { settings, checksum, entries, end: reader.offset };
}

export function readWad(bytes: Uint8Array): Wad {
  const { settings, checksum, entries, end } = readDirectory(bytes);
  const fixedChecksum = checksum === checksumOf(bytes.subarray(0, end)) ? undefined : checksum;
  return { settings, fixedChecksum, entries, staleTail: bytes.subarray(end) };
}

export function checkSettings(settings: WadSettings): void {
  if (!WAD_VERSIONS.includes(settings.wadVersion))
    throw doesNotFit(`the version must be one of ${WAD_VERSIONS.join(', ')}`, { path: ['wadVersion'] });
  const problem = impossibleSize(settings);
  if (problem) throw doesNotFit(problem.message, { path: [problem.key] });
}

export function writeDirectoryEntry(writer: ByteWriter, entry: WadEntry, offset: number, settings: WadSettings): void {
  writer.write(u32, offset).write(u32, entry.bytes.length);
  if (hasIndexes(settings)) writer.write(i16, entry.index);
  writer.put(entry.menuData);
}

export function writeWad({ settings, fixedChecksum, entries, staleTail }: Wad): Uint8Array {
  const directoryOffset = entries.reduce((sum, { bytes }) => sum + bytes.length, wadHeader.size);
  const writer = new ByteWriter(directoryOffset + entries.length * (10 + menuDataSizeOf(settings)) + staleTail.length);
  writer.write(wadHeader, { ...settings, checksum: 0, directoryOffset, entryCount: entries.length });
  for (const { bytes } of entries) writer.put(bytes);
  let offset = wadHeader.size;
  for (const [at, entry] of entries.entries()) {
    if (!hasIndexes(settings) && entry.index !== at)
      throw doesNotFit(`a wad of version ${settings.wadVersion} numbers its entries by position`, {
        path: ['members', at, 'index'],
      });
    writeDirectoryEntry(writer, entry, offset, settings);
    offset += entry.bytes.length;
  }
  writer.patch(CHECKSUM_OFFSET, u32, fixedChecksum ?? checksumOf(writer.finish()));
  return writer.put(staleTail).finish();
}
