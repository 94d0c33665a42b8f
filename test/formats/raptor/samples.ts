import { pictureArchive, setupFile, soundArchive } from './fixtures.js';

export const samples = [
  {
    title: 'text, music, effects and settings',
    files: { ...soundArchive(), 'SETUP.INI': setupFile() },
    edits: [
      { format: 'raptor/glb', change: ({ members }) => delete members[0].enciphered },
      { format: 'raptor/page', changeText: (text) => `${text}Señor\n` },
      { format: 'raptor/text', change: (text) => Object.assign(text, { endMark: true }) },
      { format: 'raptor/setup', changeText: (text) => text.replace('Fire=29', 'Fire=57') },
      {
        format: 'raptor/instruments',
        change: ({ instruments }) => Object.assign(instruments[174], { name: 'Gong', detune: 9 }),
      },
      { format: 'raptor/music', change: ({ instruments }) => instruments.push(48) },
      { format: 'raptor/speaker-effect', change: ({ tones }) => tones.push(70) },
      { format: 'raptor/tone-effect', change: (effect) => Object.assign(effect, { program: 3, tones: [5] }) },
      { format: 'raptor/note-effect', change: (effect) => Object.assign(effect, { note: 72 }) },
      {
        format: 'raptor/sampled-effect',
        change: (effect) => Object.assign(effect, { rate: 11000 }),
        alsoChanges: /samples\.wav$/,
      },
    ],
  },
  {
    title: 'pictures, a movie, a level and its tables',
    files: pictureArchive(),
    edits: [
      { format: 'raptor/palette', change: ({ colours }) => colours.splice(20, 1, '#ffffff') },
      { format: 'raptor/font', change: ({ glyphs }) => glyphs.unshift({ character: ' ', picture: null }) },
      { format: 'raptor/pic', asset: 'ART.GLB/DRONE_PIC/00', change: (sprite) => delete sprite.endJunk },
      {
        format: 'raptor/window',
        change: ({ fields }) => Object.assign(fields[0], { text: 'OF COURSE', textSize: 10 }),
      },
      { format: 'raptor/movie', change: ({ frames }) => frames[2].runs.push(1000, 50) },
      { format: 'raptor/enemy-types', change: ({ types }) => types.push({ ...types[0], boss: true, pickup: null }) },
      { format: 'raptor/tile-properties', change: ({ tiles }) => Object.assign(tiles[1], { money: 5000 }) },
      { format: 'raptor/level', change: ({ tiles }) => tiles[149].fill(1) },
      { format: 'raptor/level', change: ({ enemies }) => enemies.push({ ...enemies[2], row: 3, skill: 'secret2' }) },
      { format: 'raptor/demo', change: ({ frames }) => frames.push({ fire: true, x: 1, y: 2, shipPicture: 3 }) },
    ],
  },
];
