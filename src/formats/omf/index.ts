import type { Game } from '../kit.js';
import { fighter } from './fighter.js';
import { largeFont, smallFont } from './font.js';
import { language } from './language.js';
import { paints } from './paints.js';
import { portraits } from './portraits.js';
import { scene } from './scene.js';
import { soundBank } from './sound-bank.js';
import { tournament } from './tournament.js';

export const omf: Game = {
  id: 'omf',
  title: 'One Must Fall 2097',
  aspect: 'dos',
  formats: [scene, fighter, soundBank, paints, portraits, language, largeFont, smallFont, tournament],
};
