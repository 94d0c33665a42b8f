import type { Game } from '../kit.js';
import { demo } from './demo.js';
import { highScores } from './high-scores.js';
import { level } from './level.js';
import { backdrop, picture } from './pictures.js';
import { savedGame } from './saved-game.js';
import { keys, speed } from './settings.js';
import { sounds } from './sounds.js';
import { font, mapTiles, sprites } from './tiles.js';

export const duke1: Game = {
  id: 'duke1',
  title: 'Duke Nukem 1',
  aspect: 'dos',
  formats: [level, mapTiles, sprites, font, backdrop, picture, sounds, demo, savedGame, highScores, keys, speed],
};
