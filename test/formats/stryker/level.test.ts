import { describe, expect, test } from 'vitest';
import { identify } from '../../../src/index.js';
import { bytes, le16, patched } from '../../support/bytes.js';
import { decoded, fileSet } from '../../support/trees.js';
import { pixelAt } from '../common/fixtures.js';
import { END, episodeFiles, LEVEL, levelFile } from './fixtures.js';

const MODEL = 'WORLDAL1.DR1.json';
const alone = (file = levelFile()) => decoded({ 'WORLDAL1.DR1': file }, { previews: false });
const built = async (tree) => (await tree.withoutSource().encode())['WORLDAL1.DR1'];

describe('the model', () => {
  test('has names, flags, actors with their modifiers, attributes and both layers', async () => {
    const level = (await alone()).json(MODEL);
    expect(level).toMatchObject({
      maskedTiles: 'mskzone1.dr1',
      solidTiles: 'tzone1.dr1',
      backdrop: 'lavabkdp.dr1',
      music: 'song.imf',
      flags: ['alwaysSet', 'fastFarLayer'],
      actors: [
        { type: 'endOfLevel', x: 0, y: 51 },
        { type: 'splittingLineFormation', x: 2, y: 75, modifiers: ['ofSpheres', 'mediumOrHardOnly'] },
        { type: 84, x: 9, y: 80, modifiers: [{ type: 'hardOnly', x: 0, y: 81 }] },
        { type: 'greenTank', x: 16, y: 520 },
      ],
      tileAttributes: { road: [], animated: [3], shootable: [241], blocking: [241] },
    });
    expect([level.nearLayer[0].slice(0, 4), level.farLayer[522].slice(0, 3)]).toEqual([
      [0, 3, 241, 0],
      [0, 246, 0],
    ]);
  });

  const plain = levelFile({ actors: [] });

  test.each([
    ['no actors', plain],
    ['a modifier first', levelFile({ actors: [[258, 1, 1], END] })],
    ['actors out of order', levelFile({ actors: [[1, 5, 99], END] })],
    ['a word after its last actor', bytes(plain.subarray(0, 88), le16(1, 7), plain.subarray(90))],
    ['names that end in a zero', levelFile({ names: 'mskzone1.dr1tzone1.dr1\0xlavabkdp.dr1' })],
    ['another width, and unknown flags', patched(plain, 84, le16(0x8001, 64))],
    ['unknown attributes', levelFile({ attributes: { 479: 0x1f } })],
    ['cells between and past the tiles', levelFile({ cells: [0xf1, 0xffff].map((code, x) => [x, 0, code]) })],
    ['bytes after its end', bytes(plain, 'junk')],
  ])('alone gives back a level with %s', async (_, file) => {
    expect((await built(await alone(file))).equals(file)).toBe(true);
  });

  test("an actor's modifiers move with it", async () => {
    const tree = (await alone()).editJson(MODEL, ({ actors }) => Object.assign(actors[1], { x: 8, y: 70 }));
    expect((await built(tree)).subarray(96, 114)).toEqual(le16(34, 8, 70, 208, 9, 70, 258, 10, 70));
  });

  test.each([
    ['music', (level) => Object.assign(level, { music: 'thirteen1.imf' })],
    ['nearLayer[4][2]', ({ nearLayer }) => nearLayer[4].splice(2, 1, 1.5)],
    ['farLayer', ({ farLayer }) => farLayer.pop()],
    ['actors[0].type', ({ actors }) => Object.assign(actors[0], { type: 'endOfLevl' })],
    ['actors', (level) => Object.assign(level, { actors: Array(21846).fill(level.actors[0]) })],
  ])('what %s cannot hold is refused', async (path, change) => {
    const diagnostics = await (await alone()).editJson(MODEL, change).encodeDiagnostics();
    expect(diagnostics).toMatchObject([{ severity: 'error', file: MODEL, path }]);
  });
});

describe('detection', () => {
  const formatOf = (name, file) => identify(fileSet({ [name]: file }))[0].format;

  test("a level of a tile set's length is a level", () => {
    const file = levelFile({ actors: Array(716).fill(END) });
    expect([file.length, formatOf('MINE.DR1', file)]).toEqual([38400, 'stryker/level']);
  });

  test('a level whose names read as the slots of an archive is a level', () => {
    const file = patched(levelFile(), 0, 'mskzone3.dr1tzone3.dr1  a.dr1\0\0\0\0\0\0\0drop\0');
    expect(formatOf('WORLDAL4.DR1', file)).toBe('stryker/level');
  });
});

describe('the pictures', () => {
  test('the first has the layers side by side, with tiles from the other archive', async () => {
    const picture = (await decoded(episodeFiles())).picture(`${LEVEL}.png`);
    expect([picture.width, picture.height]).toEqual([512, 8368]);
    expect([0, 16, 20, 36].map((x) => pixelAt(picture, x, 0))).toEqual(['clear', 3, 'clear', 2]);
    expect(pixelAt(picture, 17 * 16, 8367)).toBe(7);
  });

  test('the second has the near layer over the far one over the backdrop, and marks actors', async () => {
    const tree = await decoded(episodeFiles());
    const picture = tree.picture(`${LEVEL}.actors.png`);
    expect([16, 20, 32, 255].map((x) => pixelAt(picture, x, 8367))).toEqual([5, 7, 9, 13]);
    expect([pixelAt(picture, 32, 75 * 16), pixelAt(picture, 0, 520 * 16)]).toEqual([14, 11]);
    expect(tree.text(`${LEVEL}.markers.json`)).toContain('splittingLineFormation, ofSpheres, mediumOrHardOnly');
  });

  test('a level alone says which tile sets it lacks', async () => {
    expect((await alone()).manifest.diagnostics).toMatchObject([
      { code: 'missing-sibling', message: expect.stringContaining('mskzone1.dr1') },
      { code: 'missing-sibling', message: expect.stringContaining('tzone1.dr1') },
    ]);
  });
});
