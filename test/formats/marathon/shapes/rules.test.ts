import { expect, test } from 'vitest';
import { decoded, findings } from '../../../support/trees.js';
import { soundsFile } from '../sounds/fixtures.js';
import { collection, sequence, shapesFile, shapesPatch } from './fixtures.js';

const files = {
  Shapes: shapesFile(collection({ sequences: [sequence()] })),
  Patch: shapesPatch(),
  Sounds: soundsFile(),
};

async function findingsAfter(path, change) {
  const edited = await (await decoded(files)).editJson(path, change).encode();
  return (await findings(edited)).map(({ severity, code }) => `${severity} ${code.replace('marathon/', '')}`);
}

test('good files have no findings', async () => {
  expect(await findings(files)).toEqual([]);
});

test.each([
  ['error missing-bitmap', ({ frames }) => Object.assign(frames[1], { bitmap: 2 })],
  ['warning missing-bitmap', ({ frames }) => frames.push({ ...frames[1], bitmap: 2 })],
  ['error missing-frame', ({ sequences }) => sequences[0].frames[0].push(2)],
  ['warning position-outside-sequence', ({ sequences }) => Object.assign(sequences[0], { loopFrame: 2 })],
  ['warning sequence-sound-missing', ({ sequences }) => Object.assign(sequences[0], { lastFrameSound: 3 })],
  ['warning unreachable-shape', ({ colourTables }) => colourTables.push(...Array(7).fill(colourTables[0]))],
])('a collection: %s', async (finding, change) => {
  expect(await findingsAfter('Shapes/05-hunter.json', change)).toEqual([finding]);
});

test.each([
  ['error patch-out-of-range', (blocks) => blocks.push({ collection: 32, depth: 8 })],
  ['error patch-out-of-range', ([, { sequences }]) => Object.assign(sequences[0], { index: 3 })],
  ['error missing-frame', ([, { sequences }]) => sequences[0].frames[0].push(3)],
])('a patch: %s', async (finding, change) => {
  expect(await findingsAfter('Patch.json', ({ blocks }) => change(blocks))).toEqual([finding]);
});
