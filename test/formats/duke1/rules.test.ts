import { describe, expect, test } from 'vitest';
import { le16 } from '../../support/bytes.js';
import { corpusFolder, describeWith } from '../../support/needs.js';
import { findings } from '../../support/trees.js';
import {
  EXIT,
  highScoresFile,
  levelFiles,
  playerFiles,
  START,
  savedGameFile,
  soundsFile,
  tileFile,
} from './fixtures.js';

const codesOf = async (files) => (await findings(files)).map(({ code }) => code);
const inRow = (...codes) => [START, EXIT, ...codes.map((code, x) => [x, 20, code])];

describe('a level', () => {
  test('that is whole has no findings', async () => {
    expect(
      await codesOf(levelFiles(inRow(0x3002, 0, 0x3003, 0x302f, 0x3030, 0x304c, 0x3048, 0x3019, 0, 0, 0x2fe0))),
    ).toEqual([]);
  });

  test.each([
    ['duke1/no-player-start', [EXIT]],
    ['duke1/no-exit', [START]],
    ['duke1/repeated-actor', inRow(0x3011)],
    ['duke1/unknown-actor', inRow(0x305a)],
    ['duke1/belt-without-end', inRow(0x3005, 0x3004)],
    ['duke1/belt-without-end', [...inRow(0x3002), [5, 21, 0x3003]]],
    ['duke1/bridge-without-end', inRow(0x3019)],
    ['duke1/bridge-without-end', inRow(0x3019, 0, 0x1800)],
    ['duke1/missing-partner', inRow(0x302f)],
    ['duke1/missing-partner', inRow(0x304d, 0x3048)],
    ['duke1/tile-out-of-range', inRow(0x3080)],
    ['duke1/tile-out-of-range', inRow(0x0601)],
  ])('gets %s (%#)', async (code, cells) => {
    expect(await codesOf(levelFiles(cells))).toEqual([code]);
  });

  test.each(['SOLID2.DN1', 'DROP3.DN1'])('gets a warning that names a missing %s', async (name) => {
    const { [name]: _, ...others } = levelFiles();
    expect(await findings(others)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(name) }]);
  });
});

test.each([
  [[], { ...playerFiles(), 'BACK0.DN1': tileFile({ count: 48 }), 'DUKE1.DN1': soundsFile({ ticks: 170 }) }],
  [['duke1/too-few-tiles'], { 'OBJECT0.DN1': tileFile({ count: 48 }) }],
  [['duke1/tile-size'], { 'BACK0.DN1': tileFile({ side: 24 }) }],
  [['duke1/sounds-too-long'], { 'DUKE1-B.DN1': soundsFile({ ticks: 170 }) }],
  [['duke1/sounds-too-long'], { 'DUKE1.DN1': soundsFile({ ticks: 190 }) }],
  [['duke1/too-few-sounds'], { 'DUKE1.DN1': soundsFile({ count: 23 }) }],
  [['duke1/value-out-of-range'], { 'SPEED.DN1': le16(10) }],
  [['duke1/value-out-of-range'], { 'SAVEDT.DN1': savedGameFile({ firePower: 5 }) }],
  [['duke1/value-out-of-range'], { 'HIGHS.DN1': highScoresFile('100AL') }],
  [['duke1/value-out-of-range'], { 'HIGHS.DN1': highScoresFile('9000al') }],
])('other files get %j (%#)', async (codes, files) => {
  expect(await codesOf(files)).toEqual(codes);
});

describeWith('corpus', "Duke Nukem's own files", () => {
  test('only lack a backdrop that the corpus leaves out', async () => {
    const found = await findings({ ...corpusFolder('duke1/shareware'), ...corpusFolder('duke1/player') });
    expect(found).toMatchObject(Array(2).fill({ severity: 'warning', message: expect.stringContaining('DROP5') }));
  });
});
