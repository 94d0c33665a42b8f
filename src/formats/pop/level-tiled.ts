import {
  described,
  doesNotFit,
  exactly,
  type FieldPath,
  integer,
  object,
  optional,
  type Value,
} from '../../binary/index.js';
import { defineTiled, type MapObject, type SplitLevel } from '../kit.js';
import {
  COLUMNS,
  guard,
  isRoom,
  type Level,
  levelModel,
  links,
  ROOM_COUNT,
  ROWS,
  type Room,
  room,
  SPOTS,
} from './level-model.js';
import { layOutRooms } from './room-layout.js';
import { TILE_NAMES } from './tile-names.js';
import { SCHEMATIC_TILE } from './tile-schematic.js';
import { drawTiledSheets } from './tiled-sheets.js';

const { start, roomsInUse, rooms: _, ...others } = levelModel.fields;
const { editorPlace, guardJunk, absentGuardJunk } = room.fields;
const { facing, skill, colour } = guard.fields;

const leftoverFields = { editorPlace, guardJunk, absentGuardJunk };

const header = object({ roomsInUse });
const guardProperties = object({ facing, skill, colour });
const startProperties = object({ facing });

const rest = object({
  mapSize: described('The width and height of the Tiled map, in cells.', exactly(2, integer(1, 1024))),
  start: optional(described('Only for a start that lies in no room of the map.', start)),
  ...others,
  rooms: exactly(ROOM_COUNT, object(leftoverFields)),
});

type Split = SplitLevel<Value<typeof header>, Value<typeof rest>>;

/** The number sheet follows the tile types. */
const NUMBERS = TILE_NAMES.length;
const LAYERS = { tiles: 0, modifiers: NUMBERS, tileFlags: NUMBERS };

function split({ start, roomsInUse, rooms, ...others }: Level): Split {
  const layout = layOutRooms({ start, roomsInUse, rooms, ...others });
  const [width, height] = [layout.width * COLUMNS, layout.height * ROWS];
  const cellOf = (number: number, { row = 0, column = 0 } = {}) => {
    const place = layout.places.get(number) ?? { x: 0, y: 0 };
    return { x: place.x * COLUMNS + column, y: place.y * ROWS + row };
  };
  const layer = (empty: number, tileOf: (room: Room, row: number, column: number) => number) => {
    const rows = Array.from({ length: height }, () => Array<number>(width).fill(empty));
    for (const each of rooms) {
      const { x, y } = cellOf(each.number);
      for (const { row, column } of SPOTS) rows[y + row][x + column] = tileOf(each, row, column);
    }
    return rows;
  };
  const isOnMap = isRoom(start.room) && start.row < ROWS;
  const guards = rooms.flatMap(({ number, guard }) =>
    guard ? [{ name: 'guard', ...cellOf(number, guard), properties: guard }] : [],
  );
  return {
    header: { roomsInUse },
    tiles: {
      tiles: layer(-1, ({ tiles }, row, column) => TILE_NAMES.indexOf(tiles[row][column])),
      modifiers: layer(NUMBERS, ({ modifiers }, row, column) => NUMBERS + modifiers[row][column]),
      tileFlags: layer(NUMBERS, ({ tileFlags }, row, column) => NUMBERS + (tileFlags?.[row][column] ?? 0)),
    },
    objects: {
      actors: [...guards, ...(isOnMap ? [{ name: 'start', ...cellOf(start.room, start), properties: start }] : [])],
      rooms: rooms.map(({ number, links }) => ({
        name: `room ${number}`,
        ...cellOf(number),
        width: COLUMNS,
        height: ROWS,
        properties: links,
      })),
    },
    rest: {
      mapSize: [width, height],
      start: isOnMap ? undefined : start,
      ...others,
      rooms: rooms.map(({ editorPlace, guardJunk, absentGuardJunk }) => ({ editorPlace, guardJunk, absentGuardJunk })),
    },
  };
}

const holds = (frame: MapObject, x: number, y: number) =>
  x >= frame.x && x < frame.x + COLUMNS && y >= frame.y && y < frame.y + ROWS;

