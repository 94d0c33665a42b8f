import { expect, test } from 'vitest';
import { ByteReader } from '../../../src/binary/index.js';
import { packLz, unpackLz } from '../../../src/formats/pop/lz.js';
import { readBitmap, writeBitmap } from '../../../src/formats/pop/picture-layout.js';
import { packRle, unpackRle } from '../../../src/formats/pop/rle.js';
import { colourAt, coloursOf, encodePng, toRgba } from '../../../src/media/index.js';
import { filled, hex, seededRandom, zeros } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import {
  colourSet,
  datFile,
  dungeonFile,
  fourColours,
  guardFile,
  PACKED,
  PIXELS,
  paletteData,
  pictureData,
  princeFile,
  stencil,
} from './fixtures.js';

test.each([0, 1, 2, 3, 4])('packing %i unpacks', (packing) => {
  expect([...readBitmap(PACKED[packing]).pixels]).toEqual(PIXELS);
});

test('pictures of one and two bits drop the spare bits of a row', () => {
  expect(readBitmap(stencil).pixels.join('')).toBe('1010010111' + '0000000101');
  expect(readBitmap(fourColours).pixels.join('')).toBe('01232');
});

test("a match may read the ring's first zeros, and the place that it is about to write", () => {
  expect([...unpackLz(new ByteReader(hex('01 07 0000')), 4)]).toEqual([7, 0, 0, 0]);
  const lap = [hex('01 07'), ...Array(7).fill(hex('fc00')), hex('00'), ...Array(8).fill(hex('fd00'))];
  const output = unpackLz(new ByteReader(Buffer.concat([...lap, hex('00 7800 03be')])), 1027);
  expect([...output.subarray(1024)]).toEqual([7, 0, 0]);
});

test('whatever is packed unpacks, and uses all its input', () => {
  const random = seededRandom(5);
  for (let round = 0; round < 60; round++) {
    const [period, noise] = [1 + random(1100), 1 + random(300)];
    const pattern = filled(period, () => random(round % 2 ? 256 : 2));
    const input = Uint8Array.from(
      filled(1 + random(3000), (at) => (random(noise) ? pattern[at % period] : random(256))),
    );
    for (const [pack, unpack] of [
      [packRle, unpackRle],
      [packLz, unpackLz],
    ]) {
      const reader = new ByteReader(pack(input));
      expect(Buffer.compare(unpack(reader, input.length), input)).toBe(0);
      expect(reader.remaining).toBe(0);
    }
  }
});

const random = seededRandom(1);
const noise = filled(4096, () => random(16));

test.each([
  [0, 'noise', (x, y) => noise[y * 16 + (x % 16)], 16, 4],
  [1, 'plain rows', (_, y) => y % 16, 64, 15],
  [2, 'plain columns', (x) => noise[x], 16, 120],
  [3, 'rows that repeat their left half', (x, y) => noise[y * 32 + (x % 32)], 64, 120],
  [4, 'columns that repeat their top half', (x, y) => noise[x * 32 + (y % 32)], 80, 64],
])('packing %i is the shortest for %s', (packing, _, pixelAt, width, height) => {
  const pixels = Uint8Array.from(filled(width * height, (at) => pixelAt(at % width, Math.floor(at / width))));
  const bitmap = { width, height, depth: 4, colourFlag: true, pixels };
  expect(writeBitmap(bitmap)[5]).toBe(0xb0 + packing);
  expect(readBitmap(writeBitmap(bitmap))).toEqual(bitmap);
});

test('a picture takes the palette below its id, and the optional tiles take 200', async () => {
  const tree = await decoded({ 'X.DAT': dungeonFile() });
  const colours = (name) => coloursOf(tree.picture(`X.DAT/${name}.png`).palette);
  expect(colours('201-tile').slice(0, 2)).toEqual(['#00ff0000', '#10ef00']);
  expect(colours('1206-tile')[1]).toBe('#10ef00');
  expect(colours('364-wall')[1]).toBe('#10efff');
  expect(colours('207-tile')).toEqual(['#00000000', '#ffffff']);
  expect(colours('208-tile')).toHaveLength(4);
  const { cgaDithers, egaDithers } = tree.json('X.DAT/200-tile-palette.json');
  expect([cgaDithers[1], egaDithers[1]]).toEqual([
    [0, 1, 2, 3],
    [1, 2, 3, 4],
  ]);
});

const blackGuard = datFile([750, paletteData(34, zeros(48))]);

test.each([
  ['nothing', {}, '#4992ff', ['missing-sibling']],
  ['a black palette', { 'guard1.dat': blackGuard }, '#4992ff', ['missing-sibling']],
  ['PRINCE.DAT', { 'guard1.dat': blackGuard, 'prince.dat': princeFile() }, '#10ef28', []],
  ['a palette with colours', { 'guard2.dat': datFile([750, paletteData(34, colourSet(63))]) }, '#10efff', []],
])("the guard's colours, given %s", async (_, others, colour, codes) => {
  const tree = await decoded({ 'GUARD.DAT': guardFile(), ...others });
  expect(colourAt(tree.picture('GUARD.DAT/751-opponent.png').palette, 1)).toBe(colour);
  expect(tree.codes).toEqual(codes);
});

test('a palette that is black on VGA shows its EGA dithers', async () => {
  const tree = await decoded({ 'EDUNGEON.DAT': datFile([200, paletteData(1, zeros(48))], [201, PACKED[0]]) });
  expect(colourAt(tree.picture('EDUNGEON.DAT/201-tile.png').palette, 1)).toBe('#2b5555');
});

test('a true-colour picture may use a colour that was just added to its palette', async () => {
  const tree = await decoded({ 'X.DAT': dungeonFile() });
  tree.editJson('X.DAT/200-tile-palette.json', ({ colours }) => colours.splice(9, 1, '#ff00ff'));
  const image = toRgba(tree.picture('X.DAT/201-tile.png'));
  image.rgba.set([255, 0, 255, 255]);
  const rebuilt = await tree.set('X.DAT/201-tile.png', encodePng(image)).rebuilt();
  expect([...rebuilt.picture('X.DAT/201-tile.png').pixels]).toEqual([9, ...PIXELS.slice(1)]);
});

test('an index past the depth is refused', async () => {
  const tree = await decoded({ 'X.DAT': dungeonFile() });
  tree.editJson('X.DAT/201-tile.json', (picture) => Object.assign(picture, { bitsPerPixel: 2 }));
  expect((await tree.encodeDiagnostics())[0].message).toContain(
    '(5, 2) has index 4; with bitsPerPixel 2 the limit is 3',
  );
});

test('a picture whose data runs out is a warning', async () => {
  const tree = await decoded({ 'X.DAT': datFile([200, paletteData(1)], [201, pictureData(8, 8, 0xb1, hex('fe11'))]) });
  expect(tree.manifest.diagnostics).toMatchObject([{ code: 'damaged', severity: 'warning', offset: 8 }]);
});
