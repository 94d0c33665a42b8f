import {
  actorFiles,
  archiveFile,
  demoFile,
  effectFiles,
  levelFiles,
  paletteFile,
  playerFiles,
  scriptFile,
  soundFile,
  vgaPictureFile,
} from './fixtures.js';

export const samples = [
  {
    title: 'an archive with a level and all that it needs',
    files: { 'NUKEM2.CMP': archiveFile({ ...levelFiles(), 'TEXT.MNI': scriptFile(), 'SB_1.MNI': soundFile() }) },
    edits: [
      { format: 'duke2/cmp', change: (archive) => archive.members.reverse() },
      { format: 'duke2/level', change: (level) => Object.assign(level.actors[2], { type: 'spider', x: 20 }) },
      { format: 'duke2/level', change: (level) => level.foreground[0].splice(1, 1, 1127) },
      { format: 'duke2/tile-set', change: (tiles) => tiles.attributes[1].push('burns') },
      { format: 'duke2/picture', change: (picture) => picture.colours.splice(3, 1, '#0000ff') },
      { format: 'duke2/actors', change: ({ actors }) => Object.assign(actors[6].frames[0], { x: 2, y: -3 }) },
      { format: 'duke2/script', changeText: (text) => text.replace('Hello', 'Good day') },
      { format: 'duke2/script', change: (script) => Object.assign(script, { lineEnd: 'lf' }) },
    ],
  },
  {
    title: 'loose members',
    files: { ...effectFiles(), 'GAMEPAL.PAL': paletteFile(), 'LCR.MNI': vgaPictureFile(), 'NUKEM2.MNI': demoFile() },
    edits: [
      { format: 'duke2/effects', change: ({ effects }) => effects.jump.pcSpeaker.tones.push(30, 31) },
      {
        format: 'duke2/effects',
        change: ({ effects }) => Object.assign(effects.shot.adLib, { notes: [9], octave: 2 }),
      },
      { format: 'duke2/palette', change: (palette) => palette.colours.splice(1, 1, '#ffffff') },
      { format: 'duke2/vga-picture', change: (picture) => picture.colours.splice(7, 1, '#ff00ff') },
      { format: 'duke2/demo', change: (demo) => demo.steps.unshift({ keys: ['left', 'fire'], updates: 9 }) },
    ],
  },
  {
    title: 'tables without what they index',
    files: { 'ACTRINFO.MNI': actorFiles()['ACTRINFO.MNI'], 'AUDIOHED.MNI': effectFiles()['AUDIOHED.MNI'] },
    edits: [
      { format: 'duke2/actor-table', change: ({ actors }) => actors[1].frames.push(actors[0].frames[1]) },
      { format: 'duke2/effect-offsets', change: ({ offsets }) => offsets.splice(1, 1, 0) },
    ],
  },
  {
    title: 'sprites and effects without their tables',
    files: { 'ACTORS.MNI': actorFiles()['ACTORS.MNI'], 'AUDIOT.MNI': effectFiles()['AUDIOT.MNI'] },
    notes: ['missing-sibling'],
    edits: [{ format: 'duke2/actor-tiles', change: ({ pieces }) => Object.assign(pieces[0], { trailingJunk: '01' }) }],
  },
  {
    title: "the player's files",
    files: playerFiles(),
    edits: [
      { format: 'duke2/options', change: (options) => Object.assign(options.keys, { jump: 'space', fire: 200 }) },
      { format: 'duke2/save-names', change: ({ slots }) => Object.assign(slots[7], { name: 'LAST' }) },
      { format: 'duke2/saved-game', change: (game) => Object.assign(game, { weapon: 'laserGun', score: 9 }) },
      { format: 'duke2/high-scores', change: ({ entries }) => entries.reverse() },
    ],
  },
];
