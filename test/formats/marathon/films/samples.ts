import { film, marathon1Film, savedGame, savedGameExtension } from './fixtures.js';

const first = (name, fields, key = name) => ({
  format: `marathon/saved-${name}`,
  change: (model) => Object.assign(model[key][0], fields),
});

const filmEdits = (format) =>
  [
    (model) => Object.assign(model, { level: 9 }),
    ({ game }) => Object.assign(game, { difficulty: 'easy', timeRemaining: 1800, options: ['noMotionSensor'] }),
    ({ players }) => Object.assign(players[1], { name: 'Zoë', team: 'white' }),
    ({ players }) => players[0].runs.splice(0, 1, { ticks: 200, yaw: -64, keys: ['backward', 'map'] }),
    ({ players }) => players.push(players[0]),
    ({ players }) => players.pop(),
  ].map((change) => ({ format, change }));

export const samples = [
  { title: 'a film', files: { 'Duel.filA': film() }, edits: filmEdits('marathon/film') },
  { title: 'a film of Marathon 1', files: { '128.film': marathon1Film() }, edits: filmEdits('marathon/film-m1') },
  {
    title: 'a film that starts from a saved game',
    files: { 'Resumed.filA': film({ extension: savedGameExtension() }) },
    edits: [
      first('players', { oxygen: 5 }),
      { format: 'marathon/saved-automap', change: (map) => Object.assign(map, { capacity: 64 }) },
    ],
  },
  {
    title: 'a saved game',
    files: { 'Lift.sgaA': savedGame() },
    edits: [
      {
        format: 'marathon/saved-world',
        change: (world) => Object.assign(world, { tickCount: 1, itemsPresent: { smg: 4 } }),
      },
      first('players', { energy: 450, flags: [], items: { fist: 2, smg: 1 } }),
      first('weapons', { current: 'smg' }, 'players'),
      first('terminals', { terminal: null, line: 0 }, 'players'),
      first('objects', { facing: 45, state: { owner: 'item', flags: 0, inUse: false } }),
      first('monsters', { type: 'majorHunter', action: 'dyingHard' }),
      first('projectiles', { type: 'rocket', damageScale: 0.5 }),
      first('effects', { type: 'metallicClang' }),
      { format: 'marathon/saved-automap', change: ({ seen }) => seen.splice(1, 1, 9) },
      { format: 'marathon/saved-description', changeText: (text) => text.replace('lift', 'café') },
    ],
  },
];
