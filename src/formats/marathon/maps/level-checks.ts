import { i16, u16 } from '../../../binary/big-endian.js';
import type { CheckContext, Reporter } from '../../kit.js';
import { checkGeometry } from './geometry-checks.js';
import { levelAround } from './level-lookup.js';
import { platformsOf, sidesInUseOf } from './level-parts.js';
import { panelFault, polygonFault, type Surroundings, surroundingsOf } from './permutations.js';
import { checkReferences, countOfTarget } from './references.js';
import { noGeometry, noPlayerStart, tableTooLong } from './rules.js';
import { type Layout, type Level, TABLE_KEYS } from './tables.js';

function checkLengths(level: Level, reporter: Reporter): void {
  for (const key of TABLE_KEYS) {
    const table = level[key];
    const limit = key === 'derivedIndexes' ? u16.max : i16.max;
    if (Array.isArray(table) && table.length > limit)
      reporter.report(tableTooLong, `there are ${table.length} records; the limit is ${limit}`, { path: [key] });
  }
}

function checkPermutations(around: Surroundings, reporter: Reporter): void {
  const { level } = around;
  // The game sets the permutation of a platform's own polygon when it loads the level.
  const ownPolygons = new Set(level.mergedPlatforms?.length ? [] : platformsOf(level).map(({ polygon }) => polygon));
  for (const [at, polygon] of (level.polygons ?? []).entries()) {
    const fault = ownPolygons.has(at) ? undefined : polygonFault(polygon, around);
    if (fault)
      reporter.report(fault.rule, `${polygon.type}: ${fault.message}`, { path: ['polygons', at, 'permutation'] });
  }
  const sidesInUse = sidesInUseOf(level);
  for (const [at, side] of (level.sides ?? []).entries()) {
    const fault = sidesInUse.has(at) ? panelFault(side, around) : undefined;
    if (fault)
      reporter.report(fault.rule, `${side.panelType}: ${fault.message}`, { path: ['sides', at, 'panelPermutation'] });
  }
}

export function checkLevel(level: Level, layout: Layout, context: CheckContext): void {
  const levelNumbers = levelAround(context.asset)?.levelNumbers ?? [];
  const terminals = context.asset.members.find(({ name }) => name === 'term')?.bytes;
  // A single level gets its terminals when it is merged.
  const around = surroundingsOf(
    level,
    levelNumbers,
    terminals ?? (levelNumbers.length > 1 ? new Uint8Array() : undefined),
  );
  const lacking = (['point', 'line', 'polygon'] as const).filter((target) => countOfTarget(level, target) === 0);
  if (lacking.length > 0) {
    context.report(noGeometry, `the level has no ${lacking.join('s and no ')}s`);
    return;
  }
  checkLengths(level, context);
  checkReferences(level, layout, context);
  checkGeometry(level, context);
  checkPermutations(around, context);
  if (!level.objects?.some(({ group }) => group === 'playerStart'))
    context.report(noPlayerStart, 'the level has no player start', { path: ['objects'] });
}
