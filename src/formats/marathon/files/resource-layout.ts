// A resource fork as bytes: a header, the resources' data, and a map of them.
import { i16, u8, u16, u24, u32 } from '../../../binary/big-endian.js';
import {
  array,
  ByteReader,
  ByteWriter,
  countedText,
  damaged,
  described,
  doesNotFit,
  flags,
  fromHex,
  hex,
  integer,
  junk,
  macRoman,
  object,
  optional,
  record,
  sameBytes,
  toBytes,
  toHex,
  trailingJunk,
  usually,
  type Value,
  within,
} from '../../../binary/index.js';
import { fourLetters } from './chunks.js';

export const forkHeader = record({ dataOffset: u32, mapOffset: u32, dataLength: u32, mapLength: u32 });
export const DATA_OFFSET = 256;
const TYPE_LIST_OFFSET = 28;
const NO_NAME = 0xffff;

const headerJunk = junk(DATA_OFFSET - forkHeader.size);
const pascalText = countedText(u8, macRoman);
const mapHead = record({ mapJunk: junk(6), attributes: usually(0, u16), typeList: u16, nameList: u16 });
const typeEntry = record({ type: fourLetters, lastIndex: u16, references: u16 });
const attributes = flags(u8, { changed: 2, preload: 4, protected: 8, locked: 16, purgeable: 32, systemHeap: 64 });
const reference = record({ id: i16, nameOffset: u16, attributes, dataOffset: u24, junk: junk(4) });

export const resourceDetails = object({
  type: fourLetters,
  id: i16,
  name: optional(pascalText),
  attributes: optional(attributes),
  junk: reference.fields.junk,
  dataOrder: optional(described('Where its bytes lie among the others, if not as listed.', integer(0))),
  nameOrder: optional(described('Likewise its name.', integer(0))),
  gapJunk: optional(described('Dead bytes before its own.', hex)),
});

export const forkDetails = object({
  attributes: mapHead.fields.attributes,
  headerJunk,
  gapJunk: optional(described('Dead bytes before the map.', hex)),
  headerCopy: optional(described("The map's first 16 bytes, where they do not repeat the header.", junk(16))),
  mapJunk: mapHead.fields.mapJunk,
  trailingJunk,
});

export type Resource = Value<typeof resourceDetails> & { bytes: Uint8Array };

export type Fork = Value<typeof forkDetails> & { resources: Resource[] };

type OrderKey = 'dataOrder' | 'nameOrder';

/** A resource, and where its data or name starts. */
type Located = [resource: Resource, offset: number];

/** Sorts by offset, and records the order in the resources unless it is that of the list. */
function noteOrder(located: Located[], key: OrderKey): Located[] {
  const sorted = located.toSorted((a, b) => a[1] - b[1]);
  if (sorted.some((each, at) => each !== located[at]))
    for (const [at, [resource]] of sorted.entries()) resource[key] = at;
  return sorted;
}

const inOrder = (resources: readonly Resource[], key: OrderKey) =>
  resources.toSorted((a, b) => (a[key] ?? Number.MAX_SAFE_INTEGER) - (b[key] ?? Number.MAX_SAFE_INTEGER));

function readReferences(map: ByteReader, typeList: number) {
  const typeCount = (map.seek(typeList).read(u16) + 1) & 0xffff;
  let room = (map.end - typeList) / reference.size;
  return map.read(array(typeEntry, typeCount), 'types').flatMap(({ type, lastIndex, references }) => {
    room -= lastIndex + 1;
    if (room < 0) throw damaged('the map lists more resources than it has room for', typeList);
    const entries = map.seek(typeList + references).read(array(reference, lastIndex + 1), type);
    return entries.map((entry) => ({ type, ...entry }));
  });
}

