import type { Point } from '../../media/index.js';
import { isRoom, type Level, type Room } from './level-model.js';

export const SIDES = [
  { side: 'left', back: 'right', x: -1, y: 0 },
  { side: 'right', back: 'left', x: 1, y: 0 },
  { side: 'above', back: 'below', x: 0, y: -1 },
  { side: 'below', back: 'above', x: 0, y: 1 },
] as const;

/** In rooms, from the top left. */
export interface RoomLayout {
  width: number;
  height: number;
  /** By room number. */
  places: ReadonlyMap<number, Point>;
}

/** The numbers of the rooms that links lead to from the start, nearest first. */
export function reachableRooms({ start, rooms }: Level): Set<number> {
  const reached = new Set([start.room].filter(isRoom));
  for (const number of reached) {
    for (const next of Object.values(rooms[number - 1].links).filter(isRoom)) reached.add(next);
  }
  return reached;
}

/** Those that can be reached or that the level counts as in use. The others hold leftovers. */
export function liveRooms(level: Level): Room[] {
  const reachable = reachableRooms(level);
  return level.rooms.filter(({ number }) => number <= level.roomsInUse || reachable.has(number));
}

/** Follows links from one room, and takes the rooms that it places out of `waiting`. */
function growIsland(rooms: readonly Room[], first: number, waiting: Set<number>): RoomLayout {
  const places = new Map([[first, { x: 0, y: 0 }]]);
  waiting.delete(first);
  for (const [number, from] of places) {
    for (const step of SIDES) {
      const next = rooms[number - 1].links[step.side];
      const to = { x: from.x + step.x, y: from.y + step.y };
      const isFree = [...places.values()].every(({ x, y }) => x !== to.x || y !== to.y);
      if (next !== null && isFree && waiting.delete(next)) places.set(next, to);
    }
  }
  const [xs, ys] = [[...places.values()].map(({ x }) => x), [...places.values()].map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return {
    width: Math.max(...xs) - left + 1,
    height: Math.max(...ys) - top + 1,
    places: new Map([...places].map(([number, { x, y }]) => [number, { x: x - left, y: y - top }])),
  };
}

const LEAST_SHELF_WIDTH = 5;

/**
 * Gives each of the `shown` rooms a cell of its own, beside the rooms that it is linked to. The start's rooms come
 * first. A room whose cell is taken, or that no link leads to, begins another island below them, one cell apart.
 */
export function layOutRooms(level: Level, shown: readonly Room[] = level.rooms): RoomLayout {
  const waiting = new Set(shown.map(({ number }) => number));
  const islands = [...reachableRooms(level), ...waiting].flatMap((number) =>
    waiting.has(number) ? [growIsland(level.rooms, number, waiting)] : [],
  );
  const shelfWidth = Math.max(LEAST_SHELF_WIDTH, ...islands.map(({ width }) => width));
  const places = new Map<number, Point>();
  let [width, height, left, top] = [1, 1, 0, 0];
  for (const [at, island] of islands.entries()) {
    if (at === 1 || left + island.width > shelfWidth) [left, top] = [0, height + 1];
    for (const [number, { x, y }] of island.places) places.set(number, { x: left + x, y: top + y });
    width = Math.max(width, left + island.width);
    height = Math.max(height, top + island.height);
    left += island.width + 1;
  }
  return { width, height, places };
}
