import { pictureFile } from '../common/fixtures.js';
import { backdropFile, CELLS, levelFile, playerFiles, soundsFile, tileFile } from './fixtures.js';

export const samples = [
  {
    title: 'a level with one of its tile files',
    files: { 'WORLDAL1.DN1': levelFile(...CELLS), 'BACK0.DN1': tileFile({ mask: 0xfe }) },
    notes: ['missing-sibling'],
    edits: [
      { format: 'duke1/level', change: ({ actors }) => Object.assign(actors[1], { type: 'redKey', x: 40, y: 41 }) },
      { format: 'duke1/level', change: ({ tiles }) => tiles[89].splice(0, 1, 383) },
      { format: 'duke1/map-tiles', change: (tiles) => Object.assign(tiles, { filler: '01' }) },
    ],
  },
  {
    title: 'graphics and sounds',
    files: {
      'NUMBERS.DN2': tileFile({ count: 44, mask: 0xf0 }),
      'FONT1.DN2': tileFile({ side: 8, mask: 0x3c }),
      'DROP13.DN2': backdropFile(),
      'CREDITS.DN2': pictureFile(),
      'DUKE1-B.DN2': soundsFile(),
    },
    edits: [
      { format: 'duke1/sprites', change: (tiles) => Object.assign(tiles, { tileCount: 45 }) },
      { format: 'duke1/font', change: (tiles) => Object.assign(tiles, { filler: '' }) },
      { format: 'duke1/sounds', change: ({ effects }) => Object.assign(effects[3], { priority: 9, divisors: [1] }) },
    ],
  },
  {
    title: "the player's files",
    files: playerFiles(),
    edits: [
      { format: 'duke1/saved-game', change: (game) => Object.assign(game, { hasBoots: false, score: 7 }) },
      { format: 'duke1/high-scores', change: ({ entries }) => Object.assign(entries[1], { name: 'BO', score: 900 }) },
      { format: 'duke1/keys', change: (keys) => Object.assign(keys, { jump: 'space' }) },
      { format: 'duke1/speed', change: (speed) => Object.assign(speed, { delay: 0 }) },
      { format: 'duke1/demo', change: ({ steps }) => steps.push({ keys: ['left', 'jump'], updates: 40 }) },
    ],
  },
];
