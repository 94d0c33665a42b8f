import type { Format } from '../../kit.js';
import { embeddedScripts } from './embedded-scripts.js';
import { LEVEL_FORMATS } from './level.js';

export const mapFormats: Format[] = [...LEVEL_FORMATS.values(), embeddedScripts];
