import type { Game } from '../kit.js';

export const raptor: Game = {
  id: 'raptor',
  title: 'Raptor: Call of the Shadows',
  aspect: 'dos',
  formats: [],
};
