import { expect, test } from 'vitest';
import { corpusFile, describeWith } from '../../../support/needs.js';
import { codesAfterEdit, decoded, findings } from '../../../support/trees.js';
import { savedGame } from './fixtures.js';

const FILES = { Save: savedGame() };
const chunk = async (name) => (await decoded(FILES)).json(`Save/level-00/${name}.json`);

test('a player', async () => {
  const [player] = (await chunk('plyr')).players;
  expect(player).toMatchObject({
    flags: ['cheated', 'dead'],
    colour: 'blue',
    team: 'red',
    name: 'René',
    cameraLocation: { x: 0.5, y: 1, z: 0.75 },
    facing: 90,
    polygon: 1,
    energy: 150,
    oxygen: 10800,
    weaponLight: 0.5,
    powerupTicks: { invincibility: 90 },
    interfaceDecay: 150,
    motion: { direction: 90, mediaHeight: -1, action: 2 },
    damageToMonsters: { damage: 1112, kills: 13 },
    controlPanelSide: null,
    tickOfLastSave: 1800,
    netGameParameters: [8, 9],
  });
  expect(player.items).toEqual({ shotgun: 2 });
});

test('the world', async () => {
  expect(await chunk('dwol')).toMatchObject({
    tickCount: 1890,
    randomSeed: 77,
    game: { type: 'kingOfTheHill' },
    playerCount: 1,
    counts: { lines: 7, polygons: 2, lights: 2, initialObjects: 4 },
    civiliansKilledByPlayers: 2,
    randomMonstersLeft: { majorFighter: 3 },
    monstersPresent: { minorFighter: 1 },
    randomItemsLeft: { shotgunMagazine: 20 },
    itemsPresent: { shotgun: 1 },
    level: 4,
    civiliansInAll: { casualties: 3, count: 9 },
    beacon: { x: 1, y: 2 },
  });
});

test.each([
  [
    'mobj',
    'objects',
    {
      facing: 180,
      shape: { collection: 12, sequence: 2 },
      animation: { frame: 3, tick: 5 },
      state: { owner: 'monster', flags: 2, inUse: true },
      soundPitch: 1,
    },
  ],
  [
    'mOns',
    'monsters',
    {
      type: 'minorFighter',
      vitality: 40,
      flags: ['neverActivated', 'active', 'inUse'],
      mode: 'unlocked',
      action: 'moving',
      ticksSinceActivation: 70000,
      randomDesiredHeight: 1,
    },
  ],
  [
    'bang',
    'projectiles',
    { type: 'grenade', elevation: 45, ownerType: 'minorFighter', distance: 2, gravity: -0.25, permutation: 7 },
  ],
  ['cint', 'players', { line: 3, lineCount: 22, terminal: 2, lastActionFlags: 0x4000000 }],
])('%s', async (tag, key, expected) => {
  expect((await chunk(tag))[key]).toMatchObject([expected]);
});

test('an effect', async () => {
  const tree = await decoded(FILES);
  const [{ id }] = tree.assets('marathon/saved-effects');
  expect(tree.json(`${id}.json`).effects).toEqual([
    { type: 'grenadeExplosion', object: 0, flags: ['inUse'], data: 6, delay: 15 },
  ]);
});

test("a player's weapons", async () => {
  const [{ current, wanted, weapons, shellCasings }] = (await chunk('weap')).players;
  expect([current, wanted]).toEqual(['pistol', 'shotgun']);
  expect(weapons[9]).toMatchObject({ type: 'smg', primary: { roundsLoaded: 6, shotsFired: 30, shotsHit: 20 } });
  expect(shellCasings[0]).toMatchObject({ type: 2, frame: 3, x: 1, vy: -1 });
});

test('the automap lists what was seen, from the lowest bit of each byte', async () => {
  expect(await chunk('alin')).toMatchObject({ capacity: 16, seen: [0, 2, 15] });
  const tree = (await decoded(FILES)).editJson('Save/level-00/alin.json', ({ seen }) => seen.push(16));
  expect(await tree.encodeDiagnostics()).toMatchObject([{ severity: 'error', path: 'seen[3]' }]);
});

test('the summary, the description and the picture', async () => {
  const tree = await decoded(FILES);
  expect(tree.json('Save/level-00/dwol.summary.json')).toMatchObject({
    level: 4,
    levelName: 'Two Rooms',
    length: '1:03',
    players: [{ name: 'René', energy: 150, polygon: 1 }],
  });
  expect(tree.text('Save/entry-1000/SMET.txt')).toBe('name=Before the lift\nticks=1890\n');
  expect(tree.bytes('Save/entry-1000/SIMG.jpg').toString('hex')).toBe('ffd8ffd9');
});

test('saved-player-count', async () => {
  expect(await findings(FILES)).toEqual([]);
  const change = ({ players }) => players.push(players[0]);
  expect(await codesAfterEdit(FILES, 'Save/level-00/plyr.json', change)).toEqual(['marathon/saved-player-count']);
});

describeWith('corpus', 'a real saved game', () => {
  test('has its known player, and no error', async () => {
    const files = { Film: corpusFile('marathon/films/v12-with-saved-game.filA') };
    expect((await decoded(files)).json('Film/level-00/dwol.summary.json')).toMatchObject({
      ticks: 3431,
      players: [{ name: 'benoit', energy: 150, oxygen: 10800, polygon: 113 }],
    });
    expect((await findings(files)).filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});
