import type { Format } from '../../kit.js';

export const filmFormats: Format[] = [];
