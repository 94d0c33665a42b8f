import {
  attempt,
  ByteReader,
  ByteWriter,
  damaged,
  described,
  integer,
  object,
  optional,
  record,
  signature,
} from '../../binary/index.js';
import { u16, u32 } from '../../binary/little-endian.js';
import type { Sound } from '../../media/index.js';
import { defineFormat, fileRef, likely } from '../kit.js';

const USUAL_RATE = 11_025;

/** The game skips this many samples at each end. They are copies of the first and the last that it plays. */
const GUARD = 16;

const header = record({ type: signature('\x03\0'), rate: u16, count: u32 });

function readSound(bytes: Uint8Array): Sound {
  const reader = new ByteReader(bytes);
  const { rate, count } = reader.read(header);
  if (rate === 0) throw damaged('the rate is 0', 2);
  const samples = reader.take(count);
  reader.expectEnd();
  return { rate, channels: 1, samples };
}

function withGuards(samples: Sound['samples']): Sound['samples'] {
  const isLevel = (part: Sound['samples']) => part.every((sample) => sample === part[0]);
  const ends = [samples.subarray(0, GUARD + 1), samples.subarray(-GUARD - 1)];
  if (samples.length > 2 * GUARD && ends.every(isLevel)) return samples;
  const guarded = new Uint8Array(samples.length + 2 * GUARD);
  guarded.fill(samples[0] ?? 128).fill(samples.at(-1) ?? 128, -GUARD);
  guarded.set(samples, GUARD);
  return guarded;
}

export const sampledEffect = defineFormat({
  id: 'raptor/sampled-effect',
  title: 'Sound effect as samples',
  kind: 'sound',
  sources: 'WAV',
  model: object({
    sound: fileRef,
    rate: described('The WAV is converted to this rate.', integer(1, u16.max)),
    sampleCount: optional(
      described(
        'A WAV of this length is stored as it is. Any other gets the 16 samples that the game skips at each end.',
        u32,
      ),
    ),
  }),

  identify: ({ bytes }) =>
    bytes[0] === 3 && attempt(() => readSound(bytes)) ? likely('it is laid out as a sampled Raptor effect') : undefined,

  decode(bytes, context) {
    const sound = readSound(bytes);
    return { sound: context.sound('.wav', sound), rate: sound.rate, sampleCount: sound.samples.length };
  },

  encode({ sound, rate, sampleCount }, context) {
    const given = context.sound(sound, { bits: [8], rate: () => rate }).samples;
    const samples = given.length === sampleCount ? given : withGuards(given);
    return new ByteWriter().write(header, { rate, count: samples.length }).put(samples).finish();
  },

  adopt: (file) => (/\.wav$/i.test(file) ? { sound: file, rate: USUAL_RATE } : undefined),
});
