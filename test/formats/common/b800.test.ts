import sharp from 'sharp';
import { expect, test } from 'vitest';
import { filled, patched } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { screenFile } from './fixtures.js';

const SCREEN = patched(screenFile('Thanks for playing <&>', '\xc9\xcd\xbb\x01\xdb'), 2, 'h', 0xc2);
const treeOf = (file = SCREEN) => decoded({ 'EXIT.BIN': file }, { as: 'common/b800' });

test('a screen is rows of characters and of colour digits', async () => {
  const { text, foreground, background } = (await treeOf()).json('EXIT.BIN.json');
  expect(text.slice(0, 2)).toEqual(['Thanks for playing <&>'.padEnd(80), '╔═╗☺█'.padEnd(80)]);
  expect([foreground[0].slice(0, 3), background[0].slice(0, 3)]).toEqual(['e2e', '1c1']);
});

test('every character and attribute comes back from the model alone', async () => {
  const file = filled(4000, (at) => (at >> 1) & 255);
  expect((await (await treeOf(file)).withoutSource().encode())['EXIT.BIN']).toEqual(file);
});

test('the preview has the colours, and its letters stay text', async () => {
  const tree = await treeOf();
  const { data, info } = await sharp(tree.bytes('EXIT.BIN.svg')).raw().toBuffer({ resolveWithObject: true });
  const colourAt = (x, y) => data.subarray((y * info.width + x) * info.channels).toString('hex', 0, 3);
  expect([info.width, info.height]).toEqual([720, 400]);
  expect([colourAt(700, 390), colourAt(13, 0), colourAt(40, 24)]).toEqual(['0000aa', 'aa0000', 'ffff55']);
  expect(tree.text('EXIT.BIN.svg')).not.toMatch(/>[<&>]<\/text>/);
});

test.each([
  ['text', 'x'.repeat(81), /81/],
  ['text', '€'.padEnd(80), /€/],
  ['foreground', 'f', /exactly 80/],
])('a bad row of %s is refused with its place (%#)', async (key, row, message) => {
  const tree = (await treeOf()).editJson('EXIT.BIN.json', (screen) => screen[key].splice(3, 1, row));
  expect(await tree.encodeDiagnostics()).toMatchObject([
    { path: `${key}[3]`, message: expect.stringMatching(message) },
  ]);
});
