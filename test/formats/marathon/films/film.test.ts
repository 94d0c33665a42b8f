import { expect, test } from 'vitest';
import { ByteReader } from '../../../../src/binary/index.js';
import { actionsOf, runOf } from '../../../../src/formats/marathon/films/action-run.js';
import { readTracks } from '../../../../src/formats/marathon/films/action-stream.js';
import { be16, be32, bytes, patched, seededRandom, zeros } from '../../../support/bytes.js';
import { corpusFile, describeWith } from '../../../support/needs.js';
import { codesAfterEdit, decoded } from '../../../support/trees.js';
import { END, film, marathon1Film, run, savedGameExtension } from './fixtures.js';

const FILES = { Duel: film() };
const AIMING = { yaw: 2, pitch: -3 };
const edited = async (change) => (await decoded(FILES)).editJson('Duel.json', change);

test("a film's header, players and actions", async () => {
  expect((await decoded(FILES)).json('Duel.json')).toMatchObject({
    $format: 'marathon/film',
    level: 5,
    mapChecksum: 0xcafef00d,
    recordedBy: 'infinity',
    game: {
      timeRemaining: null,
      type: 'kingOfTheHill',
      options: ['multiplayer', 'killLimit'],
      killLimit: 10,
      randomSeed: 0xbeef,
      difficulty: 'majorDamage',
      parameters: [4, 5],
    },
    players: [
      {
        name: 'René',
        team: 'red',
        colour: 'blue',
        identifier: { number: 5, noAutomaticWeaponSwitch: true },
        runs: [
          { ticks: 200, keys: ['forward', 'run'] },
          { ticks: 56, ...AIMING },
          { ticks: 44, ...AIMING },
        ],
      },
      {
        name: 'Bob',
        runs: [
          { ticks: 256, keys: ['primaryTrigger'] },
          { ticks: 44, keys: ['swim'] },
        ],
      },
    ],
  });
});

test('the summary has the level, the length and the players', async () => {
  expect((await decoded(FILES)).json('Duel.summary.json')).toMatchObject({
    level: 5,
    ticks: 300,
    length: '0:10',
    players: [
      { name: 'René', team: 'red' },
      { name: 'Bob', colour: 'violet' },
    ],
  });
});

test('a film of Marathon 1 is known without a name to go by', async () => {
  expect((await decoded({ Demo: marathon1Film() })).json('Demo.json')).toMatchObject({
    $format: 'marathon/film-m1',
    level: 34,
    players: (await decoded(FILES)).json('Duel.json').players,
  });
});

test('every word of actions comes back', () => {
  const random = seededRandom(6);
  const words = [0, 0xffffffff, ...Array.from({ length: 2000 }, () => random(2 ** 32))];
  expect(words.map((word) => actionsOf(runOf(1, word)))).toEqual(words);
});

test('long runs are cut into blocks, in which the players take turns', async () => {
  const tree = await edited(({ players }) => {
    players[0].runs = [{ ticks: 520, keys: ['action'] }];
    players[1].runs = [{ ticks: 6 }, { ticks: 514, position: 127 }];
  });
  const [acting, moving] = [0x4000000, 0x3fc000];
  const stream = bytes(
    [run(256, acting), run(6), run(250, moving)],
    [run(256, acting), run(256, moving)],
    [run(8, acting), END, run(8, moving), END],
  );
  expect((await tree.encode()).Duel).toEqual(film({ stream }));
});

test.each([
  ['no actions', bytes()],
  ['no end mark', run(256, 2)],
  ['an end mark after a whole block', bytes(run(256, 2), END)],
  ['a run of no ticks', bytes(run(5, 2), run(0), END)],
  ['junk after the end mark', bytes(run(5, 2), END, run(-1, 7))],
])('a film with %s comes back from its model alone', async (_, stream) => {
  const files = { 'Solo.filA': film({ playerCount: 1, stream }) };
  const tree = await decoded(files);
  expect(tree.codes).toEqual([]);
  expect(await tree.withoutSource().encode()).toEqual(files);
});

test.each([
  ['nine players', patched(film(), 4, be16(9)), 4, /1 to 8 players, not 9/],
  ['a length past its end', patched(film(), 0, be32(9999)), 0, /cannot end at 9999/],
  ['a run that leaves its block', patched(film(), 358, be16(57)), 358, /57 ticks does not fit the 56/],
])('a film with %s is an error at its offset', async (_, content, offset, message) => {
  expect((await decoded({ 'Bad.filA': content })).manifest.diagnostics).toMatchObject([
    { severity: 'error', offset, message: expect.stringMatching(message) },
  ]);
});

test.each([
  [
    'a key whose bit the mouse has',
    ({ players }) => Object.assign(players[0].runs[1], { keys: ['turnLeft'] }),
    /"yaw" takes the place of turnLeft/,
  ],
  ['a name too long', ({ players }) => Object.assign(players[0], { name: 'x'.repeat(35) }), /name.*3[34]/],
  [
    'an open track before another',
    ({ players }) => Object.assign(players[0], { unclosed: true }),
    /would be read as this one's/,
  ],
])('%s is refused', async (_, change, message) => {
  const [{ path, message: cause }] = await (await edited(change)).encodeDiagnostics();
  expect(`${path}: ${cause}`).toMatch(message);
});

test('actions past the limit are refused before any is read', () => {
  expect(() => readTracks(new ByteReader(zeros(2 ** 24 + 2)), 1)).toThrow(/the limit is 16777216/);
});

test('the saved game in a film is decoded as a level', async () => {
  const tree = await decoded({ Duel: film({ extension: savedGameExtension() }) });
  expect(tree.json('Duel.summary.json').levelName).toBe('Two Rooms');
  expect(tree.json('Duel/level-00/plyr.json').players[0].energy).toBe(150);
});

test('film-extension: any other extension is kept', async () => {
  const files = { 'Duel.filA': film({ extension: patched(savedGameExtension(), 4, be32(2)) }) };
  const tree = await decoded(files);
  expect(tree.codes).toEqual(['marathon/film-extension']);
  expect(await tree.withoutSource().encode()).toEqual(files);
});

test('film-uneven', async () => {
  const change = ({ players }) => players[1].runs.push({ ticks: 1 });
  expect(await codesAfterEdit(FILES, 'Duel.json', change)).toEqual(['marathon/film-uneven']);
});

describeWith('corpus', 'real films', () => {
  test.each([
    ['m2/L00.filA', 1, 0, 6262],
    ['infinity/WRATH-NO-MORE.filA', 4, 35, 18013],
    ['films/v11-net-5-players.filA', 5, 32, 9002],
    ['m1-resources/128.film', 4, 34, 8977],
  ])('%s', async (path, playerCount, level, ticks) => {
    const tree = await decoded({ Film: corpusFile(`marathon/${path}`) });
    expect(tree.json('Film.summary.json')).toMatchObject({ level, ticks, players: { length: playerCount } });
    expect(tree.codes).toEqual([]);
  });
});
