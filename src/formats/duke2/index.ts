import type { Game } from '../kit.js';
import { actorTable } from './actor-table.js';
import { actorTiles } from './actor-tiles.js';
import { actors } from './actors.js';
import { archive } from './archive.js';
import { demo } from './demo.js';
import { effectOffsets, effects } from './effects.js';
import { level } from './level.js';
import { paletteFile } from './palette.js';
import { highScores, options, savedGame, saveNames } from './player-files.js';
import { picture16, picture256, tileScreen } from './screens.js';
import { script } from './script.js';
import { tileSet } from './tile-set.js';

export const duke2: Game = {
  id: 'duke2',
  title: 'Duke Nukem II',
  aspect: 'dos',
  formats: [
    archive,
    level,
    tileSet,
    tileScreen,
    picture16,
    picture256,
    paletteFile,
    actors,
    actorTable,
    actorTiles,
    effects,
    effectOffsets,
    script,
    demo,
    options,
    saveNames,
    savedGame,
    highScores,
  ],
};
