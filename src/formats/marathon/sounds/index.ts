import type { Format } from '../../kit.js';

export const soundFormats: Format[] = [];
