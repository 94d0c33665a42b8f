import type { Game } from '../kit.js';

export const pop: Game = {
  id: 'pop',
  title: 'Prince of Persia',
  aspect: 'dos',
  formats: [],
};
