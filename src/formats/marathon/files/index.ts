import type { Format } from '../../kit.js';

export const fileFormats: Format[] = [];
