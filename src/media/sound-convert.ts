import { type AnySound, bitsOf, frameCount, type Sound } from './sound.js';

export interface SoundForm {
  rate: number;
  channels: number;
  bits: 8 | 16;
}

/** Zero crossings of the filter on each side, and table entries for each. */
const REACH = 24;
const STEPS = 256;

export function convertSound(sound: AnySound, { rate, channels, bits }: SoundForm): Sound {
  if (rate === sound.rate && channels === sound.channels && bits === bitsOf(sound)) return sound as Sound;
  const tracks = Array.from({ length: channels }, (_, channel) =>
    resample(track(sound, channel, channels), sound.rate, rate),
  );
  const samples = new (bits === 8 ? Uint8Array : Int16Array)(tracks[0].length * channels);
  const half = 2 ** (bits - 1);
  const silence = bits === 8 ? 128 : 0;
  tracks.forEach((levels, channel) => {
    for (let at = 0; at < levels.length; at++) {
      samples[at * channels + channel] = Math.max(-half, Math.min(half - 1, Math.round(levels[at] * half))) + silence;
    }
  });
  return { rate, channels, samples };
}

/** One channel of the result, from -1 to 1. When the number of channels changes, each is the mean of all. */
function track(sound: AnySound, channel: number, channels: number): Float32Array {
  const { samples } = sound;
  const [first, count] = channels === sound.channels ? [channel, 1] : [0, sound.channels];
  const [silence, scale] = samples instanceof Uint8Array ? [128, 128] : [0, samples instanceof Int16Array ? 32768 : 1];
  const levels = new Float32Array(frameCount(sound));
  for (let frame = 0; frame < levels.length; frame++) {
    let sum = 0;
    for (let each = 0; each < count; each++) sum += samples[frame * sound.channels + first + each] - silence || 0;
    levels[frame] = sum / count / scale;
  }
  return levels;
}

let kernel: Float32Array | undefined;

function windowedSinc(): Float32Array {
  return Float32Array.from({ length: REACH * STEPS + 1 }, (_, at) => {
    const x = (Math.PI * at) / STEPS;
    const blackman = 0.42 + 0.5 * Math.cos(x / REACH) + 0.08 * Math.cos((2 * x) / REACH);
    return at === 0 ? 1 : (Math.sin(x) / x) * blackman;
  });
}

/** Low-pass filtered below the lower rate's limit, so that high tones vanish rather than fold back as noise. */
function resample(levels: Float32Array, from: number, to: number): Float32Array {
  if (from === to) return levels;
  kernel ??= windowedSinc();
  const cutoff = Math.min(1, to / from) * 0.9;
  const reach = REACH / cutoff;
  const output = new Float32Array(Math.round((levels.length * to) / from));
  for (let at = 0; at < output.length; at++) {
    const centre = (at * from) / to;
    const last = Math.min(levels.length - 1, Math.floor(centre + reach));
    let sum = 0;
    for (let source = Math.max(0, Math.ceil(centre - reach)); source <= last; source++) {
      sum += levels[source] * kernel[Math.round(Math.abs(source - centre) * cutoff * STEPS)];
    }
    output[at] = sum * cutoff;
  }
  return output;
}
