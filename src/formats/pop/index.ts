import type { Game } from '../kit.js';
import { archive } from './archive.js';
import { guardColours, levelTints } from './colour-sets.js';
import { digitisedSound } from './digitised-sound.js';
import { instruments } from './instruments.js';
import { level } from './level.js';
import { music } from './music.js';
import { palette } from './palette.js';
import { picture } from './picture.js';
import { speakerSound } from './speaker-sound.js';

export const pop: Game = {
  id: 'pop',
  title: 'Prince of Persia',
  aspect: 'dos',
  formats: [
    archive,
    level,
    picture,
    palette,
    guardColours,
    levelTints,
    digitisedSound,
    music,
    speakerSound,
    instruments,
  ],
};
