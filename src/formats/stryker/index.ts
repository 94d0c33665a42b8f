import type { Game } from '../kit.js';
import { archive } from './archive.js';
import { demo } from './demo.js';
import { font } from './font.js';
import { graphicsFormats } from './graphics.js';
import { level } from './level.js';
import { text } from './text.js';

export const stryker: Game = {
  id: 'stryker',
  title: 'Major Stryker',
  aspect: 'dos',
  formats: [archive, level, ...graphicsFormats, font, text, demo],
};
