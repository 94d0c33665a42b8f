import type { Format } from '../../kit.js';

export const mapFormats: Format[] = [];