/** The object that frames each room, in the order of their numbers. */
function framesOf({ objects, rest: { mapSize } }: Split): MapObject[] {
  const frames: MapObject[] = [];
  for (const [at, frame] of objects.rooms.entries()) {
    const refuse = (message: string) => doesNotFit(message, { path: ['rooms', at] });
    const number = Number(/^room (\d+)$/.exec(`${frame.name}`)?.[1]);
    if (!isRoom(number) || frames[number - 1])
      throw refuse(`the names here are "room 1" to "room ${ROOM_COUNT}", each once`);
    if (frame.x < 0 || frame.y < 0 || frame.x + COLUMNS > mapSize[0] || frame.y + ROWS > mapSize[1])
      throw refuse('the room leaves the map');
    const other = frames.find(
      (each) => each && Math.abs(each.x - frame.x) < COLUMNS && Math.abs(each.y - frame.y) < ROWS,
    );
    if (other) throw refuse(`it overlaps ${other.name}`);
    frames[number - 1] = frame;
  }
  if (objects.rooms.length < ROOM_COUNT)
    throw doesNotFit(`all ${ROOM_COUNT} rooms must be there, used or not`, { path: ['rooms'] });
  return frames;
}

function join(level: Split): Level {
  const { mapSize: _, start: startOffMap, rooms: leftovers, ...others } = level.rest;
  const frames = framesOf(level);
  for (const [name, first] of Object.entries(LAYERS)) {
    for (const [y, row] of level.tiles[name].entries()) {
      const x = row.findIndex((tile, x) => tile > first && !frames.some((frame) => holds(frame, x, y)));
      if (x >= 0) throw doesNotFit('the tile lies in no room', { path: [name, y, x] });
    }
  }
  const rooms = frames.map(({ x, y, properties }, at): Room => {
    const grid = (name: keyof typeof LAYERS) =>
      level.tiles[name]
        .slice(y, y + ROWS)
        .map((row) => row.slice(x, x + COLUMNS).map((tile) => Math.max(0, tile - LAYERS[name])));
    return {
      number: at + 1,
      links: properties as Room['links'],
      guard: null,
      ...leftovers[at],
      tiles: grid('tiles').map((row) => row.map((tile) => TILE_NAMES[tile])),
      modifiers: grid('modifiers'),
      tileFlags: grid('tileFlags'),
    };
  });
  let start = startOffMap;
  for (const [at, { name, x, y, properties }] of level.objects.actors.entries()) {
    const refuse = (message: string) => doesNotFit(message, { path: ['actors', at] });
    const home = frames.findIndex((frame) => holds(frame, x, y));
    if (name !== 'guard' && name !== 'start') throw refuse('the names here are "guard" and "start"');
    if (home < 0) throw refuse('it stands in no room');
    if (name === 'start' ? start : rooms[home].guard)
      throw refuse(
        name === 'start' ? 'the level has a start already' : `room ${home + 1} has a guard already, and holds one`,
      );
    const placed = {
      row: y - frames[home].y,
      column: x - frames[home].x,
      ...(properties as Value<typeof guardProperties>),
    };
    if (name === 'start') start = { room: home + 1, ...placed };
    else rooms[home].guard = placed;
  }
  if (!start) throw doesNotFit('the level needs an object named "start"', { path: ['actors'] });
  return { ...others, ...level.header, start, rooms };
}

function pathInMap(path: FieldPath, level: Split): FieldPath {
  const [key, index, field, row, column] = path;
  const { actors, rooms } = level.objects;
  if (key === 'start' && !level.rest.start) return ['actors', actors.findIndex(({ name }) => name === 'start')];
  if (key !== 'rooms' || typeof index !== 'number') return path;
  const frame = framesOf(level)[index];
  if (field in LAYERS && column !== undefined) return [field, frame.y + Number(row), frame.x + Number(column)];
  if (field === 'guard')
    return ['actors', actors.findIndex(({ name, x, y }) => name === 'guard' && holds(frame, x, y))];
  return field in leftoverFields ? [] : ['rooms', rooms.indexOf(frame)];
}

export const levelInTiled = defineTiled({
  header,
  rest,
  tile: SCHEMATIC_TILE,
  split,
  join,
  pathInMap,
  sheets: [
    { name: 'types', first: 0, capacity: NUMBERS },
    { name: 'numbers', first: NUMBERS, capacity: 256 },
  ],
  tileLayers: [
    { name: 'tiles', sheets: ['types'], empty: -1 },
    { name: 'modifiers', sheets: ['numbers'], empty: NUMBERS },
    { name: 'tileFlags', sheets: ['numbers'], empty: NUMBERS, isHidden: true },
  ],
  objectLayers: [
    { name: 'actors', propertiesOf: (name) => (name === 'start' ? startProperties : guardProperties) },
    { name: 'rooms', propertiesOf: () => links, isLocked: true },
  ],
  size: ({ mapSize: [width, height] }) => ({ width, height }),
  draw: drawTiledSheets,
});
