import type { Format } from '../../kit.js';
import { adoptAs } from '../files/adopters.js';
import { clutChunk, clutResource } from './clut.js';
import { pict } from './pict.js';
import { pictChunk } from './pict-chunk.js';

adoptAs(pict, 'PICT');

export const pictureFormats: Format[] = [pict, pictChunk, clutResource, clutChunk];
