// The world in a saved game, and what moves in it.
import { i16, i32, u16 } from '../../../binary/big-endian.js';
import { array, bits, flags, junk, named, packed, record, truth, type Value } from '../../../binary/index.js';
import { angle, fixed, index, shapeDescriptor, ticks, worldDistance } from '../numbers.js';
import { slotOf } from '../physics/shared-fields.js';
import { EFFECTS, ITEMS, MONSTERS, PROJECTILES } from '../physics/type-names.js';
import { gameSettings } from './game-settings.js';
import { countsByType, location } from './saved-player.js';

const slotFlags = flags(u16, { inUse: 0x8000 });

const civilians = record({ casualties: i16, count: i16 });

export const savedWorld = record(
  {
    tickCount: i32,
    randomSeed: u16,
    game: gameSettings,
    playerCount: i16,
    speakingPlayer: index,
    junk: junk(2),
    counts: record({
      platforms: i16,
      endpoints: i16,
      lines: i16,
      sides: i16,
      polygons: i16,
      unused: i16,
      mapIndexes: i16,
      ambientSounds: i16,
      randomSounds: i16,
      objects: i16,
      monsters: i16,
      projectiles: i16,
      effects: i16,
      lights: i16,
      annotations: i16,
      personalAnnotations: i16,
      initialObjects: i16,
      garbageObjects: i16,
    }),
    lastMonsterGivenTime: index,
    lastMonsterGivenPath: index,
    spawnCounters: array(i16, 2),
    civiliansKilledByPlayers: i16,
    randomMonstersLeft: countsByType(MONSTERS, 0),
    monstersPresent: countsByType(MONSTERS, 0),
    randomItemsLeft: countsByType(ITEMS, 0),
    itemsPresent: countsByType(ITEMS, 0),
    level: i16,
    civiliansOnLevel: civilians,
    civiliansInAll: civilians,
    beacon: record({ x: worldDistance, y: worldDistance }),
    gamePlayer: index,
  },
  604,
);

export type SavedWorld = Value<typeof savedWorld>;

const OWNERS = ['none', 'scenery', 'monster', 'projectile', 'effect', 'item', 'device', 'garbage'] as const;

export const savedObject = record(
  {
    location,
    polygon: index,
    facing: angle,
    shape: shapeDescriptor,
    animation: packed(u16, { tick: bits(12), frame: bits(4) }),
    state: packed(u16, { owner: named(bits(3), OWNERS), flags: bits(12), inUse: truth(bits(1)) }),
    transfer: record({ mode: i16, period: ticks, phase: ticks }),
    permutation: i16,
    nextObject: index,
    parasiticObject: index,
    soundPitch: fixed,
  },
  32,
);

export const savedMonster = record(
  {
    type: slotOf(MONSTERS),
    vitality: i16,
    flags: flags(u16, {
      promoted: 0x1,
      demoted: 0x2,
      neverActivated: 0x4,
      blind: 0x8,
      deaf: 0x10,
      teleportsOutWhenDeactivated: 0x20,
      hurtByTarget: 0x200,
      berserk: 0x400,
      idle: 0x800,
      active: 0x1000,
      recoveringFromHit: 0x2000,
      needsPath: 0x4000,
      inUse: 0x8000,
    }),
    path: index,
    pathSegmentLength: worldDistance,
    desiredHeight: worldDistance,
    mode: named(i16, ['locked', 'losingLock', 'lostLock', 'unlocked', 'running']),
    action: named(i16, [
      'stationary',
      'waitingToAttackAgain',
      'moving',
      'attackingClose',
      'attackingFar',
      'beingHit',
      'dyingHard',
      'dyingSoft',
      'dyingFlaming',
      'teleporting',
      'teleportingIn',
      'teleportingOut',
    ]),
    target: index,
    externalVelocity: worldDistance,
    verticalVelocity: worldDistance,
    ticksSinceAttack: ticks,
    attackRepetitions: i16,
    changesUntilLockLost: i16,
    elevation: i16,
    object: index,
    ticksSinceActivation: i32,
    activationBias: i16,
    goalPolygon: index,
    soundLocation: location,
    soundPolygon: index,
    randomDesiredHeight: worldDistance,
    junk: junk(14),
  },
  64,
);

export const savedProjectile = record(
  {
    type: slotOf(PROJECTILES),
    object: index,
    target: index,
    elevation: angle,
    owner: index,
    ownerType: slotOf(MONSTERS),
    flags: slotFlags,
    ticksSinceContrail: ticks,
    contrailCount: i16,
    distance: worldDistance,
    gravity: worldDistance,
    damageScale: fixed,
    permutation: i16,
    junk: junk(4),
  },
  32,
);

export const savedEffect = record(
  { type: slotOf(EFFECTS), object: index, flags: slotFlags, data: i16, delay: ticks, junk: junk(22) },
  32,
);
