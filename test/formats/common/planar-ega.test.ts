import { expect, test } from 'vitest';
import { ByteReader } from '../../../src/binary/index.js';
import { looksLikeScreen, looksLikeTiles } from '../../../src/formats/common/ega-likeness.js';
import { maskedPalette, packScreen, packTiles, readScreen, readTiles } from '../../../src/formats/common/planar-ega.js';
import { createImage, EGA_PALETTE } from '../../../src/media/index.js';
import { filled, hex, seededRandom } from '../../support/bytes.js';
import { pictureFile, pixelAt } from './fixtures.js';

const PALETTE = maskedPalette(EGA_PALETTE);
const RUN = { width: 8, height: 1, planes: 4 };
const read = (data, layout, width = 8, height = 1) =>
  readTiles(new ByteReader(data), layout, createImage(width, height, PALETTE));

test.each([
  ['solid', RUN, '88 48 28 19', [1, 2, 4, 8, 15, 0, 0, 8]],
  ['masked by ones', { ...RUN, mask: 'transparent' }, '81 88 48 28 19', [17, 2, 4, 8, 15, 0, 0, 24]],
  ['masked by zeros', { ...RUN, mask: 'opaque' }, '7e 88 48 28 19', [17, 2, 4, 8, 15, 0, 0, 24]],
  ['one-bit', { ...RUN, planes: 1 }, 'a1', [1, 0, 1, 0, 0, 0, 0, 1]],
])('a %s run is read and packed', (_, layout, data, pixels) => {
  const sheet = read(hex(data), layout);
  expect([...sheet.pixels]).toEqual(pixels);
  expect(Buffer.from(packTiles(sheet, layout))).toEqual(hex(data));
});

test('a tile is whole before the next starts, and a row before the next row', () => {
  const sheet = read(hex('80 40 20 10 | 08 04 02 01'), { width: 16, height: 2, planes: 1 }, 32, 2);
  const inked = [...sheet.pixels.keys()].filter((at) => sheet.pixels[at]);
  expect(inked).toEqual([0, 9, 20, 29, 32 + 2, 32 + 11, 32 + 22, 32 + 31]);
});

test('a transparent pixel in a solid tile is refused with its place', () => {
  const sheet = createImage(8, 2, PALETTE);
  sheet.pixels[11] = 16;
  expect(() => packTiles(sheet, RUN)).toThrow('the pixel at (3, 1) is transparent');
});

test('a screen is four whole planes', () => {
  const screen = readScreen(new ByteReader(pictureFile()), EGA_PALETTE);
  expect([pixelAt(screen, 319, 0), pixelAt(screen, 0, 1), pixelAt(screen, 319, 199)]).toEqual([2, 0, 12]);
  expect(pictureFile().equals(packScreen(screen))).toBe(true);
});

test('screens, tiles and noise are told apart by their rows', () => {
  const random = seededRandom(1);
  const noise = filled(32000, () => random(256));
  const inRowsOf = (size) => filled(32000, (at) => noise[Math.floor(at / size / 2) * size + (at % size)]);
  const files = [inRowsOf(40), inRowsOf(8), noise];
  expect(files.map(looksLikeScreen)).toEqual([true, false, false]);
  expect(files.map((file) => looksLikeTiles(file, { width: 16, height: 16, planes: 4 }))).toEqual([false, true, false]);
});
