import { hasSignature } from '../../binary/index.js';
import { certain, defineFormat, defineRule, likely, type SoundDemands } from '../kit.js';
import {
  FASTEST_USUAL_RATE,
  MOST_SAMPLES,
  rateOfTimeConstant,
  timeConstantOf,
  VOC_SIGNATURE,
  type VocModel,
  vocModel,
} from './voc-model.js';
import { readVoc } from './voc-reader.js';
import { writeVoc } from './voc-writer.js';

const tooAdvanced = defineRule(
  'voc-too-advanced',
  'warning',
  'A VOC sound needs a later Sound Blaster than the games were written for.',
  'Remove "extended" and "highSpeed" from the model: the WAV is then converted.',
);

function demandsOf({ extended, highSpeed }: VocModel): SoundDemands {
  if (extended) {
    const { bits, channels } = extended;
    return { bits: [bits], channels: [channels], maxFrames: Math.floor(MOST_SAMPLES / channels) };
  }
  const storable = (rate: number) => rateOfTimeConstant(timeConstantOf(rate));
  return {
    bits: [8],
    rate: (rate) => storable(highSpeed ? rate : Math.min(rate, FASTEST_USUAL_RATE)),
    maxFrames: MOST_SAMPLES,
  };
}

export const voc = defineFormat<VocModel>({
  id: 'common/voc',
  title: 'Sampled sound (Creative VOC)',
  kind: 'sound',
  sources: 'WAV',
  model: vocModel,
  manyEncodings: true,

  identify({ name, bytes }) {
    if (hasSignature(bytes, VOC_SIGNATURE)) return certain('it starts with "Creative Voice File"');
    return /\.voc$/i.test(name) ? likely('its name ends in .VOC') : undefined;
  },

  decode(bytes, context) {
    const { sound, layout } = readVoc(bytes);
    return { sound: context.sound('.wav', sound), ...layout };
  },

  encode: (model, context) => writeVoc(model, context.sound(model.sound, demandsOf(model)), context),

  adopt: (file) => (/\.wav$/i.test(file) ? { sound: file, blocks: [] } : undefined),

  check({ extended, highSpeed }, context) {
    if (extended) context.report(tooAdvanced, 'the sound is in blocks of a later version', { path: ['extended'] });
    if (highSpeed) context.report(tooAdvanced, `the rate is above ${FASTEST_USUAL_RATE} Hz`, { path: ['highSpeed'] });
  },
});
