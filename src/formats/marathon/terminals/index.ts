import type { Format } from '../../kit.js';

export const terminalFormats: Format[] = [];
