import { pictureFile } from '../common/fixtures.js';
import { demoFile, episodeFiles, fontFile, silhouettesFile, smallTilesFile, textFile } from './fixtures.js';

export const samples = [
  {
    title: 'an episode with a level and all that it needs',
    files: episodeFiles(),
    edits: [
      { format: 'stryker/archive', change: (archive) => archive.members.reverse() },
      { format: 'stryker/level', change: ({ actors }) => Object.assign(actors[1], { x: 7, modifiers: ['hardOnly'] }) },
      { format: 'stryker/level', change: ({ farLayer }) => farLayer[100].splice(15, 1, 479) },
      { format: 'stryker/level', change: ({ tileAttributes }) => tileAttributes.road.push(9, 300) },
      { format: 'stryker/level', change: (level) => Object.assign(level, { music: 'b.imf', flags: ['lightning'] }) },
    ],
  },
  {
    title: 'loose members',
    files: {
      'TITLEDR.DR1': pictureFile(),
      'FONTBACK.DR1': smallTilesFile(),
      'FONTDR.DR1': fontFile(),
      'KISS.DR3': silhouettesFile(),
      'STORYA.MS2': textFile(),
      'DEMO1.DR2': demoFile(),
    },
    edits: [
      { format: 'stryker/text', changeText: (text) => text.replace('2. @\n', '2. @\n\n4 .A new page@\n') },
      { format: 'stryker/font', change: (font) => Object.assign(font, { trailingJunk: '1a' }) },
      { format: 'stryker/demo', change: ({ steps }) => steps.unshift({ keys: ['down', 'left'], furtherFrames: 300 }) },
    ],
  },
];
