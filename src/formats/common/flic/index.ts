import type { Format } from '../../kit.js';
import { flic } from './flic.js';

export const flicFormats: Format[] = [flic];
