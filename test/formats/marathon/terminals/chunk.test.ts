// The terminals of a level.
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { parseTerminals } from '../../../../src/formats/marathon/terminals/source-parser.js';
import { writeTerminal } from '../../../../src/formats/marathon/terminals/term-chunk.js';
import { be16, bytes, patched } from '../../../support/bytes.js';
import { corpusFile, corpusFolder, describeWith } from '../../../support/needs.js';
import { decoded, findings } from '../../../support/trees.js';
import { resourceFork } from '../files/fixtures.js';
import { singleLevel } from '../maps/fixtures.js';
import {
  COMPILED,
  inMacRoman,
  levelWith,
  MARATHON_1_SOURCE,
  mapWith,
  SOURCE,
  UNTIDY,
  WAYS_OF_SAVING,
} from './fixtures.js';

const TEXT = 'Map/level-00/term.term.txt';
const treeOf = (map) => decoded({ Map: map }, { previews: false });

test('a chunk decodes to source', async () => {
  expect((await treeOf(levelWith(bytes(COMPILED, UNTIDY)))).text(TEXT)).toBe(
    `${SOURCE};\n#TERMINAL 1\n#UNFINISHED\n#INFORMATION\nHello\n#ENDTERMINAL 1\n`,
  );
});

test('an edit of one terminal arrives, and leaves the junk of another alone', async () => {
  const tree = await treeOf(levelWith(bytes(COMPILED, UNTIDY)));
  tree.editText(TEXT, (text) => text.replace('Hi', 'Ho'));
  expect((await tree.encode()).Map).toEqual(levelWith(bytes(patched(COMPILED, 59, 'o'), UNTIDY)));
});

test.each(WAYS_OF_SAVING)("a tree's source saved as %s compiles to the same bytes", async (_, save) => {
  const tree = await treeOf(levelWith(UNTIDY));
  expect((await tree.set(TEXT, save(SOURCE)).encode()).Map).toEqual(levelWith(COMPILED));
});

test('a letter and its accent that are saved apart are one character', async () => {
  const tree = await treeOf(levelWith(UNTIDY));
  expect((await tree.set(TEXT, SOURCE.normalize('NFD')).encode()).Map).toEqual(levelWith(COMPILED));
});

test('encoding reports every error by file, line and column', async () => {
  const tree = (await treeOf(levelWith(COMPILED))).editText(TEXT, (text) =>
    text.replace('1600', 'x').replace('é', 'ő'),
  );
  expect(await tree.encodeDiagnostics()).toMatchObject([
    { code: 'marathon/terminal-syntax', file: TEXT, line: 3, column: 8 },
    { code: 'marathon/terminal-syntax', file: TEXT, line: 6, column: 4 },
  ]);
});

describe('a bare text file', () => {
  const listedAs = async (file) =>
    (await treeOf(singleLevel()))
      .set(`Map/${file}`, SOURCE)
      .editJson('Map/level-00.json', ({ chunks }) => chunks.push({ tag: 'term', file }));

  test('gives a level its terminals', async () => {
    expect((await (await listedAs('new.term.txt')).encode()).Map).toEqual(levelWith(COMPILED));
  });

  test('is not packed into a level uncompiled', async () => {
    expect((await (await listedAs('new.txt')).encodeDiagnostics())[0].message).toMatch(/must end in \.term\.txt/);
  });

  test('becomes a term resource of Marathon 1', async () => {
    const old = ['term', 1000, bytes('#logon\r')];
    const tree = (await decoded({ Fork: resourceFork([old]) })).set('new.txt', MARATHON_1_SOURCE);
    tree.editJson('Fork.json', ({ members }) => members.push({ type: 'term', id: 1001, file: 'new.txt' }));
    expect((await tree.encode()).Fork).toEqual(resourceFork([old, ['term', 1001, inMacRoman(MARATHON_1_SOURCE)]]));
  });
});

test.each([
  ['a length of 0', patched(COMPILED, 0, be16(0))],
  ['a length past the end', patched(COMPILED, 0, be16(68))],
  ['too many groups', patched(COMPILED, 6, be16(9999))],
  ['an unknown type of group', patched(COMPILED, 12, be16(17))],
  ['text before the start', patched(COMPILED, 16, be16(-9))],
])('a chunk with %s is kept as it is, and the level decodes', async (_, chunk) => {
  const tree = await treeOf(levelWith(chunk));
  expect(tree.manifest.diagnostics).toMatchObject([{ asset: 'Map/level-00/term', offset: expect.any(Number) }]);
  expect(tree.assets('marathon/level')).toHaveLength(1);
  expect((await tree.encode()).Map).toEqual(levelWith(chunk));
});

describe('check', () => {
  const PICTURES = {
    'Pictures.rsrc': resourceFork([
      ['PICT', 1600, bytes()],
      ['PICT', 10007, bytes()],
    ]),
  };

  async function findingsWith(line, build = mapWith, others = PICTURES) {
    const tree = (await treeOf(build(COMPILED))).editText(TEXT, (text) => text.replace('#END\n', `${line}\n`));
    const found = await findings({ ...(await tree.encode()), ...others });
    return found.filter(({ file }) => file === TEXT).map(({ code, line }) => `${code} ${line}`);
  }

  test.each([
    ['#INTERLEVEL TELEPORT 5', []],
    ['#INTERLEVEL TELEPORT 256', []],
    ['#INTERLEVEL TELEPORT 1', ['marathon/terminal-missing-level 7']],
    ['#INTRALEVEL TELEPORT 1', []],
    ['#INTRALEVEL TELEPORT 2', ['marathon/terminal-missing-polygon 7']],
    ['#INTRALEVEL TELEPORT -1', ['marathon/terminal-missing-polygon 7']],
    ['#PICT 8\n#LOGOFF 8', ['marathon/terminal-missing-picture 7']],
  ])('%j', async (line, expected) => expect(await findingsWith(line)).toEqual(expected));

  test('a level on its own may name the levels that it will be merged with', async () => {
    expect(await findingsWith('#INTERLEVEL TELEPORT 9', levelWith)).toEqual([]);
  });

  test('a map that came with no pictures at all gets one warning', async () => {
    expect(await findingsWith('#PICT 8', levelWith, {})).toEqual(['missing-sibling 3']);
  });
});

describeWith('corpus', 'real sources', () => {
  test.each([
    ['chronicles/Everyone', '1d38ac3ea805fc1e'],
    ['chronicles/Paradox', '3d1c35ddda466e30'],
    ['chronicles/Pleiades', '157632502beacce2'],
    ['eternal/Far-Side', '4b3952c5cfcc87f2'],
    ['eternal/Septococcal', 'bf0f106ac60f27bd'],
  ])('%s compiles to the bytes that Atque gives', async (path, digest) => {
    const source = (await decoded({ Text: corpusFile(`marathon/${path}.term.txt`) })).text('Text.term.txt');
    const chunk = bytes(parseTerminals(source).terminals.map(({ groups }) => writeTerminal(groups)));
    expect(createHash('sha256').update(chunk).digest('hex').slice(0, 16)).toBe(digest);
  });

  test("Marathon 1's terminals are all recognised, and have no findings", async () => {
    const files = corpusFolder('marathon/m1-resources/term');
    expect((await decoded(files)).assets('marathon/terminal-m1')).toHaveLength(Object.keys(files).length);
    expect(await findings(files)).toEqual([]);
  });
});
