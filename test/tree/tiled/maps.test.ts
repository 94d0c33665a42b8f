// What is the same for every game, shown on a level of Duke Nukem II.
import { deflateSync, gzipSync } from 'node:zlib';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { diff } from '../../../src/index.js';
import { levelFiles } from '../../formats/duke2/fixtures.js';
import { describeWith } from '../../support/needs.js';
import { decodedForTiled, layerOf, paint, propertyOf, savedByTiled, TILED } from '../../support/tiled.js';
import { decoded, findings } from '../../support/trees.js';

const FILES = levelFiles();
const [MODEL, MAP] = ['L1.MNI.json', 'L1.MNI.tmj'];

const tree = await decodedForTiled(FILES, { previews: false });

const edited = (change) => tree.copy().editJson(MAP, change);
const levelAfter = async (change) => (await edited(change).rebuilt()).json(MODEL);
const isUntouched = async (saved) => (await saved.encode())['L1.MNI'].equals(FILES['L1.MNI']);

const packLayers = (compression, pack) => (map) => {
  for (const layer of map.layers.filter(({ data }) => data)) {
    const data = pack(Buffer.from(Uint32Array.from(layer.data).buffer)).toString('base64');
    Object.assign(layer, { encoding: 'base64', compression, data });
  }
};

const ENCODINGS = [
  ['base64', packLayers('', (bytes) => bytes)],
  ['zlib', packLayers('zlib', deflateSync)],
  ['gzip', packLayers('gzip', gzipSync)],
];

describe('a level decoded for Tiled', () => {
  test('is a map, its sheets and the rest of its model', () => {
    const [{ files }] = tree.assets('duke2/level');
    expect(Object.fromEntries(files.map(({ path, role }) => [path, role]))).toEqual({
      [MODEL]: 'source',
      [MAP]: 'source',
      'L1.MNI.sheet-solid.png': 'preview',
      'L1.MNI.sheet-masked.png': 'preview',
    });
    const model = tree.json(MODEL);
    expect(model).toMatchObject({ $map: MAP, width: 32 });
    expect(model.background).toBeUndefined();
    expect(new Ajv({ strict: false }).validate(tree.json(model.$schema.slice(2)), model)).toBe(true);
  });

  test('has layers, objects and properties', () => {
    const map = tree.json(MAP);
    expect(map).toMatchObject({ width: 32, height: 1023, tilewidth: 8, tileheight: 8 });
    expect(layerOf(map, 'background').data.slice(0, 6)).toEqual([0, 6, 0, 8, 1000, 0]);
    expect(layerOf(map, 'actors').objects[2]).toMatchObject({ name: 'hoverRobot', x: 80, y: 40 });
    expect(propertyOf(map, 'music')).toEqual({ name: 'music', type: 'string', value: 'song.imf' });
    expect(propertyOf(map, 'flags.earthquake')).toMatchObject({ type: 'bool', value: true });
    expect(map.tilesets[0].tiles.flatMap(({ properties }) => properties.map(({ name }) => name))).toContain(
      'stopsFalling',
    );
  });

  test('keeps a row of tiles on one line', () => {
    expect(tree.text(MAP)).toMatch(/^ +0, 6, 0, 8, 1000(, 0){27},$/m);
  });

  test.each([['arrays', () => {}], ...ENCODINGS])('encodes to the same bytes from %s', async (_, change) => {
    expect(await isUntouched(edited(change))).toBe(true);
    expect(await isUntouched(edited(change).withoutSource())).toBe(true);
  });

  test('does not differ from the plain tree', async () => {
    expect((await diff(tree.files, (await decoded(FILES)).files)).changes).toEqual([]);
  });

  test('needs no tile set', async () => {
    const alone = await decodedForTiled({ 'L1.MNI': FILES['L1.MNI'] });
    expect(alone.picture('L1.MNI.sheet-solid.png').width).toBe(320);
    expect(await isUntouched(alone)).toBe(true);
  });
});

