import type { Game } from '../kit.js';
import { flicFormats } from './flic/index.js';
import { raw } from './raw.js';

export const common: Game = {
  id: 'common',
  title: 'Shared by several games',
  aspect: 'dos',
  formats: [...flicFormats, raw],
};
