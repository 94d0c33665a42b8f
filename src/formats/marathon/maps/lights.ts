import { i16, u16 } from '../../../binary/big-endian.js';
import { described, flags, junk, named, record, usually } from '../../../binary/index.js';
import { fixed, ticks } from '../numbers.js';
import { numberedRecord } from './fields.js';

const STATES = [
  'becomingActive',
  'primaryActive',
  'secondaryActive',
  'becomingInactive',
  'primaryInactive',
  'secondaryInactive',
] as const;

const lightFunction = record({
  function: named(i16, ['constant', 'linear', 'smooth', 'flicker', 'random', 'fluorescent']),
  period: ticks,
  deltaPeriod: described('Up to this many more ticks, by chance.', usually(0, i16)),
  intensity: described('From 0 to 1.', fixed),
  deltaIntensity: described('Up to this much more, by chance.', usually(0, fixed)),
});

const lightFields = {
  type: described("Only an editor's preset.", named(i16, ['normal', 'strobe', 'liquid'])),
  flags: flags(u16, { initiallyActive: 1, slavedIntensities: 2, stateless: 4 }),
  phase: ticks,
  primaryActive: lightFunction,
  secondaryActive: lightFunction,
  becomingActive: lightFunction,
  primaryInactive: lightFunction,
  secondaryInactive: lightFunction,
  becomingInactive: lightFunction,
  tag: i16,
  junk: junk(8),
};

export const light = numberedRecord(lightFields, 100);

export const marathon1Light = numberedRecord(
  {
    flags: u16,
    type: named(i16, [
      'normal',
      'rheostat',
      'fluorescent',
      'strobe',
      'flickers',
      'pulsates',
      'annoying',
      'energyEfficient',
    ]),
    mode: named(i16, ['turningOn', 'on', 'turningOff', 'off', 'toggle']),
    phase: ticks,
    minimumIntensity: fixed,
    maximumIntensity: fixed,
    period: ticks,
    intensity: fixed,
    junk: junk(10),
  },
  32,
);

export const savedLight = numberedRecord(
  {
    flags: flags(u16, { inUse: 0x8000 }),
    state: named(i16, STATES),
    intensity: fixed,
    phase: ticks,
    period: ticks,
    initialIntensity: fixed,
    finalIntensity: fixed,
    junk: junk(8),
    definition: record(lightFields),
  },
  128,
);
