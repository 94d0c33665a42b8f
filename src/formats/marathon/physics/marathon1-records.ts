// The physics of Marathon 1.
import { i16, u16 } from '../../../binary/big-endian.js';
import { type Codec, described, junk, record } from '../../../binary/index.js';
import { fixed, index, ticks, worldDistance } from '../numbers.js';
import * as shared from './shared-fields.js';
import * as names from './type-names.js';

const { bitsNamed, shapes, slotOf, sound } = shared;
const anEffect = slotOf(names.M1_EFFECTS);
const anItem = slotOf(names.M1_ITEMS);

export const monster = record(
  {
    ...shared.monsterNature(names.M1_DAMAGE_TYPES, names.M1_MONSTER_CLASSES),
    activationSound: sound,
    secondSound: sound,
    ...shared.monsterBody(names.M1_ITEMS, names.M1_EFFECTS),
    ...shared.monsterSenses(names.M1_DAMAGE_TYPES),
    sequences: record(shared.monsterSequences),
    ...shared.monsterAttacks(names.M1_PROJECTILES),
  },
  138,
);

export const effect = record({ shapes, sequence: index, flags: bitsNamed(u16, names.EFFECT_FLAGS) }, 6);

export const projectile = record(
  {
    shapes,
    sequence: index,
    detonationEffect: anEffect,
    contrailEffect: anEffect,
    ticksBetweenContrails: ticks,
    maximumContrails: described('Null for no limit.', index),
    radius: worldDistance,
    areaOfEffect: worldDistance,
    damage: shared.damageOf(names.M1_DAMAGE_TYPES),
    flags: bitsNamed(u16, names.PROJECTILE_FLAGS),
    speed: shared.speed,
    maximumRange: shared.range,
    flybySound: sound,
  },
  36,
);

export const movement = record({ ...shared.playerMovement, halfCameraSeparation: fixed }, 100);

const perTrigger = <T>(value: Codec<T>) => record({ primary: value, secondary: value });

export const weapon = record(
  {
    item: anItem,
    class: shared.weaponClass,
    flags: bitsNamed(u16, names.M1_WEAPON_FLAGS),
    magazine: perTrigger(record({ ammunitionItem: anItem, rounds: i16 })),
    ...shared.weaponAppearance,
    ticksPerRound: perTrigger(ticks),
    awaitReloadTicks: ticks,
    readyTicks: ticks,
    recoveryTicks: perTrigger(ticks),
    chargingTicks: perTrigger(ticks),
    recoil: perTrigger(worldDistance),
    firingSound: perTrigger(sound),
    clickSound: perTrigger(sound),
    reloadingSound: sound,
    chargingSound: sound,
    shellCasingSound: perTrigger(sound),
    soundActivationRange: perTrigger(worldDistance),
    projectile: perTrigger(slotOf(names.M1_PROJECTILES)),
    error: perTrigger(shared.arc),
    muzzle: perTrigger(record({ dx: worldDistance, dz: worldDistance })),
    burstCount: perTrigger(i16),
    junk: junk(2),
  },
  120,
);
