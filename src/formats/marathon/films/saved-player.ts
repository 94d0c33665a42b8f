// A player in a saved game, and the player's weapons and terminal.
import { i16, i32, u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  type Codec,
  described,
  flags,
  junk,
  macRoman,
  paddedText,
  record,
  usually,
} from '../../../binary/index.js';
import { angle, fixed, fixedAngle, index, teamColour, ticks, worldDistance } from '../numbers.js';
import { slotOf } from '../physics/shared-fields.js';
import { keyOf } from '../physics/table.js';
import { ITEMS, type Names, WEAPONS } from '../physics/type-names.js';

const TYPE_SLOTS = 64;

const vector = <T>(value: Codec<T>) => record({ x: value, y: value, z: value });

export const location = vector(worldDistance);

/** A number for each type. Those that are `usual` are left out. */
export const countsByType = (names: Names, usual: number) =>
  record(
    Object.fromEntries(Array.from({ length: TYPE_SLOTS }, (_, slot) => [keyOf(names, slot), usually(usual, i16)])),
  );

const motion = record({
  headDirection: fixedAngle,
  lastDirection: fixedAngle,
  direction: fixedAngle,
  elevation: fixedAngle,
  angularVelocity: fixedAngle,
  verticalAngularVelocity: fixedAngle,
  velocity: fixed,
  sidewaysVelocity: fixed,
  lastPosition: vector(fixed),
  position: vector(fixed),
  actualHeight: fixed,
  adjustedPitch: fixedAngle,
  adjustedYaw: fixedAngle,
  externalVelocity: vector(fixed),
  externalAngularVelocity: fixedAngle,
  stepPhase: fixed,
  stepAmplitude: fixed,
  floorHeight: fixed,
  ceilingHeight: fixed,
  mediaHeight: fixed,
  action: i16,
  oldFlags: u16,
  flags: u16,
});

const damage = record({ damage: i32, kills: i16 });

export const savedPlayer = record(
  {
    identifier: i16,
    flags: flags(u16, {
      noAutomaticWeaponSwitch: 0x80,
      leavingLevel: 0x100,
      cheated: 0x200,
      teleporting: 0x400,
      mapOpen: 0x800,
      totallyDead: 0x1000,
      zombie: 0x2000,
      dead: 0x4000,
      controlledByScript: 0x8000,
    }),
    colour: teamColour,
    team: teamColour,
    ...paddedText('name', 34, macRoman),
    location,
    cameraLocation: location,
    cameraPolygon: index,
    facing: angle,
    elevation: described('In degrees.', angle),
    polygon: index,
    previousPolygon: index,
    energy: described('150 is one full bar.', i16),
    oxygen: described('10800 is full.', i16),
    monster: index,
    object: index,
    weaponLightDecay: ticks,
    weaponLight: fixed,
    powerupTicks: record({ invisibility: ticks, invincibility: ticks, infravision: ticks, extravision: ticks }),
    teleport: record({ delay: ticks, phase: i16, destination: i16, interlevelPhase: i16 }),
    items: described('An item that was never held is left out.', countsByType(ITEMS, -1)),
    interfaceFlags: u16,
    interfaceDecay: i16,
    motion,
    totalDamageGiven: damage,
    damageFromPlayers: array(damage, 8),
    damageFromMonsters: damage,
    damageToMonsters: damage,
    reincarnationDelay: ticks,
    controlPanelSide: index,
    tickOfLastSave: i32,
    netGameParameters: array(i32, 2),
    junk: junk(512),
  },
  930,
);

const trigger = record({
  state: i16,
  phase: i16,
  roundsLoaded: i16,
  shotsFired: i16,
  shotsHit: i16,
  ticksSinceLastShot: ticks,
  ticksFiring: ticks,
  sequence: i16,
});

const weapon = record({ type: slotOf(WEAPONS), flags: u16, junk: junk(2), primary: trigger, secondary: trigger }, 38);

const shellCasing = record({ type: index, frame: i16, flags: u16, x: fixed, y: fixed, vx: fixed, vy: fixed }, 22);

export const savedWeapons = record(
  {
    current: slotOf(WEAPONS),
    wanted: slotOf(WEAPONS),
    weapons: array(weapon, 10),
    shellCasings: array(shellCasing, 4),
  },
  472,
);

export const savedTerminal = record(
  {
    flags: u16,
    phase: i16,
    state: i16,
    group: index,
    completionState: i16,
    line: i16,
    lineCount: i16,
    terminal: index,
    lastActionFlags: u32,
  },
  20,
);