describe('an edit arrives', () => {
  test('of tiles, objects and properties', async () => {
    const level = await levelAfter((map) => {
      paint(map, 'background', 3, 2, 'solid', 41);
      paint(map, 'foreground', 4, 2, 'masked', 9);
      const { objects } = layerOf(map, 'actors');
      Object.assign(objects[2], { x: 96, y: 56 });
      objects.push({ id: 99, name: '', type: 'exit', x: 8, y: 16 }, { id: 100, name: '14', x: 0, y: 0 });
      propertyOf(map, 'music').value = 'other.imf';
      propertyOf(map, 'flags.earthquake').value = false;
    });
    expect([level.background[2][3], level.foreground[2][4]]).toEqual([41, 1009]);
    expect(level.actors[2]).toEqual({ type: 'hoverRobot', x: 12, y: 7 });
    expect(level.actors.slice(4)).toMatchObject([
      { type: 'exit', x: 1, y: 2 },
      { x: 0, y: 0 },
    ]);
    expect(level).toMatchObject({ music: 'other.imf', flags: ['scrollsSideways'] });
  });

  test('of an object between cells, with a note', async () => {
    const moved = edited((map) => Object.assign(layerOf(map, 'actors').objects[2], { x: 93.5 }));
    expect((await moved.encodeDiagnostics()).map(({ code }) => code)).toEqual(['object-snapped']);
    expect((await moved.rebuilt()).json(MODEL).actors[2].x).toBe(12);
  });
});

test("an edit of tile properties that are the tile set's is a warning", async () => {
  const ticked = edited((map) => map.tilesets[0].tiles.push({ id: 77, properties: [{ name: 'ladder', value: true }] }));
  expect(await ticked.encodeDiagnostics()).toMatchObject([{ code: 'tile-properties-ignored', file: MAP }]);
});

describe('what the game cannot hold is an error in the map', () => {
  const actor = (map) => layerOf(map, 'actors').objects[2];
  test.each([
    [
      'a flipped tile',
      (map) => paint(map, 'background', 3, 2, 'solid', 2 ** 31),
      /layer "background", cell \(3, 2\): .*flipped/,
    ],
    [
      'a tile of the wrong sheet',
      (map) => paint(map, 'foreground', 5, 7, 'solid', 1),
      /layer "foreground", cell \(5, 7\): .*"solid"/,
    ],
    ['a resized map', (map) => Object.assign(map, { width: 33 }), /resized to 33x1023/],
    ['an infinite map', (map) => Object.assign(map, { infinite: true }), /not infinite/],
    [
      'an unknown layer',
      (map) => map.layers.push({ name: 'backgrond', type: 'tilelayer' }),
      /layer "backgrond": .*"background"/,
    ],
    ['a lost layer', (map) => map.layers.shift(), /layer "background": the map must have a tile layer/],
    ['a shifted layer', (map) => Object.assign(map.layers[0], { offsetx: 4 }), /layer "background": .*offset/],
    ['a short layer', (map) => map.layers[0].data.pop(), /layer "background": it has 32735 cells/],
    ['a layer in zstd', packLayers('zstd', (bytes) => bytes), /packed with zstd/],
    [
      'a layer that unpacks to more',
      packLayers('zlib', (bytes) => deflateSync(Buffer.concat([bytes, bytes]))),
      /does not unpack/,
    ],
    [
      'an unknown actor',
      (map) => Object.assign(actor(map), { name: 'hoverRobto' }),
      /layer "actors", object 3 .*"hoverRobot"/,
    ],
    [
      'an actor left of the map',
      (map) => Object.assign(actor(map), { x: -8 }),
      /layer "actors", object 3 .* at cell \(-1, 5\)/,
    ],
    ['a turned actor', (map) => Object.assign(actor(map), { rotation: 90 }), /flipped or turned/],
    ['a misspelt property', (map) => Object.assign(propertyOf(map, 'music'), { name: 'musik' }), /"musik".*"music"/],
    [
      'a name too long',
      (map) => Object.assign(propertyOf(map, 'music'), { value: 'a-very-long-name.imf' }),
      /map property "music"/,
    ],
  ])('%s', async (_, change, message) => {
    expect(await edited(change).encodeDiagnostics()).toMatchObject([
      { severity: 'error', file: MAP, message: expect.stringMatching(message) },
    ]);
  });

  test("and so is a finding of the game's rules, on its line", async () => {
    const broken = edited((map) => Object.assign(actor(map), { name: '900' }));
    const [finding] = (await findings(broken.files)).filter(({ message }) => message.includes('900'));
    expect(finding).toMatchObject({ file: MAP, message: expect.stringMatching(/^layer "actors", object 3/) });
    const lines = broken.text(MAP).split('\n');
    expect(lines.slice(finding.line - 1, finding.line + 2).join('')).toContain('"900"');
  });
});

describeWith(TILED, 'a map that Tiled has saved', () => {
  test.each([['arrays', () => {}], ...ENCODINGS])('from %s encodes to the same bytes', async (_, change) => {
    const saved = savedByTiled(edited(change));
    expect(saved.json(MAP).tiledversion).toMatch(/^\d/);
    expect(await isUntouched(saved)).toBe(true);
    expect(await saved.encodeDiagnostics()).toEqual([]);
  });
});
