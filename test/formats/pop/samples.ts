import { dungeonFile, guardFile, levelsFile, princeFile, soundsFile } from './fixtures.js';

export const samples = [
  {
    title: 'levels and their tiles',
    files: { 'LEVELS.DAT': levelsFile(), 'VDUNGEON.DAT': dungeonFile() },
    edits: [
      { format: 'pop/level', change: ({ rooms }) => rooms[2].tiles[1].splice(4, 2, 'spikes', 'chomper') },
      { format: 'pop/level', change: ({ rooms }) => Object.assign(rooms[1].guard, { skill: 9, facing: 'right' }) },
      {
        format: 'pop/level',
        change: ({ doorChains }) => Object.assign(doorChains[0].targets[0], { room: 23, row: 2 }),
      },
      { format: 'pop/palette', change: ({ colours }) => colours.splice(2, 1, '#ff00ff') },
      { format: 'pop/palette', change: ({ egaDithers }) => egaDithers.splice(3, 1, [15, 0, 7, 9]) },
      { format: 'pop/picture', change: (picture) => Object.assign(picture, { colourFlag: false }) },
      { format: 'pop/dat', change: ({ members }) => members.reverse() },
    ],
  },
  {
    title: 'a guard and the tables',
    files: { 'GUARD.DAT': guardFile(), 'PRINCE.DAT': princeFile() },
    edits: [
      { format: 'pop/guard-colours', change: ({ sets }) => sets[0].splice(1, 1, '#ff0000') },
      { format: 'pop/level-tints', change: ({ sets }) => sets.push(sets[0]) },
      {
        format: 'pop/instruments',
        change: ({ instruments }) => Object.assign(instruments[0].carrier, { waveform: 2 }),
      },
    ],
  },
  {
    title: 'sounds',
    files: { 'DIGISND1.DAT': soundsFile() },
    edits: [
      { format: 'pop/digitised-sound', change: (sound) => Object.assign(sound, { loops: true, version: '1.3' }) },
      { format: 'pop/music', change: (tune) => Object.assign(tune, { loops: true }) },
      { format: 'pop/speaker-sound', change: ({ notes }) => notes.push({ hertz: 880, ticks: 4 }) },
    ],
  },
];
