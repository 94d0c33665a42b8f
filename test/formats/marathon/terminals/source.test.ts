// The terminal language: what it compiles to, and what it reports.
import { describe, expect, test } from 'vitest';
import { parseTerminals } from '../../../../src/formats/marathon/terminals/source-parser.js';
import { terminalSource } from '../../../../src/formats/marathon/terminals/source-writer.js';
import { readTerminals, writeTerminal } from '../../../../src/formats/marathon/terminals/term-chunk.js';
import { seededRandom } from '../../../support/bytes.js';
import { decoded, findings } from '../../../support/trees.js';
import { COMPILED, inMacRoman, MARATHON_1_SOURCE, SOURCE, WAYS_OF_SAVING } from './fixtures.js';

const inTerminal = (body) => `#TERMINAL 0\n${body}\n#ENDTERMINAL 0\n`;
const groupsOf = (source) => parseTerminals(source).terminals[0].groups;
const compiled = (source) => Buffer.from(writeTerminal(groupsOf(source)));

/** Flags, type, parameter and line count of the first group. */
const firstGroup = (body) => [10, 12, 14, 20].map((offset) => compiled(inTerminal(body)).readInt16BE(offset));

const findingsIn = async (name, source) =>
  (await findings({ [name]: Buffer.from(source) })).map(
    ({ code, line, column, message }) => `${code.replace('marathon/terminal-', '')} ${line}:${column} ${message}`,
  );

describe('compiling', () => {
  test('gives the literal bytes', () => expect(compiled(SOURCE)).toEqual(COMPILED));

  test.each([
    ['#LOGON 1600', 0, 0, 1600, 1],
    ['#UNFINISHED', 0, 1, -1, 0],
    ['#FINISHED', 0, 2, -1, 0],
    ['#FAILED', 0, 3, -1, 0],
    ['#INFORMATION', 0, 4, -1, 0],
    ['#END', 0, 5, -1, 1],
    ['#INTERLEVEL TELEPORT 256', 0, 6, 256, 1],
    ['#INTRALEVEL TELEPORT 77', 0, 7, 77, 1],
    ['#CHECKPOINT 2', 0, 8, 2, 0],
    ['#SOUND 9', 0, 9, 9, 1],
    ['#MOVIE 10', 0, 10, 10, 1],
    ['#TRACK 11', 0, 11, 11, 1],
    ['#PICT 12', 0, 12, 12, 0],
    ['#PICT 12 RIGHT', 1, 12, 12, 0],
    ['#PICT 12 CENTER', 2, 12, 12, 1],
    ['#LOGOFF 13', 0, 13, 13, 1],
    ['#CAMERA 14', 0, 14, 14, 1],
    ['#STATIC 60', 0, 15, 60, 1],
    ['#TAG -16', 0, 16, -16, 1],
  ])('%s, in either case, and back', (line, ...expected) => {
    expect(firstGroup(line)).toEqual(expected);
    expect(firstGroup(line.toLowerCase())).toEqual(expected);
    expect(terminalSource(readTerminals(compiled(inTerminal(line)))[0].groups, 0)).toBe(`;\n${inTerminal(line)}`);
  });

  test.each([
    ['#INFORMATION', 'x'.repeat(74), 1],
    ['#INFORMATION', 'x'.repeat(75), 2],
    ['#PICT 1', 'x'.repeat(44), 1],
    ['#PICT 1', 'x'.repeat(45), 2],
    ['#PICT 1', `${'x'.repeat(30)} ${'x'.repeat(30)} ${'x'.repeat(27)}`, 3],
    ['#CHECKPOINT 1', `${'é'.repeat(99)}x\n\nx`, 3],
  ])('lines are counted as they wrap: %s, case %#', (head, text, count) => {
    expect(firstGroup(`${head}\n${text}`)[3]).toBe(count);
  });

  test('a source past the limit is refused', () => {
    expect(() => parseTerminals(';'.repeat(2 ** 21 + 1))).toThrow(/the limit is 2097152/);
  });

  test('a style carries across lines, and not across groups', () => {
    const [first, second] = groupsOf(inTerminal('#INFORMATION\n$B$Ua\n;no\n$b$C7b$5\n#INFORMATION\n$Ic'));
    expect(first.text).toBe('a\nb$5\n');
    expect(first.changes.map(({ at, face, colour }) => [at, face, colour])).toEqual([
      [0, 1, 0],
      [0, 5, 0],
      [2, 4, 0],
      [2, 4, 7],
    ]);
    expect(second.changes).toEqual([{ at: 0, face: 2, colour: 0 }]);
  });

  test('any text and styles survive the way through source, even what looks like a code', () => {
    const random = seededRandom(11);
    const pieces = ['$', 'B', 'b', 'C', '3', ';', '#', 'END', 'pict 1', '\n', ' ', 'é'];
    const styled = ({ text, changes }) =>
      [...text].map((letter, at) => {
        const { face = 0, colour = 0 } = changes.findLast((change) => change.at <= at) ?? {};
        return `${letter}${face}${colour}`;
      });
    for (let round = 0; round < 300; round++) {
      const text = `${Array.from({ length: 12 }, () => pieces[random(pieces.length)]).join('')}\n`;
      const changes = [...text].flatMap((_, at) => (random(6) ? [] : { at, face: random(8), colour: random(8) }));
      const group = { type: 'information', text, changes };
      expect(groupsOf(terminalSource([group], 0)).map(styled), text).toEqual([styled(group)]);
    }
  });
});

