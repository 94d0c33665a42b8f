// Two flags of a line repeat what its sides say.
import { memoize } from '../../../binary/index.js';
import { type Line, lineFlags, type Side } from '../maps/geometry.js';
import type { EditedLevel } from './edited-level.js';

const MEANINGS = [
  ['landscape', (side: Side) => side.transferModes.primary === 'landscape'],
  ['hasTransparentSide', (side: Side) => side.transparent.texture !== null],
] as const;

const sidesOf = ({ sides }: Line) => [sides.clockwise ?? -1, sides.counterclockwise ?? -1];

/** No operation moves a side to another line. */
const linesBySide = memoize((level: EditedLevel) => {
  const lines = level.list('sides').map((): number[] => []);
  for (const [at, line] of level.list('lines').entries()) for (const side of sidesOf(line)) lines[side]?.push(at);
  return lines;
});

/**
 * Runs `work`, which may change these sides, and then has their lines follow. Returns how many of the flags that it
 * would change had disagreed with the sides.
 */
export function withLinesFollowing(level: EditedLevel, chosen: readonly number[], work: () => void): number {
  const sides = level.list('sides');
  const before = new Map(chosen.map((at) => [at, sides[at]]));
  work();
  const lines = chosen.flatMap((at) => (before.get(at) === sides[at] ? [] : linesBySide(level)[at]));
  let disagreed = 0;
  for (const at of new Set(lines)) {
    const line = level.list('lines')[at];
    const own = sidesOf(line).filter((side) => sides[side]);
    let { flags } = line;
    for (const [flag, holdsFor] of MEANINGS) {
      const was = own.some((side) => holdsFor(before.get(side) ?? sides[side]));
      const is = own.some((side) => holdsFor(sides[side]));
      if (was === is) continue;
      if (flags.includes(flag) !== was) disagreed++;
      flags = is ? [...flags, flag] : flags.filter((other) => other !== flag);
    }
    level.putRecord('lines', at, { ...line, flags: lineFlags.fromNumber(lineFlags.toNumber(flags)) });
  }
  return disagreed;
}
