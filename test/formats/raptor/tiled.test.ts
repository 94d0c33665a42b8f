import { describe, expect, test } from 'vitest';
import { corpusFile, describeWith } from '../../support/needs.js';
import {
  decodedForTiled,
  differingPixels,
  layerOf,
  mapsOf,
  paint,
  propertyOf,
  rasterised,
  rgbaOf,
  savedByTiled,
  TILED,
} from '../../support/tiled.js';
import { findings } from '../../support/trees.js';
import { glbFile, levelFile, pictureMembers, tileFile } from './fixtures.js';

const MAP = 'ART.GLB/MAP1G1_MAP.tmj';
const [NEXT, LAST, NONE] = [0, 1, -1];

const enemy = (link, column, row, skill = 3) => [link, 0, column, row, 0, skill];
const ENEMIES = [enemy(NONE, 0, 130), enemy(NEXT, 1, 100), enemy(LAST, 2, 98, 5), enemy(NONE, 3, 99)];

const archive = (enemies = ENEMIES, cellAt = undefined) => ({
  'ART.GLB': glbFile([
    ...pictureMembers().with(11, ['MAP1G1_MAP', levelFile(enemies, cellAt)]),
    ...[['STARTG2TILES'], ['', tileFile(90)], ['ENDG2TILES']],
  ]),
});

const original = await decodedForTiled(archive(), { previews: false });
const editMap = (change) => original.copy().editJson(MAP, (map) => change(layerOf(map, 'enemies').objects, map));

const added = (column, row, values = {}) => ({
  ...{ id: 99, name: '0', x: column * 32, y: row * 32, width: 32, height: 32 },
  properties: Object.entries(values).map(([name, value]) => ({ name, type: 'int', value })),
});

describe("Raptor's level as a Tiled map", () => {
  test('numbers its groups, and shows what destroying a tile does', () => {
    const map = original.json(MAP);
    const { objects } = layerOf(map, 'enemies');
    expect(objects.map((each) => propertyOf(each, 'group').value)).toEqual([0, 1, 1, 0]);
    expect([objects[2].x, objects[2].y, propertyOf(objects[2], 'skill').value]).toEqual([64, 98 * 32, 'elite']);
    expect(map.tilesets[0].tiles.map((tile) => [tile.id, propertyOf(tile, 'hitPoints').value])).toEqual([[1, 25]]);
  });

  test.each([
    ['no enemies', []],
    ['groups out of order', [enemy(NONE, 0, 5), enemy(NONE, 0, 6)]],
    ['a group whose first enemy is not its lowest', [enemy(NEXT, 0, 5), enemy(LAST, 0, 6)]],
    ['an enemy below the start', [enemy(NONE, 0, 145)]],
    ['unusual links', [enemy(LAST, 0, 9), enemy(7, 0, 8), enemy(NONE, 0, 7), enemy(NEXT, -1, -2, 77)]],
  ])('comes back with %s', async (_, enemies) => {
    const tree = await decodedForTiled(archive(enemies), { previews: false });
    expect([mapsOf(tree), await tree.encode()]).toEqual([[MAP], archive(enemies)]);
  });

  test('stays a model if it has a tile that no sheet can', async () => {
    const files = archive(ENEMIES, (at) => [at === 10 ? -1 : 0, 0]);
    const tree = await decodedForTiled(files, { previews: false });
    expect([mapsOf(tree), tree.codes, await tree.encode()]).toEqual([[], ['not-for-tiled'], files]);
  });

  test.each([
    ['a new enemy', (objects) => objects.push(added(8, 120)), ENEMIES.toSpliced(1, 0, enemy(NONE, 8, 120))],
    [
      'a new lowest enemy of a group',
      (objects) => objects.push(added(8, 135, { group: 1 })),
      [enemy(NEXT, 8, 135), ENEMIES[1], ENEMIES[2], ENEMIES[0], ENEMIES[3]],
    ],
    ['a group without its last', (objects) => objects.splice(2, 1), [ENEMIES[0], enemy(NONE, 1, 100), ENEMIES[3]]],
    ['objects in another order', (objects) => objects.reverse(), ENEMIES],
  ])('puts %s in the order that the game needs', async (_, change, enemies) => {
    const files = await editMap(change).encode();
    expect([files, await findings(files)]).toEqual([archive(enemies), []]);
  });

  test.each([
    [
      'an erased cell',
      (_, map) => layerOf(map, 'tiles').data.fill(0, 11, 12),
      /"tiles", cell \(2, 1\): .* needs a tile/,
    ],
    ['an enemy below the start', (objects) => objects.push(added(1, 140)), /object 99 .* starts at row 139/],
    ['a name that is no type', (objects) => objects.push({ ...added(1, 1), name: 'boss' }), /object 99 .* number/],
    ['a link that breaks a group', (objects) => objects.push(added(1, 120, { link: 'next' })), /object 99 .* link/],
  ])('refuses %s', async (_, change, message) => {
    expect(await editMap(change).encodeDiagnostics()).toMatchObject([
      { severity: 'error', file: MAP, message: expect.stringMatching(message) },
    ]);
  });

  test('has findings at their objects and cells, wherever sorting puts them', async () => {
    const tree = editMap((objects, map) => {
      objects.push({ ...added(1, 135), name: '7' });
      paint(map, 'tiles', 4, 3, 'bank-1', 2);
    });
    expect(await findings(tree.files)).toMatchObject([
      { code: 'raptor/tile-out-of-range', file: MAP, message: expect.stringContaining('cell (4, 3)') },
      { code: 'raptor/enemy-type-out-of-range', file: MAP, message: expect.stringContaining('object 99 "7"') },
    ]);
  });
});

describeWith(TILED, "Raptor's level, saved by Tiled", () => {
  test('has a changed tile, from another bank, and a moved enemy', async () => {
    const tree = editMap((objects, map) => {
      paint(map, 'tiles', 2, 1, 'bank-2', 0);
      Object.assign(objects[0], { x: 7 * 32, y: 20 * 32 });
    });
    const enemies = [...ENEMIES.slice(1), enemy(NONE, 7, 20)];
    expect(await savedByTiled(tree).encode()).toEqual(archive(enemies, (at) => (at === 11 ? [0, 1] : [at % 2, 0])));
  });

  test('keeps the tiles of a bank that was not given', async () => {
    const files = { MAP1G3_MAP: levelFile(ENEMIES, (at) => [at % 700, 2]) };
    const tree = await decodedForTiled(files, { previews: false });
    expect([mapsOf(tree), await savedByTiled(tree).encode()]).toEqual([['MAP1G3_MAP.tmj'], files]);
  });
});

describeWith(['corpus', ...TILED], "the shareware game's levels in Tiled", () => {
  test('each is saved again, encodes to its bytes, and is drawn as we draw it', async () => {
    const file = corpusFile('raptor/shareware-1.2/FILE0001.GLB');
    const tree = await decodedForTiled({ 'FILE0001.GLB': file });
    expect(mapsOf(tree).map((path) => propertyOf(tree.json(path), 'keepEnemyOrder').value)).toEqual(
      Array(9).fill(false),
    );
    expect((await savedByTiled(tree).withoutSource().encode())['FILE0001.GLB'].equals(file)).toBe(true);
    for (const path of mapsOf(tree)) {
      const ours = await rgbaOf(tree.bytes(path.replace(/tmj$/, 'png')));
      expect([path, differingPixels(await rasterised(tree, path, ['tiles']), ours)]).toEqual([path, 0]);
    }
  }, 180_000);
});
