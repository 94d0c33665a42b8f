import type { Format } from '../../kit.js';
import { adoptAs } from '../files/adopters.js';
import { sndResource } from './snd-resource.js';
import { soundsFile } from './sounds-file.js';
import { soundsPatch } from './sounds-patch.js';

adoptAs(sndResource, 'snd ');

export const soundFormats: Format[] = [soundsFile, soundsPatch, sndResource];
