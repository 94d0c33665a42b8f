import { describe, expect, it } from 'vitest';
import { bytes, seededRandom } from '../../../support/bytes.js';
import { wad } from '../files/fixtures.js';
import { level, marathon1Map, mergedMap, singleLevel } from '../maps/fixtures.js';
import { edited, expectSame, expectWords, patchedLevel } from './editing.js';

const convert = (...rules) => ({ op: 'convertTextures', rules });
const run = (map, script, options) =>
  edited(map, undefined, {}, { textures: { name: 'swap.txt', bytes: Buffer.from(script) }, ...options });
const undone = async ({ bytes: map, files }) => (await run(map, [...files.values()].at(-1))).bytes;

const side = (at, offset, ...words) => ['SIDS', at * 64 + offset, ...words];
const [PRIMARY, SECONDARY, TRANSPARENT, PANEL, MODES] = [8, 14, 20, 38, 42];
const floors = (texture) => [0, 128].map((start) => ['POLY', start + 40, texture]);
const walls = (texture) => [...[0, 3, 4, 5].map((at) => side(at, PRIMARY, texture)), side(3, TRANSPARENT, texture)];

describe('the texture converter', () => {
  it.each([
    ['primary and transparent textures', ['17,5-18,9'], walls(0x1209)],
    ['floors and secondary textures', ['17,6-18,9'], [...floors(0x1209), side(3, SECONDARY, 0x1209)]],
    [
      'ceilings, with their mode',
      ['17,7,0-21,1,5'],
      [0, 128].flatMap((at) => [
        ['POLY', at + 42, 0x1501],
        ['POLY', at + 66, 5],
      ]),
    ],
    ['only the mode that is named', ['17,5,4-21,10,0'], [side(3, PRIMARY, 0x150a), side(3, MODES, 0)]],
    ['a control panel', ['17,1,0,4-20,2,4,46'], [side(1, PRIMARY, 0x1402), side(1, PANEL, 46), side(1, MODES, 4)]],
    ['one landscape to another', ['0,-2-0,-5'], [side(2, PRIMARY, 0x1e00)]],
    ['a landscape to a wall', ['17,-2,9-19,1,0'], [side(2, PRIMARY, 0x1301), side(2, MODES, 0), ['LINS', 100, 0x4000]]],
    ['a wall to a landscape', ['17,1,0-17,-3,9'], [side(1, PRIMARY, 0x1c00), side(1, MODES, 9), ['LINS', 68, 0x5000]]],
    ['to no texture', ['17,5,4-17,-1,4'], [side(3, PRIMARY, 0xffff)]],
    ['rule after rule', ['17,5-18,1', '17,1-17,5', '18,1-18,2'], [...walls(0x1202), side(1, PRIMARY, 0x1105)]],
  ])('converts %s, and undoes it', async (_, rules, patches) => {
    const result = await expectWords(convert(...rules), patches);
    expect(result.codes).toEqual([]);
    expectSame(await undone(result), singleLevel());
  });

  it('takes no plain wall for a panel, and warns when nothing was converted', async () =>
    expect((await expectWords(convert('17,5,0,0-20,2,0,1'), [])).codes).toEqual(['marathon/doubtful-edit']));

  it('textures all that had none, and warns of the transparent layers', async () => {
    const bare = [0, 1, 2, 4, 5].flatMap((at) => [side(at, SECONDARY, 0x1203), side(at, TRANSPARENT, 0x1203)]);
    const lines = [0, 2, 3, 5, 6].map((at) => ['LINS', at * 32 + 4, at === 3 ? 0x5200 : 0x4200]);
    const result = await expectWords(convert('-1,-1-18,3'), [...bare, ...lines]);
    expect(result.diagnostics).toMatchObject([{ message: expect.stringContaining('transparent layer of 5 surfaces') }]);
    expectSame(await undone(result), singleLevel());
  });

  it('keeps a colour table, and warns where no texture is left to hold it', async () => {
    const tinted = patchedLevel(level(), [side(1, PRIMARY, 0x5101, 0, 0, 0xffff), side(1, MODES, 3)]);
    await expectWords(convert('17,1-18,2'), [side(1, PRIMARY, 0x5202)], tinted);
    expect((await edited(wad([tinted]), convert('17,1,3-0,-1,3'))).codes).toEqual(['marathon/textures-merged']);
  });

  it('warns of a landscape without its transfer mode', async () =>
    expect((await edited(singleLevel(), convert('17,1-0,-3'))).codes).toEqual(['marathon/doubtful-edit']));

  it('warns of the line that merged textures', async () => {
    const { diagnostics } = await run(mergedMap(), '# first\n17,1-18,1\n17,7-18,1\n');
    expect(diagnostics).toMatchObject([{ code: 'marathon/textures-merged', file: 'swap.txt', line: 3 }]);
    expect(diagnostics[0].message).toContain('3 surfaces');
  });

  it('leaves out of the undo script a rule that found nothing', async () => {
    const { files } = await run(singleLevel(), '17,1-18,1\n20,20-17,5\n17,7,0-19,1,4');
    expect(Buffer.from(files.get('swap.txt.undo')).toString()).toMatch(/^#.*\n19,1,4-17,7,0\n18,1-17,1\n$/);
  });

  it('converts only the chosen levels', async () => {
    const { bytes: map } = await run(wad([level(), level()]), '17,5-18,9', { levels: 1 });
    expectSame(map, wad([level(), patchedLevel(level(), walls(0x1209))]));
  });

  it('undoes any script that gave no warning of a merge', async () => {
    const random = seededRandom(7);
    const pattern = (length) =>
      [17, [-2, -1, 1, 2, 3, 5, 6, 7][random(8)], [0, 4, 9][random(3)], 3 + random(2)].slice(0, length);
    const tally = { exact: 0, warned: 0 };
    for (let trial = 0; trial < 120; trial++) {
      const map = [mergedMap(), marathon1Map()][trial % 2];
      const rules = Array.from({ length: 1 + random(5) }, () => 2 + random(3)).map(
        (n) => `${pattern(n)}-${pattern(n)}`,
      );
      const result = await run(map, rules.join('\n'));
      if (result.codes.includes('marathon/textures-merged')) tally.warned++;
      else if (!result.bytes.equals(map)) {
        expect((await undone(result)).equals(map), rules.join(' ')).toBe(true);
        tally.exact++;
      }
    }
    expect(Math.min(tally.exact, tally.warned)).toBeGreaterThan(10);
  });
});

describe('a texture script', () => {
  const text = '# Café\n\n17,5-18,9\n';

  it.each([
    ['with CR, in MacRoman', bytes('# Caf\x8e\r17,5-18,9\r')],
    ['with a BOM and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(text, 'utf16le').swap16()],
    ['with spaces, a dash and a remark', Buffer.from('\t17, 5 \u2013\u00a018 ,9 # lava')],
  ])('is read %s', async (_, script) =>
    expectSame((await run(singleLevel(), script)).bytes, wad([patchedLevel(level(), walls(0x1209))])),
  );

  it('has each bad line reported with its number', async () => {
    const lines = ['17,5-18,9', 'water', '17,5-18,9,0', '#', '32,1-17,1', '17,-6-17,1', '17-18', '17,1,28-17,1,0'];
    const { diagnostics } = await run(singleLevel(), lines.join('\r')).catch((error) => error);
    expect(diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
      'swap.txt:2 "water" is not a rule such as 17,6-18,9',
      'swap.txt:3 the rule has 2 numbers before its dash, but 3 after',
      'swap.txt:5 there is no collection 32: they run from 0 to 31',
      'swap.txt:6 there is no bitmap -6: they run from -5 to 255',
      'swap.txt:7 each side of a rule has 2 to 4 numbers, but "17" has 1',
      'swap.txt:8 there is no transfer mode 28: they run from 0 to 27',
    ]);
  });

  it('gives a warning if it is empty', async () =>
    expect((await run(singleLevel(), '')).codes).toEqual(['marathon/doubtful-edit']));

  it('is refused above 10,000 rules', () =>
    expect(run(singleLevel(), '1,1-1,2\n'.repeat(10_001))).rejects.toThrow(
      'swap.txt:10001: there are over 10000 rules',
    ));
});
