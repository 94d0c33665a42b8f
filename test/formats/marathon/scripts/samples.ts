import { inMacRoman } from '../terminals/fixtures.js';
import { COMPILED, levelTable, mapWith, SCRIPT } from './fixtures.js';

export const samples = [
  {
    title: 'a map with scripts',
    files: { 'Map.bin': mapWith({ 128: levelTable({ 0: 1000 }), 1000: inMacRoman(SCRIPT), 1001: COMPILED }) },
    edits: [
      { format: 'marathon/text', changeText: (text) => text.replace('1000', '1001') },
      { format: 'marathon/pfhortran', changeText: (text) => text.replace('_item_shotgun', 'smg # für dich') },
      { format: 'marathon/pfhortran-compiled', changeText: (text) => text.replace('100', '75.5') },
      ...['text', 'pfhortran', 'pfhortran-compiled'].map((name) => ({
        format: `marathon/${name}`,
        change: (model) => Object.assign(model, { lineEnd: 'crlf' }),
      })),
    ],
  },
  { title: 'a script in a file', files: { 'Alarm.txt': Buffer.from(SCRIPT) } },
];
