// Liquids, sounds and the automap's notes.
import { i16, u16 } from '../../../binary/big-endian.js';
import { described, flags, junk, macRoman, named, paddedText, record, usually } from '../../../binary/index.js';
import { angle, fixed, index, ticks, worldDistance } from '../numbers.js';
import { numberedRecord, point, texture, transferMode } from './fields.js';
import { AMBIENT_SOUNDS } from './object-names.js';

const volume = described('From 0 to 256.', i16);

export const liquid = numberedRecord(
  {
    type: named(i16, ['water', 'lava', 'goo', 'sewage', 'jjaro']),
    flags: flags(u16, { silentBelowFloor: 1 }),
    light: described('Its intensity moves the surface between low and high.', index),
    currentDirection: angle,
    currentMagnitude: worldDistance,
    low: worldDistance,
    high: worldDistance,
    origin: point,
    height: described('Set while the game runs.', worldDistance),
    minimumLightIntensity: fixed,
    texture,
    transferMode,
    junk: junk(4),
  },
  32,
);

export const ambientSound = numberedRecord(
  { flags: usually(0, u16), sound: named(i16, AMBIENT_SOUNDS), volume, junk: junk(10) },
  16,
);

export const randomSound = numberedRecord(
  {
    flags: flags(u16, { noDirection: 1 }),
    sound: named(i16, ['waterDrip', 'surfaceExplosion', 'undergroundExplosion', 'owl', 'creak']),
    volume,
    deltaVolume: i16,
    period: ticks,
    deltaPeriod: ticks,
    direction: angle,
    deltaDirection: angle,
    pitch: fixed,
    deltaPitch: fixed,
    phase: described('Set while the game runs.', i16),
    junk: junk(6),
  },
  32,
);

export const annotation = record(
  {
    type: usually(0, i16),
    ...point.fields,
    polygon: described('The text shows once this polygon has been seen.', index),
    ...paddedText('text', 64, macRoman),
  },
  72,
);
