// What a player's controls were for some ticks.
import { u32 } from '../../../binary/big-endian.js';
import { described, doesNotFit, flags, integer, object, optional, type Value } from '../../../binary/index.js';

export const MOST_RUN_TICKS = 2 ** 24;

const keys = flags(u32, {
  turnLeft: 2 ** 1,
  turnRight: 2 ** 2,
  sidestepInsteadOfTurning: 2 ** 3,
  glanceLeft: 2 ** 4,
  glanceRight: 2 ** 5,
  lookUp: 2 ** 9,
  lookDown: 2 ** 10,
  lookAhead: 2 ** 11,
  forward: 2 ** 15,
  backward: 2 ** 16,
  run: 2 ** 17,
  lookInsteadOfTurning: 2 ** 18,
  sidestepLeft: 2 ** 22,
  sidestepRight: 2 ** 23,
  primaryTrigger: 2 ** 24,
  secondaryTrigger: 2 ** 25,
  action: 2 ** 26,
  nextWeapon: 2 ** 27,
  previousWeapon: 2 ** 28,
  map: 2 ** 29,
  microphone: 2 ** 30,
  swim: 2 ** 31,
});

/** When its switch bit is set, the bits above it are one number from a mouse, and no longer keys. */
const AXES = [
  { key: 'yaw', bit: 0, width: 7, centre: 64 },
  { key: 'pitch', bit: 8, width: 5, centre: 16 },
  { key: 'position', bit: 14, width: 7, centre: 0 },
] as const;

const maskOf = ({ bit, width }: (typeof AXES)[number]) => (2 ** (width + 1) - 1) << bit;

export const actionRun = object({
  ticks: integer(0, MOST_RUN_TICKS),
  yaw: optional(described('A turn by mouse; 0 is none.', integer(-64, 63))),
  pitch: optional(described('A look up or down by mouse; 0 is none.', integer(-16, 15))),
  position: optional(described('Movement by an analogue control.', integer(0, 127))),
  keys: optional(keys),
});

export type ActionRun = Value<typeof actionRun>;

export function runOf(ticks: number, actions: number): ActionRun {
  const run: ActionRun = { ticks };
  let left = actions;
  for (const axis of AXES) {
    if (((actions >>> axis.bit) & 1) === 0) continue;
    run[axis.key] = ((actions & maskOf(axis)) >>> (axis.bit + 1)) - axis.centre;
    left &= ~maskOf(axis);
  }
  if (left !== 0) run.keys = keys.fromNumber(left >>> 0);
  return run;
}

export function actionsOf(run: ActionRun): number {
  let actions = run.keys ? keys.toNumber(run.keys) : 0;
  for (const axis of AXES) {
    const value = run[axis.key];
    if (value === undefined) continue;
    const clashing = actions & maskOf(axis);
    if (clashing) throw doesNotFit(`"${axis.key}" takes the place of ${keys.fromNumber(clashing).join(' and ')}`);
    actions |= (((value + axis.centre) << 1) | 1) << axis.bit;
  }
  return actions >>> 0;
}
