import { byNameAndStructure, defineFormat } from '../kit.js';
import { isLevel, levelModel, readLevel, writeLevel } from './level-layout.js';
import { previewLevel } from './level-preview.js';
import { checkLevel } from './level-rules.js';
import { levelInTiled } from './level-tiled.js';

export const level = defineFormat({
  id: 'raptor/level',
  title: 'Level (_MAP)',
  kind: 'level',
  previews: 'the whole level, and the same with its enemies',
  model: levelModel,
  tiled: levelInTiled,
  identify: (candidate) => byNameAndStructure(candidate, /_map$/i, 'a Raptor level', () => isLevel(candidate.bytes)),
  decode(bytes, context) {
    const model = readLevel(bytes);
    previewLevel(model, context);
    return model;
  },
  encode: writeLevel,
  check: checkLevel,
});
