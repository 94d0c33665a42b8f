import type { Game } from '../kit.js';
import { fighter } from './fighter.js';
import { scene } from './scene.js';
import { soundBank } from './sound-bank.js';

export const omf: Game = {
  id: 'omf',
  title: 'One Must Fall 2097',
  aspect: 'dos',
  formats: [scene, fighter, soundBank],
};
