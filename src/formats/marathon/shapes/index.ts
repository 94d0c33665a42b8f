import type { Format } from '../../kit.js';
import { collection, marathon1Collection } from './collection.js';
import { shapesPatch } from './patch.js';
import { shapesFile } from './shapes-file.js';

export { isShapesPatch } from './patch-reader.js';

export const shapeFormats: Format[] = [shapesFile, collection, marathon1Collection, shapesPatch];
