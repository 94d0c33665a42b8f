import { type CheckContext, defineRule, type Reporter } from '../kit.js';

export const memberCutOff = defineRule(
  'raptor/member-cut-off',
  'error',
  'Members run past the end of their archive. What there is of them is decoded.',
  'Get a whole copy of the archive.',
);
const memberShifted = defineRule(
  'raptor/member-shifted',
  'warning',
  'Members have left their positions. The game finds most members by position, so it would load others in their place.',
  'Add members at the end, and empty one by deleting its "file". For a program built to match, delete each "position".',
);

export interface Shift {
  /** In the model's `members`. */
  entry: number;
  name: string;
  expected: number;
  actual: number;
}

/** One insertion moves every later member, so only the first is named. */
export function reportShift([first, ...others]: readonly Shift[], reporter: Reporter, game = 'the game'): void {
  if (!first) return;
  const { entry, name, expected, actual } = first;
  const more = others.length > 0 ? `; later ones have moved too` : '';
  reporter.report(
    memberShifted,
    `${name || 'a nameless member'} is at position ${actual}, and ${game} looks for it at ${expected}${more}`,
    { path: ['members', entry] },
  );
}

/** Where version 1.2 has the members that open or close each part of an archive. */
const LANDMARKS = new Map<string, Record<string, number>>([
  [
    'FILE0000.GLB',
    { GENMIDI_OP2: 14, STARTHELP: 15, ENDHELP: 57, BOSS1_MUS: 82, APOGEE_MUS: 97, START_SFX: 98, END_SFX: 229 },
  ],
  [
    'FILE0001.GLB',
    {
      PALETTE_DAT: 0,
      APOGEE_PIC: 43,
      STORE_SWD: 49,
      CHASE_AGX: 65,
      SPRITE1_ITM: 252,
      HANGER_PIC: 266,
      GEXPLO_BLK: 356,
      BONUS00_PIC: 688,
      SHIP01G1_PIC: 760,
      STARTG1TILES: 863,
    },
  ],
]);

/** A packed archive no longer says where its members were, so they are compared with the game's own. */
export function checkLandmarks(entries: readonly { name: string; position?: number }[], context: CheckContext): void {
  const landmarks = Object.entries(LANDMARKS.get(context.asset.name.toUpperCase()) ?? {});
  const shifts = landmarks.flatMap(([name, expected]) => {
    const entry = entries.findIndex((each) => each.name.toUpperCase() === name);
    const actual = entries[entry]?.position ?? expected;
    return actual === expected ? [] : [{ entry, name, expected, actual }];
  });
  reportShift(shifts, context, 'version 1.2 of the game');
}
