import type { Format } from '../../kit.js';

export const pictureFormats: Format[] = [];
