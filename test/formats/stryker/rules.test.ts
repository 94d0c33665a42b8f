import { describe, expect, test } from 'vitest';
import { bytes, zeros } from '../../support/bytes.js';
import { corpusFolder, describeWith } from '../../support/needs.js';
import { codesAfterEdit, findings } from '../../support/trees.js';
import { slotArchive, vocBlock, vocFile } from '../common/fixtures.js';
import { demoFile, END, episodeFiles, LEVEL, textFile } from './fixtures.js';

const codesOf = async (files) => (await findings(files)).map(({ code }) => code);

describe('a level', () => {
  test('that is whole has no findings', async () => {
    expect(await codesOf(episodeFiles())).toEqual([]);
  });

  test.each([
    ['stryker/unknown-actor', { actors: [END, [264, 0, 60]] }],
    ['stryker/misplaced-actor', { actors: [END, [1, 32, 60]] }],
    ['stryker/misplaced-actor', { actors: [END, [1, 0, 523]] }],
    ['stryker/misplaced-actor', { actors: [END, [10, 15, 60]] }],
    ['stryker/misplaced-actor', { actors: [[259, 0, 0], END] }],
    ['stryker/actor-order', { actors: [END, [1, 5, 50]] }],
    ['stryker/actor-order', { actors: [END, [1, 0, 51]] }],
    ['stryker/no-end-of-level', { actors: [] }],
    ['stryker/tile-out-of-range', { cells: [[20, 9, 0x1ef0]] }],
    ['stryker/tile-out-of-range', { cells: [[0, 9, 0xf1]] }],
    ['stryker/tile-out-of-range', { attributes: { 237: 0x20 } }],
    ['stryker/wrong-member', { names: 'tzone1.dr1  tzone1.dr1  lavabkdp.dr1' }],
  ])('gets %s (%#)', async (code, level) => {
    expect(await codesOf(episodeFiles(level))).toEqual([code]);
  });

  test.each(['maskedTiles', 'solidTiles', 'backdrop', 'music'])('must find its %s in a whole episode', async (key) => {
    const rename = (level) => Object.assign(level, { [key]: 'gone.dr1' });
    expect(await codesAfterEdit(episodeFiles(), `${LEVEL}.json`, rename)).toContain('stryker/missing-member');
  });

  test('only gets warnings when an archive was not given', async () => {
    const { 'VOLUME1A.MS1': _, ...half } = episodeFiles();
    expect(await codesOf(half)).toEqual(Array(3).fill('missing-sibling'));
  });

  test("of a later episode's boss needs neither an end nor its backdrop", async () => {
    const level = { actors: [], names: 'mskzone1.dr1tzone1.dr1  spacbdp3.dr1' };
    expect(await codesOf(episodeFiles(level, { episode: 2, number: 3 }))).toEqual(['missing-sibling']);
  });
});

test.each([
  [[], { 'DEMO1.DR1': demoFile({ level: 35 }), 'STORYA.MS1': textFile() }],
  [['stryker/demo-level'], { 'DEMO1.DR1': demoFile({ level: 36 }) }],
  [['stryker/endless-demo'], { 'DEMO1.DR1': demoFile({ last: 1 }) }],
  [['stryker/text-off-screen'], { 'STORYA.MS1': bytes(`1\r\n2 .${'A'.repeat(41)}@\r\n`) }],
  [['stryker/text-off-screen'], { 'STORYA.MS1': bytes('26\r\n', '2 .A@\r\n'.repeat(26)) }],
  [['stryker/missing-glyph'], { 'STORYA.MS1': bytes('1\r\n2 .[A]@\r\n') }],
  [['stryker/member-too-large'], { 'VOLUME1B.MS1': slotArchive({ 'A.VOC': vocFile(vocBlock(1, zeros(65536))) }) }],
])('other members get %j (%#)', async (codes, files) => {
  expect(await codesOf(files)).toEqual(codes);
});

describeWith('corpus', "Major Stryker's own files", () => {
  test('have no findings', async () => {
    expect(await findings(corpusFolder('stryker/episode1'))).toEqual([]);
  });
});
