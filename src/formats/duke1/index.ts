import type { Game } from '../kit.js';

export const duke1: Game = {
  id: 'duke1',
  title: 'Duke Nukem',
  aspect: 'dos',
  formats: [],
};
