import { expect, test } from 'vitest';
import { colourAt, encodePng } from '../../../../src/media/index.js';
import { bytes, patched } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import { macBinary, resourceFork, wad } from '../files/fixtures.js';
import {
  collection,
  secondColours,
  shapesFile,
  shapesPatch,
  spriteInRuns,
  trueColourCollection,
  WALL,
} from './fixtures.js';

const PNG = 'Patch/05-hunter/bitmaps/002.png';
const Patch = shapesPatch();

test('keeps its empty blocks, and numbers what it replaces', async () => {
  const tree = await decoded({ Patch });
  expect(tree.json('Patch.json').blocks).toMatchObject([
    { collection: 0, depth: 8 },
    { collection: 5, sequences: [{ index: 2, frames: [[2, 0]] }], frames: [{ index: 2, bitmap: 2 }] },
  ]);
  expect([...tree.picture(PNG).pixels]).toEqual(WALL);
  expect((await tree.withoutSource().encode()).Patch).toEqual(Patch);
});

test('alone it is grey, and says what it lacks', async () => {
  const tree = await decoded({ Patch });
  expect(colourAt(tree.picture(PNG).palette, 3)).toBe('#030303');
  expect(tree.manifest.diagnostics).toMatchObject([
    { code: 'missing-sibling', message: expect.stringContaining('Shapes file with collection 5') },
  ]);
});

test.each([
  ['a Shapes file', { Art: shapesFile() }, '#112233'],
  ['a wrapped one', { 'Art.bin': macBinary({ data: shapesFile() }) }, '#112233'],
  ["Marathon 1's", { Art: resourceFork([['.256', 133, collection({ bitmaps: [spriteInRuns] })]]) }, '#112233'],
  ['its own table first', { Art: shapesFile(), Patch: shapesPatch({ colours: secondColours }) }, '#ff0000'],
])('takes its colours from %s', async (_, files, colour) => {
  const tree = await decoded({ Patch, ...files });
  expect(tree.codes).toEqual([]);
  expect(colourAt(tree.picture(PNG).palette, 3)).toBe(colour);
});

test.each([
  ['the true-colour version', trueColourCollection(), '#ff0000'],
  ['the other, if there is none', undefined, '#112233'],
])('a block of depth 16 is coloured from %s', async (_, trueColour, colour) => {
  const tree = await decoded({ Patch: shapesPatch({ depth: 16 }), Art: shapesFile(collection(), trueColour) });
  expect(colourAt(tree.picture('Patch/05-hunter-true-colour/bitmaps/002.png').palette, 3)).toBe(colour);
});

test("a true-colour repaint is matched with the Shapes file's colours", async () => {
  const tree = await decoded({ Patch, Art: shapesFile() });
  tree.set(PNG, encodePng({ width: 3, height: 2, rgba: Buffer.alloc(24, '445566ff', 'hex') }));
  expect((await tree.encode()).Patch).toEqual(patched(Patch, Patch.length - 10, Buffer.alloc(6, 4)));
});

test('is read from a chunk', async () => {
  const tree = await decoded({ 'Map.sceA': wad([[['ShPa', Patch]]]), Art: shapesFile() });
  expect(tree.assets('marathon/shapes-patch')).toHaveLength(1);
});

test('an unknown tag is an error at its offset', async () => {
  const tree = await decoded({ Patch: bytes(Patch.subarray(0, -4), 'oops') });
  expect(tree.manifest.diagnostics).toMatchObject([
    { severity: 'error', offset: Patch.length - 4, message: expect.stringContaining('"oops"') },
  ]);
});
