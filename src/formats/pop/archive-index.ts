import {
  attempt,
  ByteReader,
  counted,
  cp437,
  damaged,
  fixedText,
  memoize,
  record,
  unsupported,
} from '../../binary/index.js';
import { u16, u32 } from '../../binary/little-endian.js';

export const header = record({ indexOffset: u32, indexSize: u16 });

const entry = record({ id: u16, offset: u32, size: u16 });

export const index = counted(u16, entry);

/** The index's size must fit the header. */
export const MOST_RESOURCES = Math.floor((u16.max - u16.size) / entry.size);

export interface Resource {
  id: number;
  bytes: Uint8Array;
}

export interface StoredResource extends Resource {
  /** Of the checksum, which the data follows. */
  offset: number;
  /** Where the index says that the data ends. `bytes` is cut short if that is past the end of the file. */
  end: number;
}

export interface ArchiveIndex {
  offset: number;
  end: number;
  resources: StoredResource[];
}

const sequelTables = counted(u16, record({ tag: fixedText(4, cp437), offset: u16 }));
const SEQUEL_ENTRY_SIZE = 11;

function indexBytes(bytes: Uint8Array): ByteReader {
  const reader = new ByteReader(bytes);
  const { indexOffset, indexSize } = reader.read(header);
  if (indexOffset < header.size) throw damaged(`the index cannot start at ${indexOffset}, inside the header`, 0);
  return reader.seek(indexOffset).section(indexSize);
}

/** The sequel has the same header, but its index is a list of tables, one for each type of resource. */
export const isSequel = (bytes: Uint8Array) =>
  attempt(() => {
    const reader = indexBytes(bytes);
    const start = reader.offset;
    const tables = reader.read(sequelTables);
    const listEnd = reader.offset - start;
    const counts = tables.map(({ offset }) => reader.seek(start + offset).read(u16));
    const ends = tables.map(({ offset }, at) => start + offset + u16.size + counts[at] * SEQUEL_ENTRY_SIZE);
    const offsets = tables.map(({ offset }) => offset);
    return counts.some(Boolean) && Math.min(...offsets) === listEnd && Math.max(...ends) <= reader.end;
  }) === true && !hasOwnIndex(bytes);

function hasOwnIndex(bytes: Uint8Array): boolean {
  const reader = indexBytes(bytes);
  return reader.remaining === u16.size + reader.peek(u16) * entry.size;
}

export function readIndex(bytes: Uint8Array): ArchiveIndex {
  if (isSequel(bytes)) throw unsupported('this is an archive of Prince of Persia 2, which has another index', 0);
  const reader = indexBytes(bytes);
  const { offset, end } = reader;
  if (!hasOwnIndex(bytes)) {
    throw damaged(`an index of ${end - offset} bytes does not list ${reader.peek(u16)} resources`, offset, ['members']);
  }
  const resources = reader.read(index, 'members').map(({ id, offset, size }) => {
    const end = offset + 1 + size;
    return { id, offset, end, bytes: bytes.subarray(offset + 1, end) };
  });
  return { offset, end, resources };
}

/** The game takes the first of two resources with one id. */
export const byId = (resources: readonly Resource[]): ReadonlyMap<number, Uint8Array> =>
  new Map(resources.toReversed().map(({ id, bytes }) => [id, bytes]));

/** A sibling's resources; none if it is damaged. */
export const resourcesIn = memoize((bytes: Uint8Array) => byId(attempt(() => readIndex(bytes).resources) ?? []));

export function checksumOf(bytes: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at++) sum += bytes[at];
  return ~sum & 255;
}
