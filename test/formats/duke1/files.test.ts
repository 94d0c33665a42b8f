import { describe, expect, test } from 'vitest';
import { identify } from '../../../src/index.js';
import { bytes, le16, patched, zeros } from '../../support/bytes.js';
import { corpusFolder, describeWith } from '../../support/needs.js';
import { decoded, fileSet } from '../../support/trees.js';
import { pictureFile, pixelAt, setPixel } from '../common/fixtures.js';
import { backdropFile, CELLS, demoFile, levelFile, playerFiles, soundsFile, tileFile } from './fixtures.js';

describe('tile files', () => {
  test('sprites use their mask, and places past the last tile are clear', async () => {
    const sheet = (await decoded({ 'NUMBERS.DN1': tileFile({ count: 44, mask: 0xf0 }) })).picture('NUMBERS.DN1.png');
    expect([sheet.width, sheet.height]).toEqual([160, 80]);
    expect([48, 52, 64].map((x) => pixelAt(sheet, x, 64))).toEqual([11, 'clear', 'clear']);
  });

  test('map tiles are opaque whatever their mask, which survives an edit', async () => {
    const file = tileFile({ mask: 0xf0, shift: 1 });
    const tree = await decoded({ 'SOLID0.DN1': file });
    expect([0, 4].map((x) => pixelAt(tree.picture('SOLID0.DN1.png'), x, 0))).toEqual([1, 17]);
    const built = await tree.editPicture('SOLID0.DN1.png', setPixel(0, 0, 8)).encode();
    expect(built['SOLID0.DN1'].equals(patched(file, 3, 0xf0, 0x7f, 0, 0, 0x80))).toBe(true);
  });

  test('paint past the last tile is refused', async () => {
    const tree = await decoded({ 'BORDER.DN1': tileFile({ count: 48 }) });
    expect(await tree.editPicture('BORDER.DN1.png', setPixel(150, 70, 3)).encodeDiagnostics()).toMatchObject([
      { file: 'BORDER.DN1.png', message: expect.stringMatching(/\(150, 70\).*48 tiles/) },
    ]);
  });

  test('a header that counts more tiles than there are is damage', async () => {
    const tree = await decoded({ 'BACK0.DN1': patched(tileFile(), 0, 255, 255, 255) });
    expect(tree.manifest.diagnostics).toMatchObject([{ severity: 'error', offset: 3 }]);
  });

  test('a backdrop is 13 tiles by 10, all opaque', async () => {
    const picture = (await decoded({ 'DROP0.DN1': backdropFile() })).picture('DROP0.DN1.png');
    expect([picture.width, picture.height]).toEqual([208, 160]);
    expect([pixelAt(picture, 191, 159), pixelAt(picture, 192, 144)]).toEqual([9, 16 + 4]);
  });
});

describe("the player's files", () => {
  const treeOf = () => decoded(playerFiles());

  test.each([
    ['SAVED1.DN1', { viewRowOffset: 256, stage: 4, firePower: 2, hasBoots: true, hasRobohand: true, score: 12300 }],
    ['KEYS.DN1', { up: 'up', down: 'down', left: 'left', right: 'right', fire: 'alt', jump: 'control' }],
    ['SPEED.DN1', { delay: 3 }],
    ['HIGHS.DN1', { entries: { 0: { name: 'ANN LEE', score: 40000 }, 1: { name: '', score: 2000 } } }],
    [
      'USERDEMO.DN1',
      {
        steps: [
          { keys: ['right'], updates: 2 },
          { keys: ['up', 'fire', 'jump'], updates: 1 },
        ],
        staleTail: '0700',
      },
    ],
  ])('%s has its values', async (name, values) => {
    const { entries, ...model } = (await treeOf()).json(`${name}.json`);
    expect({ ...model, entries: { ...entries } }).toMatchObject(values);
  });

  test.each([
    ['HIGHS.DN1.json', /start with a digit/, ({ entries }) => Object.assign(entries[0], { name: '2PAC' })],
    ['HIGHS.DN1.json', /line break/, ({ entries }) => Object.assign(entries[0], { name: 'A\nB' })],
    ['USERDEMO.DN1.json', /2834 updates; the limit is 2833/, ({ steps }) => steps.push({ keys: [], updates: 2831 })],
  ])('%s refuses with %s', async (file, message, change) => {
    expect(await (await treeOf()).editJson(file, change).encodeDiagnostics()).toMatchObject([
      { file, message: expect.stringMatching(message) },
    ]);
  });

  test('a demo longer than its buffer is damage', async () => {
    const tree = await decoded({ 'MY_DEMO.DN1': patched(demoFile(), 0, le16(17001)) });
    expect(tree.manifest.diagnostics).toMatchObject([{ severity: 'error', offset: 0 }]);
  });
});

describe('detection', () => {
  const formatsOf = (files) => identify(fileSet(files)).map(({ format }) => format);

  test.each([
    ['duke1/level', 'MINE.DN3', levelFile(...CELLS)],
    ['duke1/level', 'level.bak', levelFile(...CELLS)],
    ['duke1/sprites', 'MINE.DN3', tileFile({ mask: 0xf0 })],
    ['duke1/map-tiles', 'MINE.DN3', tileFile()],
    ['duke1/map-tiles', 'back2.dn3', tileFile({ mask: 0xf0 })],
    ['duke1/picture', 'END1.DN3', pictureFile()],
    ['duke1/sounds', 'DUKE3.DN3', soundsFile()],
    [null, 'level.bak', zeros(23040)],
    [null, 'DN1.EXE', bytes('MZ', zeros(8062))],
  ])('%s for %s (%#)', (format, name, file) => {
    expect(formatsOf({ [name]: file })).toEqual([format]);
  });

  test('says which neighbour decided', () => {
    const [{ candidates }] = identify(fileSet({ 'level.bak': levelFile(...CELLS), 'BACK0.DN1': tileFile() }));
    expect(candidates[0]).toMatchObject({ format: 'duke1/level', why: expect.stringContaining('came with BACK0.DN1') });
  });

  describeWith('corpus', "Duke Nukem's own files", () => {
    test('are known under the ending of another episode too', () => {
      const files = corpusFolder('duke1/shareware');
      const renamed = Object.entries(files).map(([name, file]) => [name.replace('.DN1', '.dn3'), file]);
      expect(formatsOf(files)).not.toContain(null);
      expect(formatsOf(Object.fromEntries(renamed))).toEqual(formatsOf(files));
    });
  });
});
