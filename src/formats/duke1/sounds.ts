import { fromHex } from '../../binary/index.js';
import { PC_TIMER_HERTZ } from '../../media/index.js';
import { defineSpeakerBank, isSpeakerBank } from '../common/speaker-bank.js';
import { certain, likely } from '../kit.js';
import { namesOf } from './detection.js';
import { soundsTooLong, tooFewSounds } from './rules.js';

const TICK_DIVISOR = 8273;
const EFFECT_COUNT = 24;

const BUFFERS: readonly [RegExp, number][] = [
  [namesOf('duke1'), 9300],
  [namesOf('duke1-b'), 8000],
];

export const sounds = defineSpeakerBank({
  id: 'duke1/sounds',
  effectId: 'duke1/sound',
  title: 'PC speaker effects (DUKE1, DUKE1-B)',
  ticksPerSecond: PC_TIMER_HERTZ / TICK_DIVISOR,

  identify({ name, bytes }) {
    if (isSpeakerBank(bytes) && namesOf('.*').test(name)) {
      return certain('it has the game\'s ending, and starts with "SND"');
    }
    return namesOf('duke[1-3](-b)?').test(name) ? likely('it is named as a file of sounds') : undefined;
  },

  check({ effects, trailingJunk }, context) {
    const limit = BUFFERS.find(([names]) => names.test(context.asset.name))?.[1];
    if (limit === undefined) return;
    const length = context.asset.bytes.length - fromHex(trailingJunk).length;
    const place = { path: ['effects'] };
    if (length > limit) {
      context.report(soundsTooLong, `the effects end at byte ${length}; the game reads ${limit}`, place);
    }
    if (effects.length < EFFECT_COUNT) {
      context.report(tooFewSounds, `there are ${effects.length} effects; the game plays ${EFFECT_COUNT}`, place);
    }
  },
});
