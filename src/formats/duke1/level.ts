import { ByteReader } from '../../binary/index.js';
import { encodePng, type IndexedImage } from '../../media/index.js';
import { type DecodeContext, defineFormat, missingSibling } from '../kit.js';
import { FIRST_ACTOR_CODE } from './actor-names.js';
import { namesOf, weigh } from './detection.js';
import { TILE_STRIDE } from './level-cells.js';
import {
  cellsOf,
  isActorCode,
  LEVEL_SIZE,
  type Level,
  levelModel,
  readCells,
  readLevel,
  writeLevel,
} from './level-layout.js';
import { drawTiles, drawWithActors, markersOf } from './level-preview.js';
import { checkLevel, reportReplacedTiles } from './level-rules.js';
import { levelInTiled } from './level-tiled.js';
import { fileNameFor, levelTileSheet, missingTileFiles } from './level-tiles.js';

/** Nearly every cell is a map tile or an actor, and some are actors. */
function looksRight(bytes: Uint8Array): boolean {
  const cells = readCells(new ByteReader(bytes));
  const strays = cells.filter((code) => !isActorCode(code) && (code >= FIRST_ACTOR_CODE || code % TILE_STRIDE !== 0));
  return strays.length < cells.length / 50 && cells.some(isActorCode);
}

function previewLevel(level: Level, context: DecodeContext): void {
  const missing = missingTileFiles(context).map((stem) => fileNameFor(context, stem));
  if (missing.length > 0) {
    context.report(missingSibling, `the level's pictures lack the tiles of ${missing.join(', ')}`);
  }
  const add = (suffix: string, label: string, drawLevel: (sheet: IndexedImage) => IndexedImage) => {
    const make = () => {
      const sheet = levelTileSheet(context);
      return sheet && encodePng(drawLevel(sheet));
    };
    context.preview(suffix, make, { label, markers: () => markersOf(level) });
  };
  add('.png', 'Tiles', (sheet) => drawTiles(level, sheet));
  add('.actors.png', 'With backdrops and actors', (sheet) => drawWithActors(level, sheet, context));
}

export const level = defineFormat<Level>({
  id: 'duke1/level',
  title: 'Level (WORLDAL)',
  kind: 'level',
  previews: 'the tiles; the tiles with backdrops and actors',
  unverified: 'which backdrops a level has and where large sprites stand; only previews and a warning use these',
  model: levelModel,
  tiled: levelInTiled,

  identify: (candidate) =>
    weigh(candidate, {
      what: 'a level',
      usualName: namesOf('worldal[1-9a-c]'),
      fits: LEVEL_SIZE,
      looksRight,
    }),

  decode(bytes, context) {
    const model = readLevel(bytes);
    previewLevel(model, context);
    return model;
  },

  encode(model, context) {
    const cells = cellsOf(model);
    reportReplacedTiles(model, cells, context);
    return writeLevel(cells, model);
  },

  check: checkLevel,
});