export function readFork(bytes: Uint8Array): Fork {
  const reader = new ByteReader(bytes);
  const { dataOffset, mapOffset, dataLength, mapLength } = reader.read(forkHeader);
  const data = new ByteReader(bytes, dataOffset, dataOffset + dataLength);
  const map = within(['map'], () => new ByteReader(bytes, mapOffset, mapOffset + mapLength));
  const headerCopy = map.take(forkHeader.size);
  const { typeList, nameList, ...head } = map.read(mapHead, 'map');
  const [bodies, names]: Located[][] = [[], []];
  const resources = readReferences(map, mapOffset + typeList).map((entry, at) =>
    within(['members', at], () => {
      const { type, id, nameOffset, attributes, junk } = entry;
      const name = nameOffset === NO_NAME ? undefined : map.seek(mapOffset + nameList + nameOffset).read(pascalText);
      const body = data.take(data.seek(dataOffset + entry.dataOffset).read(u32));
      const resource = {
        type,
        id,
        name,
        attributes: attributes.length > 0 ? attributes : undefined,
        junk,
        bytes: body,
      };
      bodies.push([resource, dataOffset + entry.dataOffset]);
      if (name !== undefined) names.push([resource, nameOffset]);
      return resource;
    }),
  );
  noteOrder(names, 'nameOrder');
  let end = dataOffset;
  const gapUpTo = (offset: number) => (offset > end ? toHex(bytes.subarray(end, offset)) : undefined);
  for (const [resource, offset] of noteOrder(bodies, 'dataOrder')) {
    resource.gapJunk = gapUpTo(offset);
    end = Math.max(end, offset + u32.size + resource.bytes.length);
  }
  return {
    ...head,
    headerJunk: dataOffset >= DATA_OFFSET ? reader.read(headerJunk) : undefined,
    gapJunk: gapUpTo(data.end),
    headerCopy: sameBytes(headerCopy, bytes.subarray(0, forkHeader.size)) ? undefined : toHex(headerCopy),
    trailingJunk: reader.seek(Math.max(map.end, data.end)).read(trailingJunk),
    resources,
  };
}

function writeData(writer: ByteWriter, resources: readonly Resource[]): Map<Resource, number> {
  const offsets = new Map<Resource, number>();
  for (const resource of inOrder(resources, 'dataOrder')) {
    const offset = writer.put(fromHex(resource.gapJunk)).offset - DATA_OFFSET;
    if (offset > u24.max) {
      throw doesNotFit(`it would start ${offset} bytes into the fork; the limit is ${u24.max}`, {
        path: ['members', resources.indexOf(resource)],
      });
    }
    offsets.set(resource, offset);
    writer.write(u32, resource.bytes.length).put(resource.bytes);
  }
  return offsets;
}

/** All of the map but its copy of the header. */
function mapBytes(fork: Fork, dataOffsets: ReadonlyMap<Resource, number>): Uint8Array {
  const { resources } = fork;
  const place = (resource: Resource) => ['members', positions.get(resource) ?? 0];
  const positions = new Map(resources.map((resource, at) => [resource, at]));
  const names = new ByteWriter();
  const nameOffsets = new Map<Resource, number>();
  for (const resource of inOrder(resources, 'nameOrder')) {
    if (resource.name === undefined) continue;
    nameOffsets.set(resource, names.offset);
    names.write(pascalText, resource.name, ...place(resource), 'name');
  }
  const byType = new Map<string, Resource[]>(resources.map(({ type }) => [type, []]));
  for (const resource of resources) byType.get(resource.type)?.push(resource);
  let references = u16.size + byType.size * typeEntry.size;
  const nameList = TYPE_LIST_OFFSET + references + resources.length * reference.size;
  if (nameList > u16.max)
    throw doesNotFit(`the map of the resources takes ${nameList} bytes; the limit is ${u16.max}`, {
      path: ['members'],
    });
  const writer = new ByteWriter().write(mapHead, { ...fork, typeList: TYPE_LIST_OFFSET, nameList });
  writer.write(u16, (byType.size - 1) & 0xffff);
  for (const [type, group] of byType) {
    writer.write(typeEntry, { type, lastIndex: group.length - 1, references }, ...place(group[0]));
    references += group.length * reference.size;
  }
  for (const resource of [...byType.values()].flat()) {
    const offsets = { nameOffset: nameOffsets.get(resource) ?? NO_NAME, dataOffset: dataOffsets.get(resource) ?? 0 };
    writer.write(reference, { ...resource, attributes: resource.attributes ?? [], ...offsets }, ...place(resource));
  }
  return writer.put(names.finish()).finish();
}

export function writeFork(fork: Fork): Uint8Array {
  const writer = new ByteWriter();
  writer.reserve(forkHeader.size);
  const dataOffsets = writeData(writer.write(headerJunk, fork.headerJunk, 'headerJunk'), fork.resources);
  const mapOffset = writer.put(fromHex(fork.gapJunk)).offset;
  const map = mapBytes(fork, dataOffsets);
  const header = {
    dataOffset: DATA_OFFSET,
    mapOffset,
    dataLength: mapOffset - DATA_OFFSET,
    mapLength: forkHeader.size + map.length,
  };
  writer.patch(0, forkHeader, header);
  writer.write(junk(forkHeader.size), fork.headerCopy ?? toHex(toBytes(forkHeader, header)), 'headerCopy');
  return writer.put(map).write(trailingJunk, fork.trailingJunk).finish();
}
