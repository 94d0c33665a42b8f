import type { Game } from '../kit.js';
import { b800 } from './b800.js';
import { flicFormats } from './flic/index.js';
import { imf } from './imf.js';
import { raw } from './raw.js';
import { speakerBank } from './speaker-bank.js';
import { voc } from './voc.js';

export const common: Game = {
  id: 'common',
  title: 'Shared by several games',
  aspect: 'dos',
  formats: [voc, imf, speakerBank, b800, ...flicFormats, raw],
};
