import { marathon1Physics, physicsFile } from './fixtures.js';

const edits = (formatOf) =>
  [
    ['monsters', 'player', { vitality: 500, immunities: ['explosion', 'fusion'], height: 1.5 }],
    ['effects', 'rocketContrail', { shapes: { collection: 7, colourTable: 2 }, flags: ['soundOnly'] }],
    ['projectiles', 'grenade', { contrailEffect: 'rocketContrail', maximumRange: 20 }],
    ['player', 'running', { gravity: 0.0025, maximumElevation: 45 }],
    ['weapons', 'fist', { class: 'melee', readyTicks: 3 }],
  ].map(([table, slot, fields]) => ({
    format: formatOf(table),
    change: (model) => Object.assign(model[table][slot], fields),
  }));

export const samples = [
  {
    title: 'physics',
    files: { 'Rules.phyA': physicsFile() },
    edits: [
      ...edits((table) => `marathon/physics-${table}`),
      {
        format: 'marathon/physics-weapons',
        change: ({ weapons }) => Object.assign(weapons, { pistol: weapons.fist }),
      },
      {
        format: 'marathon/physics-weapons',
        change: ({ weapons }) => Object.assign(weapons.fist.secondary, { projectile: 'rocket', burstCount: 9 }),
      },
    ],
  },
  {
    title: 'physics of Marathon 1',
    files: { 'Physics.phys': marathon1Physics() },
    edits: [
      ...edits(() => 'marathon/physics-m1'),
      { format: 'marathon/physics-m1', change: ({ blocks }) => Object.assign(blocks[0], { junk: 'ffffffff' }) },
    ],
  },
];
