// What the physics of Marathon 1 and of the later games have in common.
import { i16, u16, u32 } from '../../../binary/big-endian.js';
import {
  described,
  flags,
  fromInteger,
  type Integer,
  integer,
  named,
  nullable,
  object,
  optional,
  orNull,
  record,
  usually,
} from '../../../binary/index.js';
import { angle, fixed, fixedAngle, index, ticks, worldDistance } from '../numbers.js';
import { MONSTER_FLAGS, type Names } from './type-names.js';

export const slotOf = (names: Readonly<Record<number, string | undefined>>) => orNull(named(i16, names), -1);

export const bitsNamed = (base: Integer, names: Names) =>
  flags(base, Object.fromEntries(names.slice(0, base.bits).flatMap((name, bit) => (name ? [[name, 2 ** bit]] : []))));

/** Where its pictures are in the Shapes file. */
export const shapes = fromInteger<{ collection: number; colourTable?: number } | null>(
  u16,
  nullable(object({ collection: integer(0, 31), colourTable: optional(integer(0, 2047)) })),
  (stored) =>
    stored === 0xffff ? null : { collection: stored & 31, ...(stored > 31 && { colourTable: stored >> 5 }) },
  (value) => (value === null ? 0xffff : (value.colourTable ?? 0) * 32 + value.collection),
);

export const sound = described('A slot of the Sounds file; in Marathon 1, the id of a sound resource.', index);
export const arc = described('In degrees.', angle);
export const speed = described('In world units a tick.', worldDistance);
export const range = described('In world units; null is none, or no limit.', orNull(worldDistance, -1));

export const damageOf = (types: Names) =>
  record(
    {
      damageType: slotOf(types),
      flags: described('Alien damage is weaker on the easy levels.', flags(u16, { alien: 1 })),
      base: i16,
      random: described('Up to this much is added.', i16),
      scale: fixed,
    },
    12,
  );

const attackOf = (projectiles: Names) =>
  record(
    {
      projectile: described('Null if it has no such attack.', slotOf(projectiles)),
      repetitions: i16,
      error: arc,
      range: worldDistance,
      sequence: index,
      dx: worldDistance,
      dy: worldDistance,
      dz: worldDistance,
    },
    16,
  );

export const monsterNature = (damageTypes: Names, classes: Names) => ({
  shapes,
  vitality: i16,
  immunities: bitsNamed(u32, damageTypes),
  weaknesses: bitsNamed(u32, damageTypes),
  flags: bitsNamed(u32, MONSTER_FLAGS),
  class: bitsNamed(u32, classes),
  friends: bitsNamed(u32, classes),
  enemies: bitsNamed(u32, classes),
});

export const monsterBody = (items: Names, effects: Names) => ({
  flamingSound: sound,
  randomSound: sound,
  randomSoundMask: i16,
  carriedItem: slotOf(items),
  radius: worldDistance,
  height: worldDistance,
  hoverHeight: worldDistance,
  minimumLedgeDelta: worldDistance,
  maximumLedgeDelta: worldDistance,
  externalVelocityScale: fixed,
  impactEffect: slotOf(effects),
  meleeImpactEffect: slotOf(effects),
});

export const monsterSenses = (damageTypes: Names) => ({
  halfVisualArc: arc,
  halfVerticalVisualArc: arc,
  visualRange: worldDistance,
  darkVisualRange: worldDistance,
  intelligence: named(i16, { 2: 'low', 3: 'average', 8: 'high' }),
  speed,
  gravity: speed,
  terminalVelocity: speed,
  doorRetryMask: i16,
  shrapnelRadius: range,
  shrapnelDamage: damageOf(damageTypes),
});

export const monsterSequences = {
  hit: index,
  hardDying: index,
  softDying: index,
  hardDead: index,
  softDead: index,
  stationary: index,
  moving: index,
};

export const monsterAttacks = (projectiles: Names) => ({
  attackFrequency: ticks,
  meleeAttack: attackOf(projectiles),
  rangedAttack: attackOf(projectiles),
});

/** Distances are in world units and angles in degrees, each for one tick. */
export const playerMovement = {
  maximumForwardSpeed: fixed,
  maximumBackwardSpeed: fixed,
  maximumSidewaysSpeed: fixed,
  acceleration: fixed,
  deceleration: fixed,
  airborneDeceleration: fixed,
  gravity: fixed,
  climbingAcceleration: fixed,
  terminalVelocity: fixed,
  externalDeceleration: fixed,
  angularAcceleration: fixedAngle,
  angularDeceleration: fixedAngle,
  maximumAngularVelocity: fixedAngle,
  recentringVelocity: fixedAngle,
  fastAngularVelocity: fixedAngle,
  fastAngularMaximum: fixedAngle,
  maximumElevation: fixedAngle,
  externalAngularDeceleration: fixedAngle,
  stepDelta: fixed,
  stepAmplitude: fixed,
  radius: fixed,
  height: fixed,
  deadHeight: fixed,
  cameraHeight: fixed,
};

export const weaponClass = named(i16, ['melee', 'normal', 'dualFunction', 'twoFisted', 'multipurpose']);

export const weaponAppearance = {
  firingLightIntensity: fixed,
  lightDecayTicks: ticks,
  idleHeight: fixed,
  bobAmplitude: fixed,
  kickHeight: fixed,
  reloadHeight: fixed,
  idleWidth: fixed,
  horizontalAmplitude: fixed,
  shapes,
  sequences: record({
    idle: index,
    firing: index,
    reloading: index,
    unused: usually(null, index),
    charging: index,
    charged: index,
  }),
};
