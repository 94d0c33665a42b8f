import type { Format } from '../../kit.js';

export const flicFormats: Format[] = [];
