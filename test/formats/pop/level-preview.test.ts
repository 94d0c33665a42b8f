import { expect, test } from 'vitest';
import { readLevel } from '../../../src/formats/pop/level-layout.js';
import { LevelMap } from '../../../src/formats/pop/level-preview.js';
import { layOutRooms, liveRooms } from '../../../src/formats/pop/room-layout.js';
import { TILE_NAMES } from '../../../src/formats/pop/tile-names.js';
import { drawSchematicTile, INK } from '../../../src/formats/pop/tile-schematic.js';
import { colourAt } from '../../../src/media/index.js';
import { filled, seededRandom } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { datFile, dungeonFile, levelData } from './fixtures.js';

const placesOf = (level) =>
  Object.fromEntries([...layOutRooms(level, liveRooms(level)).places].map(([room, { x, y }]) => [room, [x, y]]));

test('linked rooms lie side by side, and the others apart', () => {
  expect(placesOf(readLevel(levelData()))).toEqual({ 1: [0, 0], 2: [1, 0], 3: [0, 2] });
});

test('a room whose cell is taken begins another island', () => {
  const level = readLevel(levelData());
  Object.assign(level.rooms[1].links, { left: 4 });
  Object.assign(level.rooms[3].links, { below: 3 });
  expect(placesOf(level)).toEqual({ 1: [0, 0], 2: [1, 0], 4: [0, 2], 3: [0, 3] });
});

test('whatever the links, every room has a cell of its own inside the layout', () => {
  const random = seededRandom(3);
  for (let round = 0; round < 40; round++) {
    const { places, width, height } = layOutRooms(readLevel(filled(2305, () => random(26 + round * 4))));
    const inside = [...places.values()].filter(({ x, y }) => x >= 0 && y >= 0 && x < width && y < height);
    expect(new Set(inside.map(({ x, y }) => `${x} ${y}`)).size).toBe(24);
  }
});

test('every tile type has a drawing of its own', () => {
  const drawings = [
    ...TILE_NAMES.map((name) => drawSchematicTile(name)),
    drawSchematicTile('gate', 1),
    drawSchematicTile('potion', 1),
  ];
  expect(new Set(drawings.map(({ pixels }) => pixels.join())).size).toBe(34);
});

test('the map marks the start, guards and what buttons work', () => {
  const map = new LevelMap(readLevel(levelData()));
  const { pixels, width } = map.draw();
  const inkAt = (x, y) => pixels[y * width + x];
  expect([inkAt(48, 69), inkAt(560, 69), inkAt(505, 56), inkAt(505, 64)]).toEqual([
    INK.white,
    INK.red,
    INK.green,
    INK.orange,
  ]);
  expect(map.markers().map(({ x, y, label }) => `${x},${y} ${label}`)).toEqual([
    '0,0 Room 1: right 2',
    '320,0 Room 2: left 1',
    '0,240 Room 3 (unreachable): no links',
    '128,40 Potion: extra life',
    '288,40 Gate, closed',
    '480,40 Gate, closed',
    '64,40 Button (event 3) opens: gate in room 1, row 1, column 9; gate in room 2, row 1, column 5',
    '96,40 Button (event 4) closes: gate in room 2, row 1, column 5',
    '544,40 Guard: skill 5, colour 2, facing left',
    '32,40 Start, facing right',
  ]);
});

test.each([
  ['vdungeon.dat', '2001-level-1', '2004-level-4', 'VPALACE.DAT'],
  ['vpalace.dat', '2004-level-4', '2001-level-1', 'VDUNGEON.DAT'],
])('%s draws its own levels, and the others are schematics', async (name, drawn, schematic, lacking) => {
  const tree = await decoded({ 'L.DAT': datFile([2001, levelData()], [2004, levelData()]), [name]: dungeonFile() });
  const { pixels, palette, width, height } = tree.picture(`L.DAT/${drawn}.map.png`);
  expect([width, height]).toEqual([640, 3 * 189 + 3]);
  const [slab, wall] = [127, 160].map((y) => colourAt(palette, pixels[y * width + 200]));
  expect([slab, wall]).toEqual(['#51ae00', '#718eff']);
  expect(tree.picture(`L.DAT/${schematic}.map.png`).height).toBe(360);
  expect(tree.manifest.diagnostics).toMatchObject([
    { code: 'missing-sibling', message: expect.stringContaining(lacking) },
  ]);
});
