import { decodeWav } from '../../../src/media/index.js';

/** A WAV, measured. Times are in seconds. */
export function listen(wav) {
  const { rate, channels, samples } = decodeWav(wav);
  const between = (from, to) => samples.subarray(Math.round(from * rate), Math.round(to * rate));
  return {
    rate,
    channels,
    seconds: samples.length / rate,
    peak: (from, to) => between(from, to).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),

    /** The MIDI note, with its fraction, whose period the sound repeats at first. */
    note(from, to) {
      const part = between(from, to);
      const longest = Math.floor(rate / 60);
      const errors = Array.from({ length: longest }, (_, lag) => {
        let sum = 0;
        for (let at = 0; at + longest < part.length; at++) sum += (part[at] - part[at + lag]) ** 2;
        return sum;
      });
      const bar = Math.max(...errors) / 10;
      const lag = errors.findIndex((error, at) => error < bar && error < errors[at - 1] && error <= errors[at + 1]);
      if (lag < 0) return undefined;
      const [before, here, after] = errors.slice(lag - 1, lag + 2);
      const period = lag + (before - after) / (2 * (before - 2 * here + after));
      return 69 + 12 * Math.log2(rate / period / 440);
    },
  };
}
