import type { Point } from '../../../media/index.js';
import type { Reporter } from '../../kit.js';
import { WORLD_UNIT } from '../numbers.js';
import { cornersOf, distanceOutside, isMerged, pointsOf } from './level-parts.js';
import { MOST_CORNERS, type Polygon } from './polygon.js';
import { concavePolygon, dentedPolygon, lineMismatch, objectOutside, staleLine } from './rules.js';
import type { Level } from './tables.js';

/** Points are rounded to a grid, so a corner that is meant to be straight may miss by this much. */
export const ROUNDING = 4 / WORLD_UNIT;
/** Far narrower than anything that walks. */
const HARMLESS_DENT = 1 / 32;

function checkShape(
  { cornerCount, endpoints }: Polygon,
  corners: Point[] | undefined,
  at: number,
  reporter: Reporter,
): void {
  const place = { path: ['polygons', at, 'endpoints'] };
  const count = cornerCount ?? endpoints.length;
  if (count < 3 || count > MOST_CORNERS) {
    reporter.report(concavePolygon, `the polygon has ${count} corners; it must have 3 to ${MOST_CORNERS}`, place);
    return;
  }
  if (!corners) return;
  const dentOf = (ring: Point[]) => Math.max(...ring.map((corner) => distanceOutside(ring, corner)));
  const dent = dentOf(corners);
  if (dent <= ROUNDING) return;
  const isBackwards = dentOf(corners.toReversed()) <= ROUNDING;
  const message = isBackwards
    ? 'the corners run counterclockwise'
    : `a corner lies ${dent.toFixed(3)} world units beyond an edge`;
  reporter.report(dent > HARMLESS_DENT ? concavePolygon : dentedPolygon, message, place);
}

function checkEdges({ endpoints, lines }: Polygon, at: number, level: Level, reporter: Reporter): void {
  const edges = endpoints.map((from, corner) => [from, endpoints[(corner + 1) % endpoints.length]]);
  for (const [corner, number] of lines.entries()) {
    const line = level.lines?.[number];
    if (!line) continue;
    const place = { path: ['polygons', at, 'lines', corner] };
    const [first, second] = line.endpoints;
    const joins = ([from, to]: number[]) => (first === from && second === to) || (first === to && second === from);
    const way = first === edges[corner][0] ? 'clockwise' : 'counterclockwise';
    if (!joins(edges[corner])) {
      // Unless the level is merged, the game takes the corners from the lines, so the two lists may start apart.
      const isOutOfStep = !isMerged(level) && new Set(lines).size === lines.length && edges.some(joins);
      const message = `line ${number} joins points ${first} and ${second}, not ${edges[corner].join(' and ')}`;
      reporter.report(isOutOfStep ? staleLine : lineMismatch, message, place);
    } else if (!Object.values(line.polygons).includes(at))
      reporter.report(lineMismatch, `line ${number} does not name polygon ${at}`, place);
    else if (line.polygons[way] !== at)
      reporter.report(staleLine, `line ${number} should have polygon ${at} ${way}`, place);
  }
}

export function checkGeometry(level: Level, reporter: Reporter): void {
  const polygons = level.polygons ?? [];
  const outlines = polygons.map((polygon) => cornersOf(polygon, pointsOf(level)));
  for (const [at, polygon] of polygons.entries()) {
    checkShape(polygon, outlines[at], at, reporter);
    checkEdges(polygon, at, level, reporter);
  }
  for (const [at, line] of (level.lines ?? []).entries()) {
    for (const [way, number] of Object.entries(line.polygons)) {
      if (polygons[number ?? -1]?.lines.includes(at) === false)
        reporter.report(staleLine, `polygon ${number} does not list line ${at}`, {
          path: ['lines', at, 'polygons', way],
        });
    }
  }
  for (const [at, object] of (level.objects ?? []).entries()) {
    const distance = distanceOutside(outlines[object.polygon ?? -1] ?? [], object);
    if (distance > ROUNDING) {
      reporter.report(objectOutside, `it is ${distance.toFixed(3)} world units outside polygon ${object.polygon}`, {
        path: ['objects', at],
      });
    }
  }
}
