import { defineRule, type Reporter } from '../kit.js';

export const tooFewTiles = defineRule(
  'duke1/too-few-tiles',
  'warning',
  'A tile file has fewer tiles than the game loads from it. The rest show garbage.',
  'Raise tileCount, and add the tiles to the picture.',
);
export const wrongTileSize = defineRule(
  'duke1/tile-size',
  'error',
  "A tile file's tiles do not have the size that the game draws.",
  'Use 16x16, or 8x8 in a font.',
);
export const soundsTooLong = defineRule(
  'duke1/sounds-too-long',
  'error',
  "A file of effects is longer than the game's buffer for it.",
  'Shorten some effects: each divisor takes two bytes.',
);
export const tooFewSounds = defineRule(
  'duke1/too-few-sounds',
  'warning',
  'A file has fewer than the 24 effects that the game finds by their place.',
  'To silence an effect, keep it in the list with the divisors [0].',
);
export const valueOutOfRange = defineRule(
  'duke1/value-out-of-range',
  'warning',
  'A saved game, high score or setting has a value that the game never writes.',
  'Bring it within the range that the message names.',
);

export function checkRange(reporter: Reporter, key: string, value: number, least: number, most: number): void {
  if (value >= least && value <= most) return;
  reporter.report(valueOutOfRange, `${key} is ${value}; the game uses ${least} to ${most}`, { path: [key] });
}
