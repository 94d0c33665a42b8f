import { weigherFor } from '../common/detection.js';
import { type Candidate, namedLike } from '../kit.js';

export const ARCHIVE_ID = 'stryker/archive';

export const GAME_FILE = /\.(dr|ms)[1-3]$/i;

export const belongsToGame = ({ name, container }: Candidate) => container === ARCHIVE_ID || GAME_FILE.test(name);

export const weigh = weigherFor({ belongsToGame, isNeighbour: namedLike(GAME_FILE) });
