import { SOUNDS } from '../scripts/mnemonic-names.js';

/** Infinity's count, by which a sounds patch numbers the slots of the second source. */
export const SLOT_COUNT = 215;

const SOURCE_NAMES = ['8-bit', '16-bit'];

/** The names are Pfhortran's, which must keep their misspellings. A file's need not. */
const RESPELT: Record<string, string> = { expolding: 'exploding', macine: 'machine', shpt: 'spht' };

/** The folder and name of a permutation's WAV: "8-bit", "035-pistol-firing-1". */
export function permutationPath(source: number, slot: number, permutation: number): string[] {
  const words = SOUNDS[slot]?.split('_').map((word) => RESPELT[word] ?? word) ?? [];
  const parts = [`${slot}`.padStart(3, '0'), ...words, `${permutation + 1}`];
  return [SOURCE_NAMES[source] ?? `source-${source}`, parts.join('-')];
}
