import type { Format } from '../../kit.js';
import { adoptAs } from '../files/adopters.js';
import { pfhortran } from './pfhortran.js';
import { pfhortranCompiled } from './pfhortran-compiled.js';
import { textResource } from './text-resource.js';

adoptAs(textResource, 'TEXT', 'text');

export const scriptFormats: Format[] = [textResource, pfhortran, pfhortranCompiled];
