import { attempt, cp437 } from '../../binary/index.js';
import { encodePng } from '../../media/index.js';
import { certain, type DecodeContext, defineFormat, likely, missingSibling } from '../kit.js';
import { belongsToGame } from './detection.js';
import { expectedLength, type Level, levelModel, readLevel, writeLevel } from './level-layout.js';
import { drawInPlay, drawLayers, markersInPlay, markersOfLayers } from './level-preview.js';
import { checkLevel, LEVEL_NAME } from './level-rules.js';
import { levelInTiled } from './level-tiled.js';
import { findBackdrop, levelTileSheet, memberNameOf } from './level-tiles.js';

const startsWithFileName = (bytes: Uint8Array) => /^[\w!-]{1,8}\.\w/.test(cp437.decode(bytes.subarray(0, 12)));

function previewLevel(level: Level, context: DecodeContext): void {
  const { siblings } = context;
  for (const key of ['maskedTiles', 'solidTiles'] as const) {
    const name = memberNameOf(level[key]);
    if (siblings.find(name)) continue;
    context.report(missingSibling, `the level is not drawn, because its tile set ${name} was not given`, {
      path: [key],
    });
  }
  context.preview(
    '.png',
    () => {
      const sheet = levelTileSheet(level, siblings);
      return sheet && encodePng(drawLayers(level, sheet));
    },
    { label: 'Near and far layer', markers: () => markersOfLayers(level) },
  );
  context.preview(
    '.actors.png',
    () => {
      const sheet = levelTileSheet(level, siblings);
      return sheet && encodePng(drawInPlay(level, sheet, findBackdrop(level.backdrop, siblings)));
    },
    { label: 'As played, with actors', markers: () => markersInPlay(level) },
  );
}

export const level = defineFormat<Level>({
  id: 'stryker/level',
  title: 'Level (WORLDAL)',
  kind: 'level',
  previews: 'both layers side by side; the near layer over the far one, with actors marked',
  model: levelModel,
  tiled: levelInTiled,

  identify(candidate) {
    const { name, bytes } = candidate;
    if (attempt(() => expectedLength(bytes)) === bytes.length && startsWithFileName(bytes)) {
      return (belongsToGame(candidate) ? certain : likely)('it names its tile sets, and its length fits its actors');
    }
    return LEVEL_NAME.test(name) ? likely('it is named as a level') : undefined;
  },

  decode(bytes, context) {
    const model = readLevel(bytes);
    previewLevel(model, context);
    return model;
  },

  encode: writeLevel,
  check: checkLevel,
});
