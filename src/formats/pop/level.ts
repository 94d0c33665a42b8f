import { memoize } from '../../binary/index.js';
import { encodePng } from '../../media/index.js';
import { defineFormat, likely } from '../kit.js';
import { hasLevelSize, readLevel, writeLevel } from './level-layout.js';
import { type Level, levelModel } from './level-model.js';
import { LevelMap } from './level-preview.js';
import { checkLevel } from './level-rules.js';
import { levelInTiled } from './level-tiled.js';
import { levelNumberOf } from './resource-names.js';
import { findTileSet } from './tile-set.js';

export const level = defineFormat<Level>({
  id: 'pop/level',
  title: 'Level',
  kind: 'level',
  previews: "a map, in the game's tiles or as a schematic",
  unverified: "the maps drawn with VPALACE.DAT, and with PRINCE.DAT's flames, potions and sword",
  model: levelModel,
  tiled: levelInTiled,

  identify: ({ name, bytes }) =>
    /^res20\d\d\.bin$/i.test(name) && hasLevelSize(bytes)
      ? likely('it has the name and size of an extracted level')
      : undefined,

  decode(bytes, context) {
    const model = readLevel(bytes);
    const mapOf = memoize(
      (shown: Level) => new LevelMap(shown, findTileSet(context.siblings, levelNumberOf(context.name))),
    );
    context.preview('.map.png', () => encodePng(mapOf(model).draw()), { markers: () => mapOf(model).markers() });
    return model;
  },

  encode: writeLevel,
  check: checkLevel,
});
