import type { FieldPath } from '../../../binary/index.js';
import { type CheckContext, defineRule } from '../../kit.js';
import type { Definition } from './definition.js';

export const brokenPermutation = defineRule(
  'marathon/broken-permutation',
  'error',
  "A sound's permutation points at something that is not a whole sound. Its bytes are kept.",
  'Replace its entry in "permutations" with one that names a WAV, or remove it.',
);
export const loopOutsideSound = defineRule(
  'marathon/loop-outside-sound',
  'warning',
  "A sound's loop does not lie within its samples.",
  'Set loopStart and loopEnd to frames of the WAV, or delete them.',
);
export const rateFromWav = defineRule(
  'marathon/rate-from-wav',
  'note',
  'A WAV has another rate than its model. The rate of the WAV was stored.',
  'To change the pitch, change the rate of the WAV.',
);
const unplayedSound = defineRule(
  'marathon/unplayed-sound',
  'warning',
  'A slot has sounds but no code, so the game takes it for empty.',
  'Set "code" to any number.',
);
const permutationCount = defineRule(
  'marathon/permutation-count',
  'error',
  'A slot that is in use claims more than five permutations, or fewer than none. None of them was read.',
  'Delete "count" under "stale", and list the sounds of the slot under "permutations".',
);
const pitchRange = defineRule(
  'marathon/pitch-range',
  'warning',
  "A sound's pitch is negative, or its high pitch is below its low one.",
  'Raise highPitch, or set it to 0 for a steady pitch.',
);

export function checkDefinition(definition: Definition, context: CheckContext, ...path: FieldPath): void {
  const { code, permutations, lowPitch, highPitch, stale } = definition;
  if (permutations.length === 0) {
    if (code === null || !stale?.count) return;
    context.report(permutationCount, `the count is ${stale.count}`, { path: [...path, 'stale', 'count'] });
    return;
  }
  if (code === null) context.report(unplayedSound, 'the slot has sounds, and its code is null', { path });
  if (lowPitch < 0 || (highPitch !== 0 && highPitch < lowPitch)) {
    context.report(pitchRange, `the pitch runs from ${lowPitch} to ${highPitch}`, { path: [...path, 'highPitch'] });
  }
}
