import type { Game } from '../kit.js';

export const duke2: Game = {
  id: 'duke2',
  title: 'Duke Nukem II',
  aspect: 'dos',
  formats: [],
};
