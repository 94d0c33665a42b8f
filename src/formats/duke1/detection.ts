import { weigherFor } from '../common/detection.js';
import { namedLike } from '../kit.js';

const isGameFile = namedLike(/\.dn[1-3]$/i);

/** A pattern for whole names in any episode, from one for their stems. */
export const namesOf = (stems: string) => new RegExp(`^(?:${stems})\\.dn[1-3]$`, 'i');

export const weigh = weigherFor({ belongsToGame: isGameFile, isNeighbour: isGameFile });
