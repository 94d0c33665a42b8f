import type { Format } from '../../kit.js';
import { marathon1Physics } from './marathon1-physics.js';
import { physicsChunks } from './physics-chunks.js';

export const physicsFormats: Format[] = [...physicsChunks, marathon1Physics];
