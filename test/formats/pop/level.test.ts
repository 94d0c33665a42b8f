import { expect, test } from 'vitest';
import { followChain } from '../../../src/formats/pop/door-chains.js';
import { readLevel, writeLevel } from '../../../src/formats/pop/level-layout.js';
import { filled, patched, seededRandom } from '../../support/bytes.js';
import { codesAfterEdit, decoded, findings } from '../../support/trees.js';
import { dungeonFile, levelData, levelsFile } from './fixtures.js';

const FILES = { 'LEVELS.DAT': levelsFile(), 'VDUNGEON.DAT': dungeonFile() };
const LEVEL = 'LEVELS.DAT/2001-level-1.json';

function written(change) {
  const level = readLevel(levelData());
  change(level);
  return Buffer.from(writeLevel(level));
}

test('rooms, start and guards are read', () => {
  const { start, rooms, junkAfterStart } = readLevel(levelData());
  expect(start).toEqual({ room: 1, row: 1, column: 1, facing: 'right' });
  expect(junkAfterStart).toBe('09080706');
  expect(rooms[0]).toMatchObject({
    links: { left: null, right: 2, above: null, below: null },
    guard: null,
    editorPlace: [16, 0],
  });
  expect([rooms[0].tiles, rooms[0].modifiers, rooms[0].tileFlags].map((grid) => grid[1].slice(1, 5))).toEqual([
    ['floor', 'openButton', 'closeButton', 'potion'],
    [0, 3, 4, 2],
    [0, 0, 1, 6],
  ]);
  expect(rooms[1]).toMatchObject({
    guard: { row: 1, column: 7, facing: 'left', skill: 5, colour: 2 },
    guardJunk: '112233',
  });
});

test('door events are the chains that buttons fire, which may share their end', () => {
  const level = readLevel(levelData());
  const [near, far] = [
    { room: 1, row: 1, column: 9 },
    { room: 2, row: 1, column: 5, timer: 5 },
  ];
  expect(level.doorChains).toEqual([
    { comment: 'the button in room 1, row 1, column 2 opens these', firstEvent: 3, targets: [near], continues: true },
    { comment: 'the button in room 1, row 1, column 3 closes these', firstEvent: 4, targets: [far] },
  ]);
  expect(followChain(level, 3)).toEqual({ targets: [near, far], ends: true });
});

test('a further target takes the place of an unused event', () => {
  const bytes = written(({ doorChains }) => doorChains[1].targets.push({ room: 22, row: 2, column: 0 }));
  expect(bytes).toEqual(patched(patched(levelData(), 1444, 0x4f, 0xd4), 1701, 0xa0));
});

test('guards are added and removed', () => {
  const bytes = written(({ rooms }) => {
    [rooms[0].guard, rooms[1].guard] = [rooms[1].guard, null];
  });
  expect([2119, 2120, 2143, 2215, 2263].map((offset) => bytes[offset])).toEqual([17, 30, 255, 5, 2]);
});

test('any bytes of the right size come back from the model', () => {
  const random = seededRandom(8);
  for (let round = 0; round < 30; round++) {
    const bytes = filled(2304 + (round % 2), () => random(round % 3 ? 256 : 32));
    expect(Buffer.compare(writeLevel(JSON.parse(JSON.stringify(readLevel(bytes)))), bytes)).toBe(0);
  }
});

test.each([
  ['both need event 4', ({ doorChains }) => doorChains[0].targets.push({ room: 1, row: 0, column: 0 })],
  [
    'would be event 256',
    ({ doorChains }) => Object.assign(doorChains[0], { firstEvent: 255 }).targets.push({ room: 1, row: 0, column: 0 }),
  ],
  ['is below the room', ({ doorChains }) => Object.assign(doorChains[0].targets[0], { row: 3 })],
  ['room 24 stands in the place of room 1', ({ rooms }) => rooms.reverse()],
  ['would place a guard', ({ rooms }) => Object.assign(rooms[0], { absentGuardJunk: '00000000' })],
  ['exactly 18 or 17', (level) => Object.assign(level, { endJunk: '00' })],
  ['259 does not fit', ({ start }) => Object.assign(start, { row: 25, column: 9 })],
])('an edit is refused: %s', (message, change) => {
  expect(() => written(change)).toThrow(message);
});

test('a level that was extracted from its archive is told by its name', async () => {
  expect((await decoded({ 'RES2003.BIN': levelData() })).manifest.inputs[0].format).toBe('pop/level');
});

test('a good level has no findings', async () => {
  expect(await findings(FILES)).toEqual([]);
});

test.each([
  ['pop/one-way-link', ({ rooms }) => Object.assign(rooms[1].links, { left: null })],
  ['pop/link-outside-rooms', ({ rooms }) => Object.assign(rooms[1].links, { above: 200 })],
  ['pop/room-not-in-use', (level) => Object.assign(Object.assign(level, { roomsInUse: 1 }).rooms[1], { guard: null })],
  ['pop/button-without-gate', ({ rooms }) => rooms[1].tiles[1].fill('floor')],
  ['pop/start-outside-level', ({ start }) => Object.assign(start, { room: 25 })],
  ['pop/start-outside-level', ({ start }) => Object.assign(start, { room: 0 })],
  ['pop/start-outside-level', ({ start }) => Object.assign(start, { row: 3 })],
  ['pop/start-outside-rooms', ({ start }) => Object.assign(start, { room: 4 })],
  ['pop/guard-outside-rooms', ({ rooms }) => Object.assign(rooms[9], { guard: rooms[1].guard })],
  ['pop/guard-out-of-range', ({ rooms }) => Object.assign(rooms[1].guard, { skill: 12 })],
])('check finds %s', async (code, change) => {
  expect(await codesAfterEdit(FILES, LEVEL, change)).toEqual([code]);
});

test('check finds pop/endless-chain for each button that fires it', async () => {
  const change = ({ doorChains }) => Object.assign(doorChains[1], { continues: true });
  expect(await codesAfterEdit(FILES, LEVEL, change)).toEqual(['pop/endless-chain', 'pop/endless-chain']);
});
