// Every index in a level, against the table that it points into.
import type { FieldPath } from '../../../binary/index.js';
import type { Reporter, Rule } from '../../kit.js';
import { LAYERS } from './geometry.js';
import { isMerged, platformsKeyOf, platformsOf, pointsOf, sidesInUseOf } from './level-parts.js';
import { indexOutOfRange, strayIndex } from './rules.js';
import type { Layout, Level } from './tables.js';

const TABLES = {
  point: pointsOf,
  line: ({ lines }) => lines,
  side: ({ sides }) => sides,
  polygon: ({ polygons }) => polygons,
  light: ({ lights }) => lights,
  object: ({ objects }) => objects,
  platform: platformsOf,
  liquid: ({ liquids }) => liquids,
  'ambient sound': ({ ambientSounds }) => ambientSounds,
  'random sound': ({ randomSounds }) => randomSounds,
  'derived index': ({ derivedIndexes }) => derivedIndexes,
} satisfies Record<string, (level: Level) => readonly unknown[] | undefined>;

export type Target = keyof typeof TABLES;

export const countOfTarget = (level: Level, target: Target) => TABLES[target](level)?.length ?? 0;

/** Why `index` names nothing, if it does not. */
export function absence(level: Level, target: Target, index: number | null): string | undefined {
  const count = countOfTarget(level, target);
  if (index !== null && index >= 0 && index < count) return undefined;
  return `there is no ${target} ${index ?? -1}: the level has ${count > 0 ? `0 to ${count - 1}` : 'none'}`;
}

export function checkReferences(level: Level, { engine }: Layout, reporter: Reporter): void {
  const needs = (rule: Rule, target: Target, index: number | null, ...path: FieldPath) => {
    const problem = absence(level, target, index);
    if (problem) reporter.report(rule, problem, { path });
  };
  const mayHave: typeof needs = (rule, target, index, ...path) => {
    if (index !== null) needs(rule, target, index, ...path);
  };
  const trustsDerived = engine === 'marathon2' && isMerged(level);
  const ruleOfDerived = trustsDerived ? indexOutOfRange : strayIndex;
  const sidesInUse = sidesInUseOf(level);

  for (const [at, line] of (level.lines ?? []).entries()) {
    for (const [end, point] of line.endpoints.entries())
      needs(indexOutOfRange, 'point', point, 'lines', at, 'endpoints', end);
    for (const way of ['clockwise', 'counterclockwise'] as const) {
      mayHave(indexOutOfRange, 'side', line.sides[way], 'lines', at, 'sides', way);
      mayHave(indexOutOfRange, 'polygon', line.polygons[way], 'lines', at, 'polygons', way);
    }
  }
  for (const [at, polygon] of (level.polygons ?? []).entries()) {
    const path = ['polygons', at];
    for (const [corner, point] of polygon.endpoints.entries()) {
      needs(indexOutOfRange, 'point', point, ...path, 'endpoints', corner);
      needs(indexOutOfRange, 'line', polygon.lines[corner], ...path, 'lines', corner);
      mayHave(ruleOfDerived, 'side', polygon.sides[corner], ...path, 'sides', corner);
      mayHave(ruleOfDerived, 'polygon', polygon.adjacentPolygons[corner], ...path, 'adjacentPolygons', corner);
    }
    for (const surface of ['floor', 'ceiling'] as const) {
      if (polygon.textures[surface])
        mayHave(indexOutOfRange, 'light', polygon.lights[surface], ...path, 'lights', surface);
    }
    if (engine === 'marathon1') continue;
    mayHave(strayIndex, 'liquid', polygon.liquid, ...path, 'liquid');
    if (polygon.liquid !== null) mayHave(strayIndex, 'light', polygon.liquidLight, ...path, 'liquidLight');
    mayHave(strayIndex, 'ambient sound', polygon.ambientSound, ...path, 'ambientSound');
    mayHave(strayIndex, 'random sound', polygon.randomSound, ...path, 'randomSound');
    if (!trustsDerived) continue;
    const { exclusionZones: zones, neighbours } = polygon;
    const runs = {
      exclusionZones: [zones.first, zones.lineCount + zones.pointCount],
      neighbours: [neighbours.first, neighbours.count],
    };
    for (const [key, [first, count]] of Object.entries(runs)) {
      // Aleph One takes the start as unsigned, which large levels need.
      if (count) needs(indexOutOfRange, 'derived index', ((first ?? -1) & 0xffff) + count - 1, ...path, key);
    }
  }
  for (const [at, side] of (level.sides ?? []).entries()) {
    if (!sidesInUse.has(at)) continue;
    // Marathon 1 has junk in both.
    if (engine === 'marathon2') {
      mayHave(ruleOfDerived, 'polygon', side.polygon, 'sides', at, 'polygon');
      mayHave(ruleOfDerived, 'line', side.line, 'sides', at, 'line');
    }
    for (const layer of LAYERS) {
      const isDrawn = layer === 'primary' || (layer === 'secondary' ? side.type === 'split' : engine === 'marathon2');
      if (isDrawn && side[layer].texture)
        mayHave(indexOutOfRange, 'light', side.lights[layer], 'sides', at, 'lights', layer);
    }
  }
  for (const [at, { polygon }] of (level.objects ?? []).entries())
    needs(indexOutOfRange, 'polygon', polygon, 'objects', at, 'polygon');
  for (const [at, { polygon }] of platformsOf(level).entries())
    needs(indexOutOfRange, 'polygon', polygon, platformsKeyOf(level), at, 'polygon');
  for (const [at, { light }] of (level.liquids ?? []).entries())
    mayHave(strayIndex, 'light', light, 'liquids', at, 'light');
  for (const [at, { polygon }] of (level.annotations ?? []).entries())
    mayHave(strayIndex, 'polygon', polygon, 'annotations', at, 'polygon');
  for (const [at, { supportingPolygon }] of (trustsDerived ? (level.endpoints ?? []) : []).entries())
    mayHave(strayIndex, 'polygon', supportingPolygon, 'endpoints', at, 'supportingPolygon');
}
