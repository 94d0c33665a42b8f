import type { Format } from '../../kit.js';
import { film } from './film.js';
import { marathon1Film } from './marathon1-film.js';
import { savedChunks } from './saved-chunks.js';

export const filmFormats: Format[] = [film, marathon1Film, ...savedChunks];
