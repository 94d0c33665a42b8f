import { describe, expect, test } from 'vitest';
import { decoded } from '../../support/trees.js';
import { pixelAt } from '../common/fixtures.js';
import { CELLS, EXIT, levelFile, levelFiles, START, tileFile } from './fixtures.js';

const MODEL = 'WORLDAL1.DN1.json';
const alone = (cells = CELLS) => decoded({ 'WORLDAL1.DN1': levelFile(...cells) }, { previews: false });
const built = async (tree) => (await tree.withoutSource().encode())['WORLDAL1.DN1'];

describe('the model', () => {
  test('has actors by name, and tiles by number', async () => {
    const { actors, tiles } = (await alone()).json(MODEL);
    expect(actors).toEqual([
      { type: 'playerStart', x: 3, y: 2 },
      { type: 'emptyBox', x: 5, y: 5 },
      { type: 'exit', x: 127, y: 89 },
    ]);
    expect([tiles[0].slice(0, 4), tiles[2].slice(2, 5)]).toEqual([
      [0, 1, 49, 0],
      [194, 194, 0],
    ]);
  });

  test('has a name of its own for every active tile', async () => {
    const cells = Array.from({ length: 0x5b }, (_, at) => [at, 9, 0x3000 + at]);
    const types = (await alone(cells)).json(MODEL).actors.map(({ type }) => type);
    expect(new Set(types.filter((type) => typeof type === 'string')).size).toBe(0x5a);
    expect([0x19, 0x2f, 0x44, 0x59, 0x5a].map((at) => types[at])).toEqual([
      'explodingBridge',
      'teleporterA',
      'redKey',
      'ceilingSpikes',
      0x5a,
    ]);
  });

  test.each([
    ['the left', 0x300b, 201],
    ['the right', 0x3016, 202],
    ['above', 0x3058, 203],
    ['below', 0x3024, 204],
    ['nowhere', 0x303d, 0],
    ['its own', 0x3001, 215],
  ])('has under an actor the tile from %s', async (_, code, tile) => {
    const around = [
      [4, 5, 201 * 32],
      [6, 5, 202 * 32],
      [5, 4, 203 * 32],
      [5, 6, 204 * 32],
    ];
    expect((await alone([...around, [5, 5, code]])).json(MODEL).tiles[5][5]).toBe(tile);
  });

  test('alone gives back any cell', async () => {
    const cells = [0x3000, 0x21, 0x3069, 0x306a, 0x8100, 0xffff, 0x3019].map((code, x) => [x, 0, code]);
    expect((await built(await alone(cells))).equals(levelFile(...cells))).toBe(true);
  });

  test('a moved actor leaves its tile behind, with a note on the tile that it gets', async () => {
    const tree = (await alone([[2, 2, 0x1840], START])).editJson(MODEL, ({ actors }) => actors[0].x++);
    expect((await built(tree)).equals(levelFile([2, 2, 0x1840], [3, 2, 0x1840], [4, 2, 0x3032]))).toBe(true);
    expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'duke1/tile-under-actor', path: 'tiles[2][4]' }]);
  });

  test.each([
    ['actors[1]', ({ actors }) => Object.assign(actors[1], { x: 3, y: 2 })],
    ['actors[0].y', ({ actors }) => Object.assign(actors[0], { y: 90 })],
    ['tiles[1][2]', ({ tiles }) => tiles[1].splice(2, 1, 384)],
    ['tiles[1][2]', ({ tiles }) => tiles[1].splice(2, 1, 1.01)],
    ['tiles[1]', ({ tiles }) => tiles[1].push(0)],
  ])('what %s cannot hold is refused (%#)', async (path, change) => {
    const diagnostics = await (await alone()).editJson(MODEL, change).encodeDiagnostics();
    expect(diagnostics).toMatchObject([{ severity: 'error', file: MODEL, path }]);
  });
});

describe('the pictures', () => {
  const cellsIn = (picture, y, ...columns) => columns.map((x) => pixelAt(picture, x * 16, y * 16));

  test('the first steps from file to file by 48 tiles, and leaves the backdrops clear', async () => {
    const picture = (await decoded(levelFiles())).picture('WORLDAL1.DN1.png');
    expect([picture.width, picture.height]).toEqual([2048, 1440]);
    expect([...cellsIn(picture, 0, 0, 1, 2), ...cellsIn(picture, 2, 2, 3)]).toEqual(['clear', 'clear', 2, 6, 6]);
  });

  test('a bridge is laid in pairs of tiles, up to the next wall', async () => {
    const tree = await decoded(levelFiles([START, [10, 8, 0x3019], [15, 8, 0x1800]]));
    expect(cellsIn(tree.picture('WORLDAL1.DN1.png'), 8, 10, 11, 12, 13, 14, 15)).toEqual([2, 3, 2, 3, 'clear', 4]);
  });

  test('the second has backdrops and sprites, and outlines an actor whose file is missing', async () => {
    const tree = await decoded({ ...levelFiles(), 'OBJECT0.DN1': tileFile({ mask: 0xf0, shift: 12 }) });
    const picture = tree.picture('WORLDAL1.DN1.actors.png');
    expect(cellsIn(picture, 0, 0, 1, 2)).toEqual([9, 10, 2]);
    expect([pixelAt(picture, 80, 80), pixelAt(picture, 84, 80), pixelAt(picture, 2047, 1439)]).toEqual([12, 9, 14]);
  });

  test("a level takes its own episode's tiles, in any letter case", async () => {
    const level = levelFile([0, 0, 0x40], START, EXIT);
    const tree = await decoded({ 'worldal1.dn2': level, 'BACK0.DN1': tileFile(), 'back0.dn2': tileFile({ shift: 5 }) });
    expect(pixelAt(tree.picture('worldal1.dn2.png'), 0, 0)).toBe(7);
    expect(tree.manifest.diagnostics).toMatchObject([{ message: expect.stringMatching(/tiles of BACK1.DN2, /) }]);
  });
});
