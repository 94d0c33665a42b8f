import type { Format } from '../../kit.js';

export const physicsFormats: Format[] = [];
