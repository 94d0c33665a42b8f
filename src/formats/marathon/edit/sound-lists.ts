// In a merged level each polygon lists the sound sources that can be heard in it, by their place among the objects.
import { u16 } from '../../../binary/big-endian.js';
import type { Point } from '../../../media/index.js';
import { cornersOf, distanceOutside, pointsOf } from '../maps/level-parts.js';
import type { MapObject } from '../maps/objects.js';
import type { EditedLevel } from './edited-level.js';
import { refusal } from './rules.js';

/** In world units. */
const EARSHOT = 10;
const END_OF_LIST = -1;

function distanceToEdge(from: Point, to: Point, { x, y }: Point): number {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const along = ((x - from.x) * across + (y - from.y) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(x - from.x - share * across, y - from.y - share * down);
}

const isInEarshot = (corners: readonly Point[], source: Point) =>
  distanceOutside(corners, source) === 0 ||
  corners.some((from, at) => distanceToEdge(from, corners[(at + 1) % corners.length], source) < EARSHOT);

function listAt(pool: readonly number[], start: number): number[] {
  const end = pool.indexOf(END_OF_LIST, start);
  return pool.slice(start, end < 0 ? undefined : end);
}

/**
 * Runs `work`, and then has the lists follow the objects. `work` returns the old index of each object, if it moved any
 * in the table.
 */
export function withSoundsFollowing(level: EditedLevel, work: () => number[] | undefined): void {
  const before = [...level.list('objects')];
  const origins = work();
  if (!level.trustsDerived) return;
  const sources = new Map<number, number>();
  const placed: [number, MapObject][] = [];
  for (const [at, object] of level.list('objects').entries()) {
    if (object.group !== 'soundSource') continue;
    const origin = origins?.[at] ?? at;
    const { group, x, y } = before[origin] ?? {};
    if (group === object.group && x === object.x && y === object.y) sources.set(origin, at);
    else placed.push([at, object]);
  }
  const isAsBefore = before.every(({ group }, at) => group !== 'soundSource' || sources.get(at) === at);
  if (placed.length > 0 || !isAsBefore) relist(level, sources, placed);
}

/** `kept` gives the new index of each source that stands where it stood. */
function relist(level: EditedLevel, kept: ReadonlyMap<number, number>, placed: readonly [number, MapObject][]): void {
  const old = level.tables.derivedIndexes ?? [];
  const pool = [...old];
  const added = new Map<string, number>();
  const startOf = (list: number[]) => {
    if (!added.has(`${list}`)) {
      if (pool.length + list.length >= u16.max)
        throw refusal(`the lists of sound sources would take the level past ${u16.max} derived indexes`);
      // The field is signed, but Aleph One takes it as unsigned.
      added.set(`${list}`, (pool.length << 16) >> 16);
      pool.push(...list, END_OF_LIST);
    }
    return added.get(`${list}`) ?? null;
  };
  for (const [at, polygon] of level.list('polygons').entries()) {
    const corners = cornersOf(polygon, pointsOf(level.tables));
    const start = (polygon.soundSources ?? -1) & 0xffff;
    const listed = listAt(old, start);
    const list = listed.flatMap((source) => kept.get(source) ?? []);
    for (const slot of listed.keys()) pool[start + slot] = list[slot] ?? END_OF_LIST;
    const heard = placed.filter(([, source]) => corners && isInEarshot(corners, source)).map(([index]) => index);
    if (heard.length > 0)
      level.putRecord('polygons', at, { ...polygon, soundSources: startOf([...list, ...heard].sort((a, b) => a - b)) });
  }
  for (const at of pool.keys()) level.report(['derivedIndexes', at], old[at], pool[at]);
  level.store('derivedIndexes', pool);
}
