import { weigherFor } from '../common/detection.js';

const GAME_FILE = /\.dn[1-3]$/i;

/** A pattern for whole names in any episode, from one for their stems. */
export const namesOf = (stems: string) => new RegExp(`^(?:${stems})\\.dn[1-3]$`, 'i');

export const weigh = weigherFor({ belongsToGame: ({ name }) => GAME_FILE.test(name), neighbours: GAME_FILE });
