import { bytes } from '../../../support/bytes.js';
import { resourceFork } from '../files/fixtures.js';
import { COMPILED, inMacRoman, levelWith, MARATHON_1_SOURCE, SOURCE, UNTIDY } from './fixtures.js';

const withLineFeeds = (model) => Object.assign(model, { lineEnd: 'lf', encoding: 'utf-8' });

export const samples = [
  {
    title: 'a level with terminals',
    files: { 'Rooms.sceA': levelWith(bytes(COMPILED, UNTIDY)) },
    edits: [
      { format: 'marathon/terminals', changeText: (text) => text.replace('Hello', '$C5$IGrüße$i\n#TAG 3') },
      { format: 'marathon/terminals', change: (model) => Object.assign(model, { marathon1Layout: [1] }) },
    ],
  },
  {
    title: 'terminal sources',
    files: {
      'Rooms.term.txt': inMacRoman(SOURCE),
      'Marathon.rsrc': resourceFork([['term', 1002, inMacRoman(MARATHON_1_SOURCE)]]),
    },
    edits: ['marathon/terminal-source', 'marathon/terminal-m1'].flatMap((format) => [
      { format, changeText: (text) => text.replace('é', 'è') },
      { format, change: withLineFeeds },
    ]),
  },
];
