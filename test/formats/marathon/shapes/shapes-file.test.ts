import { expect, test } from 'vitest';
import { identify } from '../../../../src/index.js';
import { colourAt } from '../../../../src/media/index.js';
import { be16, be32, bytes, patched, zeros } from '../../../support/bytes.js';
import { decoded, fileSet } from '../../../support/trees.js';
import { appleSingle, macBinary } from '../files/fixtures.js';
import { collection, shapesFile, shapesHeaders, trueColourCollection } from './fixtures.js';

const [hunter, other] = [collection(), trueColourCollection()];
const collectionsIn = (tree) => tree.assets('marathon/collection').map(({ id }) => id.split('/').at(-1));

test('each version of a collection has its own pictures and colours', async () => {
  const tree = await decoded({ Shapes: shapesFile(hunter, other) });
  const colourIn = (folder) => colourAt(tree.picture(`Shapes/${folder}/bitmaps/000.png`).palette, 3);
  expect(['05-hunter', '05-hunter-true-colour'].map(colourIn)).toEqual(['#112233', '#ff0000']);
});

test.each([
  ['MacBinary', macBinary({ data: shapesFile() })],
  ['AppleSingle', appleSingle([[1, shapesFile()]])],
])('is found in %s with no name to go by', async (_, content) => {
  expect(collectionsIn(await decoded({ Art: content }))).toEqual(['05-hunter']);
});

test('zeros and noise are not taken for it', () => {
  const found = identify(fileSet({ a: zeros(4096), b: Buffer.alloc(4096, 0xff), c: Buffer.alloc(4096, '\0\x03') }));
  expect(found.flatMap(({ candidates }) => candidates.map(({ format }) => format))).not.toContain('marathon/shapes');
});

test('order, gaps, shared collections and stale numbers come back from the model', async () => {
  const last = 1027 + other.length;
  const headers = shapesHeaders({
    0: [last, hunter.length, -1, 77],
    1: [0, 0, 1027, other.length],
    9: [last, hunter.length],
  });
  const content = bytes(patched(headers, 0, be16(1, 2)), 'gap', other, hunter, 'tail');
  const tree = await decoded({ Shapes: content });
  expect(tree.codes).toEqual([]);
  expect(collectionsIn(tree)).toEqual(['00-interface', '01-weapons-in-hand-true-colour']);
  expect((await tree.withoutSource().encode()).Shapes).toEqual(content);
});

test('the headers may be more than 32', async () => {
  const content = bytes(
    shapesHeaders({ 0: [1088 + other.length, hunter.length], 33: [1088, other.length] }, 34),
    other,
    hunter,
  );
  const tree = await decoded({ Shapes: content });
  expect(collectionsIn(tree)).toEqual(['00-interface', '33']);
  expect((await tree.withoutSource().encode()).Shapes).toEqual(content);
});

test('a damaged collection is kept as it is, and the others decode', async () => {
  const content = shapesFile(patched(hunter, 28, be32(99999)), other);
  const tree = await decoded({ Shapes: content });
  expect(tree.manifest.diagnostics).toMatchObject([{ severity: 'error', asset: 'Shapes/05-hunter' }]);
  expect(collectionsIn(tree)).toEqual(['05-hunter-true-colour']);
  expect((await tree.withoutSource().encode()).Shapes).toEqual(content);
});

test('a version can be removed, and another moved', async () => {
  const tree = await decoded({ Shapes: shapesFile(hunter, other) });
  tree.editJson('Shapes.json', ({ collections }) => {
    collections[6].standard = collections[5].trueColour;
    Object.assign(collections[5], { standard: null, trueColour: null });
  });
  expect((await tree.encode()).Shapes).toEqual(bytes(shapesHeaders({ 6: [1024, other.length] }), other));
});
