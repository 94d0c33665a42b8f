import { expect, test } from 'vitest';
import { findings } from '../../../support/trees.js';
import { inMacRoman } from '../terminals/fixtures.js';
import { COMPILED, levelTable, lines, mapWith, OLD_SCRIPT, SCRIPT } from './fixtures.js';

const show = ({ code, line, column, message }) =>
  `${code.replace('marathon/pfhortran-', '')} ${line}:${column} ${message}`;

const lintOf = async (source) => (await findings({ Script: Buffer.from(source) })).map(show);

/** The lines start at line 3 of a good script. */
const within = (text) => lines(`_procedure idle; x: Def 0; ${text}; Get_Life x; End`);

test.each([
  SCRIPT,
  OLD_SCRIPT,
  within('Block_Start; Call f; Block_End; Jump out; f: Add x, 1; Return; out:'),
  within('Set x, there; Jump x; there:'),
  within('Block_Start; If_= x, 1, b; Block_End; Jump c; b: Block_End; c:'),
  lines('_report_errors TRUE; _procedure idle; l: Wait_Ticks 1; Jump l; End'),
])('good script %# has no findings', async (source) => expect(await lintOf(source)).toEqual([]));

test.each([
  ['Set_Lfie 5', /^unknown-instruction 3:1 .*did you mean "Set_Life"/],
  ['s_Get_Fog_Depth x', /^unknown-instruction 3:1 .*did you mean "Get_Fog_Depth"/],
  ['_procdure init', /^unknown-instruction 3:1 .*did you mean "_procedure"/],
  ['_procedure tag_swich', /^unknown-instruction 3:12 .*did you mean "tag_switch"/],
  ['_report_errors maybe', /^unknown-instruction 3:16 .*true, false/],
  ['On_Init; End_Init', /^unknown-instruction 3:1 On_Init/, /^unknown-instruction 4:1 End_Init/],
  ['Add_Item magnun', /^unknown-name 3:10 .*read as 0; did you mean "magnum"/],
  ['Set_Life 12x', /^unknown-name 3:10 .*read as 12/],
  ['Set x', /^operand-count 3:1 Set takes 2 operands \(variable, value\), not 1/],
  ['Hide_Interface now', /^operand-count 3:16 .*no operands/],
  ['Get_Oxygen 5', /^needs-variable 3:12 /],
  ['Monster_Attack x, 2', /^needs-variable 3:19 /],
  ['start: Jump strat', /^undefined-label 3:13 .*did you mean "start"/],
  ['If_= x, 1, 99', /^undefined-label 3:12 there is no instruction "99"/],
  ['a: Add x, 1; A: Add x, 2', /^repeated-label 4:1 .*line 3/],
  ['Block_End', /^unbalanced-block 3:1 no block is open/],
  ['Block_Start', /^unbalanced-block 5:1 End is reached with a block still open/],
  ['Block_Start; Block_Start; Block_End', /^unbalanced-block 4:1 .*do not nest/],
  ['Block_Start; If_= x, 1, out; Block_End; out:', /^unbalanced-block 8:1 /],
  ['Jump on; Add x, 1; Add x, 2; on:', /^never-runs 4:1 nothing leads to lines 4 to 5/],
  ['Def 1', /^bad-definition 3:1 .*no name/],
  ['y: Def x', /^bad-definition 3:8 .*not its value/],
  ['If_> 5, x, on; on:', /^engine-quirk 3:1 .*wrong way round/],
  ['Add_Item shotgun', /^engine-quirk 3:10 .*_item_shotgun/],
  ['Block_Start; Wait_Ticks 5; Block_End', /^engine-quirk 4:1 .*does not wait/],
  ['Add x, 1 -- note: this', /^engine-quirk 3:17 .*comment with "#"/],
  [`#${'x'.repeat(255)}`, /^engine-quirk 3:256 .*255 characters/],
  [`${'x'.repeat(64)}:`, /^engine-quirk 3:1 .*63 characters/],
])('%s', async (text, ...expected) => {
  expect(await lintOf(within(text))).toEqual(expected.map((each) => expect.stringMatching(each)));
});

test('code before the first procedure never runs, nor does the first of two with one name', async () => {
  expect(await lintOf(lines('Set_Life 1; _procedure idle; Set_Life 2; End; _procedure IDLE; End'))).toEqual([
    'never-runs 1:1 nothing leads to lines 1 to 4',
    'repeated-label 5:12 "IDLE" is already defined on line 2',
  ]);
});

test.each([
  [64, []],
  [65, ['too-many-variables 65:1 there are 65 variables; the limit is 64']],
])('%d variables', async (count, expected) => {
  expect(await lintOf(Array.from({ length: count }, (_, at) => `v${at}: Def 0\n`).join(''))).toEqual(expected);
});

test('the scripts in a map are linted, and so is the table that names them', async () => {
  const texts = { 128: levelTable({ 0: 1000, 1: 1005 }), 1000: inMacRoman(within('Get_Life 1')), 1001: COMPILED };
  expect(await findings({ Map: mapWith(texts) })).toMatchObject([
    { code: 'marathon/pfhortran-missing-script', file: 'Map/resources/TEXT 128.txt', line: 4 },
    { code: 'marathon/pfhortran-needs-variable', file: 'Map/resources/TEXT 1000.txt', line: 3 },
  ]);
});

test('a script that a level names is linted even when it is mostly mistakes', async () => {
  const texts = { 128: levelTable({ 0: 1000 }), 1000: inMacRoman('Set_Lfie 5\n'), 1001: inMacRoman('Some notes\n') };
  expect(await findings({ Map: mapWith(texts) })).toMatchObject([
    { code: 'marathon/pfhortran-unknown-instruction', file: 'Map/resources/TEXT 1000.txt', line: 1 },
  ]);
});

test('a flood of findings is cut short, and says so', async () => {
  const found = await lintOf('Get_Life 1\n'.repeat(1200));
  expect(found).toHaveLength(1000);
  expect(found.at(-1)).toMatch(/200 more findings/);
});
