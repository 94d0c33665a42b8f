import { asBuffer } from '../../binary/index.js';
import { decodeWav, frameCount } from '../../media/index.js';
import { sharedEnds } from './values.js';

export interface Pair<T> {
  old: T;
  new: T;
}

/** One file of a modified asset. What is set depends on its type. */
export interface FileChange {
  path: string;
  change: 'added' | 'removed' | 'modified';
  pixelsChanged?: number;
  /** Width and height, if they changed. */
  size?: Pair<number[]>;
  /** The paths of the pictures that were made, if they were asked for. */
  pictures?: { before: string; after: string; difference: string };
  seconds?: Pair<number>;
  rate?: Pair<number>;
  samplesChanged?: number;
  /** The stretch of a text that differs, from the line `first`. */
  lines?: Pair<string[]> & { first: number };
  /** The length of a file that is no picture, sound or text. */
  bytes?: Pair<number>;
}

export function compareSounds(before: Uint8Array, after: Uint8Array): Partial<FileChange> {
  const [old, now] = [decodeWav(before), decodeWav(after)];
  const seconds = (sound: typeof old) => Math.round((frameCount(sound) / sound.rate) * 1000) / 1000;
  let samplesChanged = 0;
  for (let at = 0; at < Math.max(old.samples.length, now.samples.length); at++)
    if (old.samples[at] !== now.samples[at]) samplesChanged++;
  return { seconds: { old: seconds(old), new: seconds(now) }, rate: { old: old.rate, new: now.rate }, samplesChanged };
}

export function compareTexts(before: Uint8Array, after: Uint8Array): Partial<FileChange> {
  const [old, now] = [before, after].map((bytes) => asBuffer(bytes).toString().split('\n'));
  const [head, tail] = sharedEnds(old, now, Object.is);
  return {
    lines: { first: head + 1, old: old.slice(head, old.length - tail), new: now.slice(head, now.length - tail) },
  };
}
