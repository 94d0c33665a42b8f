import { expect, test } from 'vitest';
import { le16, patched } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { EFFECTS, speakerFile } from './fixtures.js';

const treeOf = (file = speakerFile(EFFECTS)) => decoded({ 'A.SND': file });

test('effects have a name, a priority and divisors', async () => {
  expect((await treeOf()).json('A.SND.json').effects).toEqual([
    { name: 'JUMP', priority: 20, divisors: [1193, 0, 2386] },
    { name: 'TWELVELETTER', priority: 255, divisors: [500] },
  ]);
});

test.each([
  ['a wrong length and leftovers', speakerFile(EFFECTS, { length: 7, tail: 'old' })],
  ['spare entries without an end mark', speakerFile([...EFFECTS, ...Array(3).fill(['__UnNamed__', 0, [0, 0]])])],
  ['an empty effect', speakerFile([['NONE', 1, [0xffff]], ...EFFECTS])],
])('a file with %s comes back from its model alone', async (_, file) => {
  expect((await (await treeOf(file)).withoutSource().encode())['A.SND']).toEqual(file);
});

test('a longer effect moves the next, and the length follows', async () => {
  const tree = (await treeOf()).editJson('A.SND.json', ({ effects }) => effects[0].divisors.push(9));
  expect((await tree.encode())['A.SND']).toEqual(speakerFile([['JUMP', 20, [1193, 0, 2386, 9, 0xffff]], EFFECTS[1]]));
});

test('a second of divisor 1193 is previewed as a second of 1000 Hz', async () => {
  const tree = await treeOf(speakerFile([['TONE', 1, [...Array(140).fill(1193), 0xffff]]]));
  const { rate, samples } = tree.sound('A.SND/00-TONE.wav');
  const middle = samples instanceof Int16Array ? 0 : 128;
  const rises = samples.filter((sample, at) => sample > middle && samples[at - 1] <= middle).length;
  expect(samples.length / rate).toBeCloseTo(1, 2);
  expect(Math.abs(rises - 1000)).toBeLessThanOrEqual(1);
});

test.each([0, 999])('an effect that starts at %i is damage, placed at its entry', async (offset) => {
  const tree = await treeOf(patched(speakerFile(EFFECTS), 32, le16(offset)));
  expect(tree.manifest.diagnostics).toMatchObject([{ offset: 32, path: 'effects[1]' }]);
});

test('an effect past the reach of an offset is refused', async () => {
  const lengthen = ({ effects }) => Object.assign(effects[0], { divisors: Array(33000).fill(1) });
  expect(await (await treeOf()).editJson('A.SND.json', lengthen).encodeDiagnostics()).toMatchObject([
    { path: 'effects[1]', message: expect.stringMatching(/limit is 65535/) },
  ]);
});
