// Two flags of a line repeat what its sides say.
import { lineFlags, type Side } from '../maps/geometry.js';
import type { EditedLevel } from './edited-level.js';

const MEANINGS = [
  ['landscape', (side: Side) => side.transferModes.primary === 'landscape'],
  ['hasTransparentSide', (side: Side) => side.transparent.texture !== null],
] as const;

/** Runs `work`, and then has the lines follow their sides. Returns how many of those lines had disagreed with them. */
export function withLinesFollowing(level: EditedLevel, work: () => void): number {
  const before = [...level.list('sides')];
  work();
  const after = level.list('sides');
  let disagreed = 0;
  for (const [at, line] of level.list('lines').entries()) {
    const own = [line.sides.clockwise ?? -1, line.sides.counterclockwise ?? -1];
    if (own.every((side) => before[side] === after[side])) continue;
    let { flags } = line;
    for (const [flag, holdsFor] of MEANINGS) {
      const [was, is] = [before, after].map((sides) => own.some((side) => sides[side] && holdsFor(sides[side])));
      if (was === is) continue;
      if (flags.includes(flag) !== was) disagreed++;
      flags = is ? [...flags, flag] : flags.filter((other) => other !== flag);
    }
    level.putRecord('lines', at, { ...line, flags: lineFlags.fromNumber(lineFlags.toNumber(flags)) });
  }
  return disagreed;
}
