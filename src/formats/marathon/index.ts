import type { Game } from '../kit.js';
import { fileFormats } from './files/index.js';
import { filmFormats } from './films/index.js';
import { mapFormats } from './maps/index.js';
import { physicsFormats } from './physics/index.js';
import { pictureFormats } from './pictures/index.js';
import { scriptFormats } from './scripts/index.js';
import { shapeFormats } from './shapes/index.js';
import { soundFormats } from './sounds/index.js';
import { terminalFormats } from './terminals/index.js';

export const marathon: Game = {
  id: 'marathon',
  title: 'Marathon 1, 2 and Infinity',
  aspect: 'square',
  formats: [
    ...fileFormats,
    ...mapFormats,
    ...terminalFormats,
    ...shapeFormats,
    ...soundFormats,
    ...pictureFormats,
    ...physicsFormats,
    ...scriptFormats,
    ...filmFormats,
  ],
};
