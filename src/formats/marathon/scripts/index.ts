import type { Format } from '../../kit.js';

export const scriptFormats: Format[] = [];
