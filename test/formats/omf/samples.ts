import {
  fighterFile,
  fontFile,
  languageFile,
  paintsFile,
  portraitsFile,
  sceneFile,
  soundsFile,
  tournamentFile,
} from './fixtures.js';

export const samples = [
  {
    title: 'an arena, a robot, portraits and sounds',
    files: {
      'ARENA0.BK': sceneFile(),
      'FIGHTR2.AF': fighterFile(),
      'OPEN.PIC': portraitsFile(),
      'SOUNDS.DAT': soundsFile(),
    },
    edits: [
      {
        format: 'omf/bk',
        change: (scene) => Object.assign(scene.animations[0], { string: 'A30-B20-A1', hazardDamage: 99 }),
      },
      { format: 'omf/bk', change: (scene) => scene.palettes[0].colours.splice(0xb4, 1, '#ff0000') },
      { format: 'omf/af', change: (robot) => Object.assign(robot, { forwardSpeed: 5.25, health: 300 }) },
      { format: 'omf/pic', change: ({ portraits }) => Object.assign(portraits[0], { sex: 'male', isPlayable: false }) },
      { format: 'omf/sounds', change: (bank) => bank.sounds.push(null) },
    ],
  },
  {
    title: 'texts, fonts, paints and a tournament',
    files: {
      'ENGLISH.DAT': languageFile(),
      'DANISH.LNG': languageFile({ endMark: false }),
      'GRAPHCHR.DAT': fontFile(8),
      'CHARSMAL.DAT': fontFile(6),
      'ALTPALS.DAT': paintsFile(),
      'OPEN.TRN': tournamentFile(),
    },
    edits: [
      { format: 'omf/language', change: ({ texts }) => texts.unshift({ description: 'new', text: 'Första rundan' }) },
      { format: 'omf/altpals', change: ({ palettes }) => palettes[0][2].fill('#00ff00') },
      {
        format: 'omf/trn',
        change: ({ opponents }) => Object.assign(opponents[0].pilot, { name: 'Ibrahim', money: 9000 }),
      },
      { format: 'omf/trn', change: ({ opponents }) => opponents[0].taunts.fill('A longer taunt moves the logos.') },
    ],
  },
];
