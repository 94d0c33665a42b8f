// The physics of Marathon 2, Infinity and Aleph One.
import { i16, u16, u32 } from '../../../binary/big-endian.js';
import { described, record } from '../../../binary/index.js';
import { fixed, index, ticks, worldDistance } from '../numbers.js';
import * as shared from './shared-fields.js';
import * as names from './type-names.js';

const { bitsNamed, shapes, slotOf, sound } = shared;
const anEffect = slotOf(names.EFFECTS);
const anItem = slotOf(names.ITEMS);

export const monster = record(
  {
    ...shared.monsterNature(names.DAMAGE_TYPES, names.MONSTER_CLASSES),
    soundPitch: fixed,
    activationSound: sound,
    friendlyActivationSound: sound,
    allClearSound: sound,
    killSound: sound,
    apologySound: sound,
    friendlyFireSound: sound,
    ...shared.monsterBody(names.ITEMS, names.EFFECTS),
    contrailEffect: anEffect,
    ...shared.monsterSenses(names.DAMAGE_TYPES),
    sequences: record({ ...shared.monsterSequences, teleportIn: index, teleportOut: index }),
    ...shared.monsterAttacks(names.PROJECTILES),
  },
  156,
);

export const effect = record(
  {
    shapes,
    sequence: index,
    soundPitch: fixed,
    flags: bitsNamed(u16, names.EFFECT_FLAGS),
    delay: ticks,
    delaySound: sound,
  },
  14,
);

export const projectile = record(
  {
    shapes,
    sequence: index,
    detonationEffect: anEffect,
    mediaDetonationEffect: anEffect,
    contrailEffect: anEffect,
    ticksBetweenContrails: ticks,
    maximumContrails: described('Null for no limit.', index),
    mediaProjectile: described('What it becomes in a liquid.', slotOf(names.PROJECTILES)),
    radius: worldDistance,
    areaOfEffect: worldDistance,
    damage: shared.damageOf(names.DAMAGE_TYPES),
    flags: bitsNamed(u32, names.PROJECTILE_FLAGS),
    speed: shared.speed,
    maximumRange: shared.range,
    soundPitch: fixed,
    flybySound: sound,
    reboundSound: sound,
  },
  48,
);

export const movement = record({ ...shared.playerMovement, splashHeight: fixed, halfCameraSeparation: fixed }, 104);

const trigger = record(
  {
    roundsPerMagazine: i16,
    ammunitionItem: anItem,
    ticksPerRound: ticks,
    recoveryTicks: ticks,
    chargingTicks: ticks,
    recoil: worldDistance,
    firingSound: sound,
    clickSound: sound,
    chargingSound: sound,
    shellCasingSound: sound,
    reloadingSound: sound,
    chargedSound: sound,
    projectile: slotOf({ ...names.PROJECTILES, [names.DROPPED_BALL.number]: names.DROPPED_BALL.name }),
    error: shared.arc,
    dx: worldDistance,
    dz: worldDistance,
    shellCasingType: index,
    burstCount: i16,
  },
  36,
);

export const weapon = record(
  {
    item: anItem,
    powerupItem: anItem,
    class: shared.weaponClass,
    flags: bitsNamed(u16, names.WEAPON_FLAGS),
    ...shared.weaponAppearance,
    readyTicks: ticks,
    awaitReloadTicks: ticks,
    loadingTicks: ticks,
    finishLoadingTicks: ticks,
    powerupTicks: ticks,
    primary: trigger,
    secondary: trigger,
  },
  134,
);
