import {
  boolean,
  described,
  exactly,
  hex,
  integer,
  listOf,
  named,
  nullable,
  object,
  oneOf,
  optional,
  orNull,
  record,
  type Shape,
  string,
  type Value,
} from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import { TILE_NAMES } from './tile-names.js';

export const ROOM_COUNT = 24;
export const COLUMNS = 10;
export const ROWS = 3;
export const TILES_A_ROOM = COLUMNS * ROWS;
export const EVENT_COUNT = 256;

const tileGrid = <T>(cell: Shape<T>) => exactly(ROWS, exactly(COLUMNS, cell));
const column = described('From the left, counted from 0.', integer(0, COLUMNS - 1));
/** A stored position may lie below the room. */
const rowUpTo = (last: number) => described('From the top: 0, 1 or 2.', integer(0, last));

export const facing = named(u8, { 0: 'right', 255: 'left' });

const link = orNull(u8, 0);
export const links = record({ left: link, right: link, above: link, below: link });

export const guard = object({
  row: rowUpTo(ROWS - 1),
  column,
  facing,
  skill: described('0 to 11.', u8),
  colour: described('1 to 7: a set of the guard colours in PRINCE.DAT.', u8),
});

export const room = object({
  number: described('Rooms stand in the order of their numbers.', integer(1, ROOM_COUNT)),
  links: described('The rooms that lie beside this one.', links),
  guard: nullable(guard),
  tiles: tileGrid(oneOf(...TILE_NAMES)),
  modifiers: described(
    "For a button, the firstEvent of its door chain; for a gate, 1 if it is open; for a potion, its kind; else the tile's look.",
    tileGrid(u8),
  ),
  tileFlags: optional(
    described("The three bits above each tile's type. 1 keeps a loose floor from falling.", tileGrid(integer(0, 7))),
  ),
  editorPlace: optional(described("X and y on the map of the game's own editor. The game ignores it.", exactly(2, u8))),
  guardJunk: optional(described('Three bytes that the game overwrites.', hex)),
  absentGuardJunk: optional(described('The four bytes that stand in place of a guard while there is none.', hex)),
});

const doorTarget = object({
  room: integer(0, 31),
  row: rowUpTo(ROWS),
  column,
  timer: optional(described('Left over from play.', integer(0, 31))),
});

const doorChain = object({
  comment: optional(described('The buttons that fire the chain. Encoding ignores it.', string())),
  firstEvent: described("A button's modifier names this. Each target takes one event, from here on.", u8),
  targets: described(
    'The gates and level doors that are opened or closed.',
    listOf(doorTarget, { minItems: 1, maxItems: EVENT_COUNT }),
  ),
  continues: optional(
    described('The event after the last target fires too, and so the chain that starts there.', boolean()),
  ),
});

export const levelModel = object({
  start: object({ room: u8, row: rowUpTo(25), column, facing }),
  roomsInUse: described('The game prepares the rooms up to this one. 25 is common, and means all.', u8),
  doorChains: listOf(doorChain, { maxItems: EVENT_COUNT }),
  rooms: exactly(ROOM_COUNT, room),
  unusedEventJunk: optional(described('The door events that no button fires. A chain may take their place.', hex)),
  junkBeforeStart: optional(hex),
  junkAfterStart: optional(hex),
  endJunk: described('18 bytes; 17 in the potion level, which is one byte short.', hex),
});

export type Level = Value<typeof levelModel>;
export type Room = Value<typeof room>;
export type DoorChain = Value<typeof doorChain>;
export type DoorTarget = Value<typeof doorTarget>;

export interface Spot {
  row: number;
  column: number;
}

export interface TilePlace extends Spot {
  room: number;
}

export const spotOf = (position: number): Spot => ({ row: Math.floor(position / COLUMNS), column: position % COLUMNS });

export const positionOf = ({ row, column }: Spot) => row * COLUMNS + column;

export const SPOTS: readonly Spot[] = Array.from({ length: TILES_A_ROOM }, (_, position) => spotOf(position));

export const isRoom = (number: number | null): number is number =>
  number !== null && number >= 1 && number <= ROOM_COUNT;

/** Undefined for a place outside the level. */
export const tileAt = (rooms: readonly Room[], { room, row, column }: TilePlace) =>
  rooms.at(isRoom(room) ? room - 1 : ROOM_COUNT)?.tiles.at(row)?.[column];

export const showPlace = ({ room, row, column }: TilePlace) => `room ${room}, row ${row}, column ${column}`;
