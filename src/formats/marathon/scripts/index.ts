import type { Format } from '../../kit.js';
import { pfhortran } from './pfhortran.js';
import { pfhortranCompiled } from './pfhortran-compiled.js';
import { textResource } from './text-resource.js';

export const scriptFormats: Format[] = [textResource, pfhortran, pfhortranCompiled];
