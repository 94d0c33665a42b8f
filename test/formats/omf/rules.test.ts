import { expect, test } from 'vitest';
import { parseAnimationString } from '../../../src/formats/omf/animation-string.js';
import { codesAfterEdit } from '../../support/trees.js';
import { sceneFile, soundsFile } from './fixtures.js';

test('an animation string is parsed into frames, though a dash is also a sign', () => {
  expect(parseAnimationString('A3-hx+5y-2B2-cs01jf2ox-4Z10')).toEqual({
    frames: [
      { sprite: 0, ticks: 3, tags: {} },
      { sprite: 1, ticks: 2, tags: { h: true, 'x+': 5, 'y-': 2 } },
      { sprite: 25, ticks: 10, tags: { s: 1, jf2: true, ox: -4 } },
    ],
  });
});

const files = { 'ARENA0.BK': sceneFile(), 'SOUNDS.DAT': soundsFile() };

test.each([
  ['s2A3-Z10', []],
  ['A3-B', ['omf/malformed-string']],
  ['a3', ['omf/malformed-string']],
  ['h7A3', ['omf/unknown-tag']],
  ['A3-C2', ['omf/missing-sprite']],
  ['s30A3', ['omf/sound-outside-table']],
  ['s7A3', ['omf/missing-sound']],
])('the string %s gives %j', async (string, codes) => {
  expect(
    await codesAfterEdit(files, 'ARENA0.BK.json', ({ animations }) => Object.assign(animations[0], { string })),
  ).toEqual(codes);
});

test('an entry of the sound table that names an empty slot', async () => {
  expect(await codesAfterEdit(files, 'ARENA0.BK.json', ({ soundTable }) => soundTable.splice(1, 1, 2))).toEqual([
    'omf/missing-sound',
  ]);
});

test('two animations of one number', async () => {
  expect(await codesAfterEdit(files, 'ARENA0.BK.json', ({ animations }) => animations.push(animations[0]))).toEqual([
    'omf/repeated-number',
  ]);
});