describe('check of a source file', () => {
  test('a good one has no findings', async () => expect(await findingsIn('a.term.txt', SOURCE)).toEqual([]));

  test.each([
    [inTerminal('#PICT x'), /^syntax 2:7 #PICT needs a number/],
    [inTerminal('#TAG 40000'), /^syntax 2:6 .*32767/],
    [inTerminal('#INFORMATION\nok ☃'), /^syntax 3:4 .*U\+2603/],
    [inTerminal('#INFORMATION\n\0'.padStart(600, ';\n')), /^syntax \d+:1 .*would end the text/],
    [`${SOURCE}stray`, /^syntax 9:1 .*outside any terminal/],
    [`${SOURCE}#TERMINAL 2\n#ENDTERMINAL\n#TERMINAL 3\n#ENDTERMINAL`, /^syntax 9:11 .*must be 1, not 2/],
    ['#TERMINAL 0\n#END\n', /^syntax 1:1 .*no #ENDTERMINAL/],
    [inTerminal(`#INFORMATION\n${'x'.repeat(32766)}`), /^too-long 1:1 .*32768 characters; the limit is 32767/],
    [inTerminal(`#INFORMATION\n${'$B'.repeat(11000)}`), /^too-long 1:1 .*the limit is 65535/],
    [inTerminal('early\n#END'), /^text-dropped 2:1 /],
    [inTerminal('#PICT 1 CENTER\nunseen'), /^text-dropped 3:1 /],
    [inTerminal('#PICT 1 RIHGT'), /^text-dropped 2:9 .*did you mean "RIGHT"/],
    [inTerminal('#END\n#LOGGOFF 1'), /^unknown-code 3:1 .*did you mean "LOGOFF"/],
    [inTerminal('#END\n#SUCCESS'), /^unknown-code 3:1 .*did you mean "FINISHED"/],
    [inTerminal('#INFORMATION\nab$C8'), /^unknown-code 3:3 /],
  ])('mistake %# is found at its line and column', async (source, expected) => {
    expect(await findingsIn('a.term.txt', source)).toEqual([expect.stringMatching(expected)]);
  });
});

describe('pages', () => {
  const pagesOf = async (content) => (await decoded({ Text: content })).json('Text.pages.json');

  test.each(WAYS_OF_SAVING)('a source saved as %s gives the same pages, and comes back', async (_, save) => {
    const tree = await decoded({ Text: save(SOURCE) });
    expect(tree.text('Text.term.txt')).toBe(SOURCE);
    expect(tree.json('Text.pages.json').terminals[0].sections).toEqual([
      {
        when: 'always',
        pages: [
          { type: 'logon', picture: 1600, lines: [[{ text: 'Hi', colour: 'green' }]] },
          {
            type: 'picture',
            picture: 7,
            align: 'right',
            lines: [
              [
                { text: 'é', colour: 'red' },
                { text: 'x', colour: 'red', bold: true },
              ],
            ],
          },
        ],
      },
    ]);
    expect(await tree.withoutSource().encode()).toEqual({ Text: save(SOURCE) });
  });

  test.each([
    ['\r', []],
    ['\n', [{ code: 'marathon/assumed-mac-roman', line: 6 }]],
    ['\r\n', [{ code: 'marathon/assumed-mac-roman', line: 6 }]],
  ])('a code page with the line end %j', async (end, expected) => {
    expect(await findings({ Text: Buffer.from(SOURCE.replaceAll('\n', end), 'latin1') })).toMatchObject(expected);
  });

  test("Marathon 1's sections come in the order in which they are read", async () => {
    const [{ sections }] = (await pagesOf(inMacRoman(MARATHON_1_SOURCE))).terminals;
    expect(sections.map(({ when, pages }) => `${when}: ${pages.map(({ type }) => type).join(' ')}`)).toEqual([
      'unfinished: logon information checkpoint logoff',
      'finished: logon information information logoff interlevelTeleport',
      'failed: logon information logoff',
    ]);
    expect(sections[0].pages[1].lines).toEqual([
      [{ text: "Bold to the line's end", colour: 'green', bold: true }],
      [{ text: '100% plain, café', colour: 'green' }],
    ]);
    expect([sections[0].pages[2].goal, sections[1].pages[4].level]).toEqual([2, 3]);
  });
});

test.each([
  ['#sucess', /^syntax 15:1 .*did you mean "success"/],
  ['#briefing', /^syntax 15:10 #briefing needs a number/],
])("check of Marathon 1's language: %s", async (line, expected) => {
  expect(await findingsIn('1000.term', MARATHON_1_SOURCE + line)).toEqual([expect.stringMatching(expected)]);
});
