import { fighterFile, sceneFile, soundsFile } from './fixtures.js';

export const samples = [
  {
    title: 'an arena, a robot and their sounds',
    files: { 'ARENA0.BK': sceneFile(), 'FIGHTR2.AF': fighterFile(), 'SOUNDS.DAT': soundsFile() },
    edits: [
      {
        format: 'omf/bk',
        change: (scene) => Object.assign(scene.animations[0], { string: 'A30-B20-A1', hazardDamage: 99 }),
      },
      { format: 'omf/bk', change: (scene) => scene.palettes[0].colours.splice(0xb4, 1, '#ff0000') },
      { format: 'omf/af', change: (robot) => Object.assign(robot, { forwardSpeed: 5.25, health: 300 }) },
      { format: 'omf/sounds', change: (bank) => bank.sounds.push(null) },
    ],
  },
];
