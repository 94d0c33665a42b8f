import { expect, test } from 'vitest';
import { bytes } from '../../support/bytes.js';
import { codesAfterEdit, findings } from '../../support/trees.js';
import { flatFile, glbFile, paletteFile, pictureArchive, pictureMembers, soundArchive } from './fixtures.js';

const set = (pick, values) => (model) => Object.assign(pick(model), values);
const enemy = (at, values) => set(({ enemies }) => enemies[at], values);
const codesOf = async (files) => (await findings(files)).map(({ code }) => code);

test('good archives have no finding', async () => {
  expect(await codesOf({ ...pictureArchive(), ...soundArchive() })).toEqual([]);
});

test.each([
  ['raptor/tile-out-of-range', 'MAP1G1_MAP', set(({ tiles }) => tiles[3], { 4: 2 })],
  ['raptor/tile-out-of-range', 'MAP1G1_MAP', set(({ tiles }) => tiles[3], { 4: -1 })],
  ['raptor/tile-out-of-range', 'FLATSG1_ITM', set(({ tiles }) => tiles[0], { destroyedTile: 2 })],
  ['raptor/tile-without-properties', 'FLATSG1_ITM', ({ tiles }) => tiles.pop()],
  ['raptor/bank-out-of-range', 'MAP1G1_MAP', set((level) => level, { tileBank: 5 })],
  ['raptor/bank-out-of-range', 'MAP1G1_MAP', enemy(0, { bank: 0 })],
  ['missing-sibling', 'MAP1G1_MAP', enemy(0, { bank: 2 })],
  ['raptor/enemy-type-out-of-range', 'MAP1G1_MAP', enemy(0, { type: 1 })],
  ['raptor/group-out-of-order', 'MAP1G1_MAP', enemy(0, { row: 140 })],
  ['raptor/group-out-of-order', 'MAP1G1_MAP', enemy(0, { row: 9 })],
  ['raptor/group-out-of-order', 'MAP1G1_MAP', enemy(0, { link: 'none' })],
  ['raptor/count-out-of-range', 'SPRITE1_ITM', set(({ types }) => types[0], { gunCount: 25 })],
  ['raptor/missing-enemy-picture', 'SPRITE1_ITM', set(({ types }) => types[0], { pictureName: 'GONE_PIC' })],
  ['raptor/demo-too-long', 'DEMO1G1_REC', (demo) => Object.assign(demo, { frames: Array(2800).fill(demo.frames[0]) })],
])('%s, from edit %# of %s', async (code, member, change) => {
  expect(await codesAfterEdit(pictureArchive(), `ART.GLB/${member}.json`, change)).toEqual([code]);
});

test('a tile of another size', async () => {
  const members = pictureMembers().with(18, ['', flatFile(1, 1, [5])]);
  expect(new Set(await codesOf({ 'ART.GLB': glbFile(members) }))).toEqual(new Set(['raptor/not-a-tile']));
});

test('a line too long for a page', async () => {
  const page = bytes(`${'a'.repeat(80)}\r\n${'b'.repeat(81)}\r\n\x1a`);
  expect(await findings({ HELP1_TXT: page })).toMatchObject([{ code: 'raptor/line-too-long' }]);
});

test("members that are not where the game's program has them", async () => {
  const palette = ['PALETTE_DAT', paletteFile()];
  expect(await codesOf({ 'file0001.glb': glbFile([palette, ['NEW']]) })).toEqual([]);
  expect(await codesOf({ 'file0001.glb': glbFile([['NEW'], palette]) })).toEqual(['raptor/member-shifted']);
});
