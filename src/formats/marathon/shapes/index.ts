import type { Format } from '../../kit.js';

export const shapeFormats: Format[] = [];
