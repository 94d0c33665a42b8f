// A level's tables, whichever of the two styles it is in.
import type { Point } from '../../../media/index.js';
import type { Polygon } from './polygon.js';
import type { Level } from './tables.js';

/** The game takes plain points if there are any. */
export const pointsOf = ({ points, endpoints }: Level): readonly Point[] =>
  points?.length ? points : (endpoints ?? []);

export const platformsKeyOf = ({ mergedPlatforms }: Level) =>
  mergedPlatforms?.length ? 'mergedPlatforms' : 'platforms';

export const platformsOf = (level: Level) => level[platformsKeyOf(level)] ?? [];

/** Whether the game trusts the level's derived fields. It works out those of Marathon 1 in any case. */
export const isMerged = (level: Level) => !level.points?.length && Boolean(level.derivedIndexes?.length);

/** Editors leave the sides of deleted walls behind. */
export const sidesInUseOf = ({ lines = [] }: Level) =>
  new Set(lines.flatMap(({ sides }) => [sides.clockwise, sides.counterclockwise]));

/** Undefined unless all of them exist. */
export function cornersOf({ endpoints }: Polygon, points: readonly Point[]): Point[] | undefined {
  const corners = endpoints.map((at) => points[at]);
  return corners.length > 0 && corners.every(Boolean) ? corners : undefined;
}

export const centreOf = (corners: readonly Point[]): Point => ({
  x: corners.reduce((sum, { x }) => sum + x, 0) / corners.length,
  y: corners.reduce((sum, { y }) => sum + y, 0) / corners.length,
});

/** How far `point` lies on the inner side of the edge of a clockwise polygon; below 0 it is outside. */
function distanceInside(from: Point, to: Point, point: Point): number {
  const [across, down] = [to.x - from.x, to.y - from.y];
  return (across * (point.y - from.y) - down * (point.x - from.x)) / (Math.hypot(across, down) || 1);
}

/** How far `point` lies beyond the polygon's nearest edge that it is outside of; 0 if it is inside. */
export const distanceOutside = (corners: readonly Point[], point: Point) =>
  Math.max(0, ...corners.map((from, at) => -distanceInside(from, corners[(at + 1) % corners.length], point)));
