import {
  array,
  type Codec,
  cp437,
  described,
  named,
  paddedText,
  record,
  trailingJunk,
  truth,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { KEY_NAMES } from '../common/scan-codes.js';
import { byNameAndStructure, defineFormat, fromRecord } from '../kit.js';

const playerFile = <Model>(id: string, title: string, usualName: RegExp, layout: Codec<Model>) =>
  defineFormat({
    id,
    title,
    kind: 'data',
    unverified: 'all of it',
    ...fromRecord(layout),
    identify: (candidate) =>
      byNameAndStructure(
        candidate,
        usualName,
        "one of the player's files of Duke Nukem II",
        () => usualName.test(candidate.name) && candidate.bytes.length === layout.size,
      ),
  });

const key = named(u16, KEY_NAMES);
const isOn = truth(u16);

export const options = playerFile(
  'duke2/options',
  'Options (NUKEM2.-GT)',
  /^nukem2\.-gt$/i,
  record(
    {
      keys: record({ up: key, down: key, left: key, right: key, jump: key, fire: key }),
      difficulty: described('Always 1: the game does not use it.', u16),
      soundBlaster: isOn,
      adLib: isOn,
      pcSpeaker: isOn,
      music: isOn,
      joystick: record({ calibrated: isOn, calibration: array(u16, 4), fireButton: described('0 or 1.', u16) }),
      gameSpeed: described('1 to 7.', u16),
      trailingJunk,
    },
    36,
  ),
);

export const saveNames = playerFile(
  'duke2/save-names',
  'Names of saved games (NUKEM2.-NM)',
  /^nukem2\.-nm$/i,
  record({ slots: array(record(paddedText('name', 18, cp437)), 8), trailingJunk }, 144),
);

const HINTS =
  `rapidFire healthAtom standardGun laserGun flameThrower rocketLauncher earthquake key accessCard ship letterN
  letterU letterK letterE needsKey needsAccessCard needsCloak radarDishesRemain hintMachine lift teleporter allLetters
  soda forceField keyhole spare25 spare26 spare27 spare28 spare29`.split(/\s+/);

export const savedGame = playerFile(
  'duke2/saved-game',
  'Saved game (NUKEM2.-S1 to -S8)',
  /^nukem2\.-s[1-8btz]$/i,
  record(
    {
      weapon: named(u16, ['standardGun', 'laserGun', 'rocketLauncher', 'flameThrower']),
      health: described('Up to 9.', u16),
      ammo: described('Up to 32, or 64 for the flame thrower.', u16),
      difficulty: named(u16, { 1: 'easy', 2: 'medium', 3: 'hard' }),
      episode: described('0 to 3.', u16),
      level: described('0 to 7.', u16),
      atCheckpoint: isOn,
      backdropOffset: described('Which backdrop shows at a checkpoint; otherwise 0.', u16),
      hintsShown: record(Object.fromEntries(HINTS.map((hint) => [hint, truth(u8)]))),
      score: u32,
      trailingJunk,
    },
    50,
  ),
);

export const highScores = playerFile(
  'duke2/high-scores',
  'High scores of an episode (NUKEM2.-V1 to -V4)',
  /^nukem2\.-v[1-4]$/i,
  record({ entries: array(record({ ...paddedText('name', 15, cp437), score: u32 }), 10), trailingJunk }, 190),
);
