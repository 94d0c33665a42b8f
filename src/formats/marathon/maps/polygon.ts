import { i16, i32, u16 } from '../../../binary/big-endian.js';
import {
  asBuffer,
  type Codec,
  described,
  doesNotFit,
  flags,
  fromHex,
  type Hex,
  hex,
  integer,
  isZero,
  junk,
  listOf,
  named,
  optional,
  record,
  type Value,
} from '../../../binary/index.js';
import { index, worldDistance } from '../numbers.js';
import { derived, numberedRecord, point, texture, transferMode } from './fields.js';
import type { PolygonType } from './surface-names.js';

const SIZE = 128;
export const MOST_CORNERS = 8;
const COUNT_OFFSET = 6;
/** Where each list with a slot for every corner starts. */
const LISTS = { endpoints: 8, lines: 24, adjacentPolygons: 68, sides: 92 };

const countIn = (view: DataView, start: number) => Math.min(MOST_CORNERS, view.getUint16(start + COUNT_OFFSET));

const cornerCount: Codec<number | undefined> = {
  ...optional(described('Only where the stored count is impossible.', integer(MOST_CORNERS + 1, u16.max))),
  size: u16.size,
  read(reader) {
    const count = u16.read(reader);
    return count > MOST_CORNERS ? count : undefined;
  },
  write: (writer, count) => u16.write(writer, count ?? 0),
};

/** The slots in use. The list of endpoints sets their count. */
const perCorner = <T>(list: keyof typeof LISTS, item: Codec<T>): Codec<T[]> => ({
  ...listOf(item, { maxItems: MOST_CORNERS }),
  size: MOST_CORNERS * item.size,
  read(reader) {
    const count = countIn(reader.view, reader.offset - LISTS[list]);
    const items: T[] = [];
    while (items.length < count) items.push(item.read(reader));
    reader.skip((MOST_CORNERS - count) * item.size);
    return items;
  },
  write(writer, items) {
    const start = writer.offset - LISTS[list];
    if (list === 'endpoints' && countIn(writer.view, start) === 0)
      writer.patch(start + COUNT_OFFSET, u16, items.length);
    const count = countIn(writer.view, start);
    if (items.length !== count) throw doesNotFit(`there are ${items.length} entries for ${count} corners`);
    for (const each of items) item.write(writer, each);
    writer.reserve((MOST_CORNERS - count) * item.size);
  },
});

function spareSlots(view: DataView, start: number): [from: number, to: number][] {
  const used = countIn(view, start) * i16.size;
  return Object.values(LISTS).map((list) => [start + list + used, start + list + MOST_CORNERS * i16.size]);
}

/** What the lists hold past the last corner. It is dropped when the number of corners changes. */
const slotJunk: Codec<Hex | undefined> = {
  ...optional(hex),
  size: 0,
  read({ bytes, view, offset }) {
    const spare = spareSlots(view, offset - SIZE);
    if (spare.every(([from, to]) => isZero(bytes, from, to))) return undefined;
    const buffer = asBuffer(bytes);
    return spare.map(([from, to]) => buffer.toString('hex', from, to)).join('');
  },
  write({ bytes, view, offset }, value) {
    if (value === undefined) return;
    const [stale, spare] = [fromHex(value), spareSlots(view, offset - SIZE)];
    const length = spare[0][1] - spare[0][0];
    if (stale.length !== length * spare.length) return;
    for (const [at, [from]] of spare.entries()) bytes.set(stale.subarray(at * length, (at + 1) * length), from);
  },
};

const floorAndCeiling = <T>(codec: Codec<T>) => record({ floor: codec, ceiling: codec });

export const polygonOf = (types: readonly PolygonType[]) =>
  numberedRecord(
    {
      type: named(i16, types),
      flags: flags(u16, { detached: 0x4000 }),
      permutation: described('A team, platform, light, polygon or level, by the type.', i16),
      cornerCount,
      endpoints: described('Clockwise, with y pointing down.', perCorner('endpoints', i16)),
      lines: described('Each joins its endpoint to the next.', perCorner('lines', i16)),
      textures: floorAndCeiling(texture),
      heights: floorAndCeiling(worldDistance),
      lights: floorAndCeiling(index),
      area: derived(i32),
      firstObject: described('Set when the level loads.', index),
      exclusionZones: derived(record({ first: index, lineCount: i16, pointCount: i16 })),
      transferModes: floorAndCeiling(transferMode),
      adjacentPolygons: derived(perCorner('adjacentPolygons', index)),
      neighbours: derived(record({ first: index, count: i16 })),
      centre: derived(point),
      sides: perCorner('sides', index),
      textureOrigins: floorAndCeiling(point),
      liquid: index,
      liquidLight: index,
      soundSources: derived(index),
      ambientSound: index,
      randomSound: index,
      junk: junk(2),
      slotJunk,
    },
    SIZE,
  );

export type Polygon = Value<ReturnType<typeof polygonOf>>;
