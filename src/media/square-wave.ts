import type { Sound } from './sound.js';

export interface Tone {
  /** 0 is silence. */
  hertz: number;
  seconds: number;
}

/** The PC's timer counts at this rate; a speaker tone is stored as a divisor of it. */
export const PC_TIMER_HERTZ = 1_193_182;

const RATE = 22_050;
const LONGEST_SECONDS = 300;
const LOUDNESS = 40;

/** What a PC speaker would play, up to five minutes of it. */
export function squareWave(tones: readonly Tone[]): Sound {
  const seconds = Math.min(
    tones.reduce((sum, tone) => sum + tone.seconds, 0),
    LONGEST_SECONDS,
  );
  const samples = new Uint8Array(Math.max(1, Math.round(seconds * RATE))).fill(128);
  let [elapsed, at, phase] = [0, 0, 0];
  for (const { hertz, seconds } of tones) {
    elapsed += seconds;
    const end = Math.min(Math.round(elapsed * RATE), samples.length);
    // Above half the rate, a tone would fold back to another pitch.
    if (!(hertz > 0 && hertz < RATE / 2)) at = Math.max(at, end);
    for (; at < end; at++) {
      samples[at] = phase < 0.5 ? 128 + LOUDNESS : 128 - LOUDNESS;
      phase = (phase + hertz / RATE) % 1;
    }
  }
  return { rate: RATE, channels: 1, samples };
}
