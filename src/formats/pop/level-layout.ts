import {
  array,
  ByteReader,
  ByteWriter,
  damaged,
  doesNotFit,
  fromHex,
  type Hex,
  junk,
  record,
  toHex,
  type Value,
  within,
} from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import { eventTable, readChains, writeChains } from './door-chains.js';
import {
  COLUMNS,
  facing,
  type Level,
  links,
  positionOf,
  ROOM_COUNT,
  ROWS,
  type Room,
  SPOTS,
  spotOf,
  TILES_A_ROOM,
} from './level-model.js';
import { TILE_NAMES } from './tile-names.js';

const LEVEL_SIZE = 2305;
const TILE_COUNT = ROOM_COUNT * TILES_A_ROOM;
const TYPE_BITS = 5;
const NOT_PLACED = 255;

// What the model leaves out, because most rooms have it.
const USUAL_GUARD_JUNK = 'ffffff';
const USUAL_ABSENT_GUARD = '1effffff';

const perRoom = array(u8, ROOM_COUNT);

/** What follows the tiles, the modifiers and the door events. */
const tables = record({
  links: array(links, ROOM_COUNT),
  roomsInUse: u8,
  editorX: perRoom,
  editorY: perRoom,
  junkBeforeStart: junk(15),
  start: record({ room: u8, position: u8, facing }),
  junkAfterStart: junk(4),
  guardColumns: array(perRoom, 7),
});

type Tables = Value<typeof tables>;

const END_SIZE = LEVEL_SIZE - 2 * TILE_COUNT - eventTable.size - tables.size;

export const hasLevelSize = ({ length }: Uint8Array) => length === LEVEL_SIZE || length === LEVEL_SIZE - 1;

function gridOf<T>(bytes: Uint8Array, room: number, cellOf: (byte: number) => T): T[][] {
  const rows: T[][] = Array.from({ length: ROWS }, () => []);
  for (const { row, column } of SPOTS) rows[row].push(cellOf(bytes[room * TILES_A_ROOM + row * COLUMNS + column]));
  return rows;
}

function hexUnless(usual: string, bytes: number[]): Hex | undefined {
  const hex = toHex(Uint8Array.from(bytes));
  return hex === usual ? undefined : hex;
}

function readRoom(at: number, tiles: Uint8Array, modifiers: Uint8Array, stored: Tables): Room {
  const [position, direction, x, frameLow, skill, frameHigh, colour] = stored.guardColumns.map((column) => column[at]);
  const hasGuard = position < TILES_A_ROOM;
  const tileFlags = gridOf(tiles, at, (byte) => byte >> TYPE_BITS);
  const editorPlace = [stored.editorX[at], stored.editorY[at]];
  return {
    number: at + 1,
    links: stored.links[at],
    guard: hasGuard ? { ...spotOf(position), facing: facing.fromNumber(direction), skill, colour } : null,
    tiles: gridOf(tiles, at, (byte) => TILE_NAMES[byte % TILE_NAMES.length]),
    modifiers: gridOf(modifiers, at, Number),
    tileFlags: tileFlags.some((row) => row.some(Boolean)) ? tileFlags : undefined,
    editorPlace: editorPlace.every((each) => each === NOT_PLACED) ? undefined : editorPlace,
    guardJunk: hexUnless(USUAL_GUARD_JUNK, [x, frameLow, frameHigh]),
    absentGuardJunk: hasGuard ? undefined : hexUnless(USUAL_ABSENT_GUARD, [position, direction, skill, colour]),
  };
}

export function readLevel(bytes: Uint8Array): Level {
  if (!hasLevelSize(bytes)) {
    const message = `a level has ${LEVEL_SIZE} or ${LEVEL_SIZE - 1} bytes, not ${bytes.length}`;
    throw damaged(message, Math.min(bytes.length, LEVEL_SIZE));
  }
  const reader = new ByteReader(bytes);
  const [tiles, modifiers, events] = [TILE_COUNT, TILE_COUNT, eventTable.size].map((size) => reader.take(size));
  const stored = reader.read(tables);
  const rooms = Array.from({ length: ROOM_COUNT }, (_, at) => readRoom(at, tiles, modifiers, stored));
  const { doorChains, unusedEventJunk } = readChains(events, rooms);
  const { start, roomsInUse, junkBeforeStart, junkAfterStart } = stored;
  return {
    start: { room: start.room, ...spotOf(start.position), facing: start.facing },
    roomsInUse,
    doorChains,
    rooms,
    unusedEventJunk,
    junkBeforeStart,
    junkAfterStart,
    endJunk: toHex(reader.rest()),
  };
}

function junkBytes(key: string, hex: Hex, ...sizes: number[]): Uint8Array {
  const bytes = fromHex(hex);
  if (sizes.includes(bytes.length)) return bytes;
  throw doesNotFit(`there are ${bytes.length} bytes; the file holds exactly ${sizes.join(' or ')}`, { path: [key] });
}

/** A room's byte in each of the seven guard tables. */
function guardBytes({ guard, guardJunk = USUAL_GUARD_JUNK, absentGuardJunk = USUAL_ABSENT_GUARD }: Room): number[] {
  const [x, frameLow, frameHigh] = junkBytes('guardJunk', guardJunk, 3);
  const [position, direction, skill, colour] = guard
    ? [positionOf(guard), facing.toNumber(guard.facing), guard.skill, guard.colour]
    : junkBytes('absentGuardJunk', absentGuardJunk, 4);
  if (!guard && position < TILES_A_ROOM) {
    throw doesNotFit('a first byte below 1e would place a guard', { path: ['absentGuardJunk'] });
  }
  return [position, direction, x, frameLow, skill, frameHigh, colour];
}

export function writeLevel(level: Level): Uint8Array {
  const { rooms, start } = level;
  const writer = new ByteWriter(LEVEL_SIZE);
  for (const [at, { number, tiles, tileFlags }] of rooms.entries()) {
    if (number !== at + 1) {
      throw doesNotFit(`room ${number} stands in the place of room ${at + 1}`, { path: ['rooms', at, 'number'] });
    }
    for (const { row, column } of SPOTS) {
      writer.byte(TILE_NAMES.indexOf(tiles[row][column]) | ((tileFlags?.[row][column] ?? 0) << TYPE_BITS));
    }
  }
  for (const { modifiers } of rooms) for (const row of modifiers) writer.put(row);
  const guards = rooms.map((room, at) => within(['rooms', at], () => guardBytes(room)));
  return writer
    .put(writeChains(level))
    .write(tables, {
      ...level,
      links: rooms.map((room) => room.links),
      editorX: rooms.map(({ editorPlace }) => editorPlace?.[0] ?? NOT_PLACED),
      editorY: rooms.map(({ editorPlace }) => editorPlace?.[1] ?? NOT_PLACED),
      start: { ...start, position: positionOf(start) },
      guardColumns: guards[0].map((_, table) => guards.map((bytes) => bytes[table])),
    })
    .put(junkBytes('endJunk', level.endJunk, END_SIZE, END_SIZE - 1))
    .finish();
}
