import { expect, test } from 'vitest';
import { colourAt, encodePng, readPicture } from '../../../../src/media/index.js';
import { hex, patched } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import { resourceFork, wad } from '../files/fixtures.js';
import { clutChunk, colourTable, pictChunk8, pictChunk16 } from './fixtures.js';

const images = (chunks) => ({ 'Images.imgA': wad([{ index: 1100, chunks: Object.entries(chunks) }]) });
const PNG = 'Images.imgA/pict 1100.png';

test('a resource lists its colours, with the values that are not their positions', async () => {
  const tree = await decoded({ Images: resourceFork([['clut', 1, colourTable]]) });
  expect(tree.json('Images/clut 1.json')).toMatchObject({
    seed: 7,
    colours: ['#ffffff', '#ff0000', { value: 3, colour: '#0000ff' }, { value: 2, colour: '#00ff00' }],
  });
});

test('a chunk has 256 colours whatever its count, and colours the pict chunk beside it', async () => {
  const tree = await decoded(images({ pict: pictChunk8, clut: clutChunk }));
  expect(tree.json('Images.imgA/clut 1100.json').colours).toHaveLength(256);
  const { width, pixels, palette } = tree.picture(PNG);
  expect([width, [...pixels], colourAt(palette, 2)]).toEqual([3, [1, 2, 3, 4, 5, 6], '#0200fd']);
});

test('a repainted pict chunk is matched with the edited clut', async () => {
  const tree = await decoded(images({ pict: pictChunk8, clut: clutChunk }));
  tree.editJson('Images.imgA/clut 1100.json', ({ colours }) => colours.splice(9, 1, '#123456'));
  tree.set(PNG, encodePng({ width: 1, height: 1, rgba: hex('123456ff') }));
  expect(await tree.encode()).toEqual(
    images({ pict: hex('0000 0000 0001 0001 0008 09'), clut: patched(clutChunk, 60, hex('1212 3434 5656')) }),
  );
});

test('without its clut, a pict chunk is grey', async () => {
  const tree = await decoded(images({ pict: pictChunk8 }));
  expect([tree.codes, colourAt(tree.picture(PNG).palette, 2)]).toEqual([['missing-sibling'], '#020202']);
});

test('a 16-bit pict chunk', async () => {
  const { rgba } = await readPicture((await decoded(images({ pict: pictChunk16 }))).bytes(PNG));
  expect(Buffer.from(rgba)).toEqual(hex('ff0000ff 081018ff'));
});
