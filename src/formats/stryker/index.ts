import type { Game } from '../kit.js';

export const stryker: Game = {
  id: 'stryker',
  title: 'Major Stryker',
  aspect: 'dos',
  formats: [],
};
