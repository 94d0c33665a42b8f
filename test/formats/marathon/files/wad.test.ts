import { describe, expect, it } from 'vitest';
import { be32, bytes, hex, padded, patched } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import { level, marathon1Map, menu, mergedMap, singleLevel } from '../maps/fixtures.js';
import { wad } from './fixtures.js';

const treeOf = (files) => decoded(files, { previews: false });
const afterEdit = async (map, change) => (await treeOf({ Map: map })).editJson('Map.json', change).encode();

describe('a wad', () => {
  // The checksum is from Python's zlib.crc32.
  const literal = bytes(
    padded(68, hex('0004 0002'), 'Old', 0, 'junk'),
    padded(60, hex('d3621839 | 000000a5 | 0001 0000 0010 000a')),
    hex('61626364 00000014 00000003 00000000 | 010203 | ee'),
    hex('61626364 00000000 00000001 00000007 | 04'),
    hex('00000080 00000025 044c'),
    'stale',
  );

  it('is read from literal bytes, with a repeated tag, junk and a stale tail', async () => {
    const tree = await treeOf({ Map: literal });
    const { members, ...header } = tree.json('Map.json');
    expect(header).toMatchObject({ wadVersion: 4, dataVersion: 'infinity', originalName: 'Old' });
    expect(header.checksum).toBeUndefined();
    expect(members).toMatchObject([
      {
        index: 1100,
        chunks: [
          { tag: 'abcd', gapJunk: 'ee' },
          { tag: 'abcd', headerJunk: '00000007' },
        ],
      },
    ]);
    expect(members[0].chunks.map(({ file }) => tree.bytes(file))).toEqual([bytes(1, 2, 3), bytes(4)]);
    expect(tree.text(header.staleTail)).toBe('stale');
    expect(await tree.withoutSource().encode()).toEqual({ Map: literal });
  });

  it.each([0, 1, 2, 4])('of version %i comes back with an edit', async (version) => {
    const map = (name) => wad([level(), level({ name })], { version });
    const tree = (await treeOf({ Map: map('A') })).withoutSource();
    tree.editJson('Map/level-01.json', ({ info }) => Object.assign(info, { name: 'B' }));
    expect(await tree.encode()).toEqual({ Map: map('B') });
  });

  it('keeps a checksum that is not the true one, until it is removed from the model', async () => {
    const map = wad([level()], { checksum: 77 });
    expect((await treeOf({ Map: map })).codes).toEqual(['wrong-checksum']);
    expect(await afterEdit(map, () => {})).toEqual({ Map: map });
    expect(await afterEdit(map, (model) => delete model.checksum)).toEqual({ Map: singleLevel() });
  });

  it("has the menus follow a level's name, unless they had another", async () => {
    const map = (name, inMenu) =>
      wad([
        { chunks: level({ name }), menu: menu(name) },
        { chunks: level({ name }), menu: menu(inMenu) },
      ]);
    const tree = await treeOf({ Map: map('A', 'Secret') });
    expect(tree.json('Map.json').members.map((member) => member.menu)).toEqual([undefined, { name: 'Secret' }]);
    for (const number of [0, 1])
      tree.editJson(`Map/level-0${number}.json`, ({ info }) => Object.assign(info, { name: 'B' }));
    expect(await tree.encode()).toEqual({ Map: map('B', 'Secret') });
  });

  it('keeps a damaged level as raw, and reads the others', async () => {
    const map = patched(mergedMap(), 132, be32(1));
    const tree = await treeOf({ Map: map });
    expect(tree.manifest.diagnostics).toContainEqual(
      expect.objectContaining({ code: 'damaged', asset: 'Map/level-00' }),
    );
    expect(tree.assets('marathon/level').map(({ name }) => name)).toEqual(['Second', 'Third']);
    expect(await tree.withoutSource().encode()).toEqual({ Map: map });
  });

  it.each([
    [76, hex('7fff'), 'members[1]'],
    [72, be32(0x7fffffff), 'the directory cannot start'],
    [singleLevel().length - 6, be32(0x7fffffff), 'past the'],
  ])('does not trust the number at %i', async (offset, value, why) => {
    const { manifest } = await treeOf({ Map: patched(singleLevel(), offset, value) });
    expect(manifest.diagnostics).toMatchObject([{ code: 'damaged', message: expect.stringContaining(why) }]);
  });
});

describe.each([
  ['a merged map', mergedMap],
  ['a map of Marathon 1', marathon1Map],
])('the levels of %s', (_, mapOf) => {
  const map = mapOf(['A', 'B', 'C']);

  it('are reordered', async () =>
    expect(await afterEdit(map, ({ members }) => members.reverse())).toEqual({ Map: mapOf(['C', 'B', 'A']) }));

  it('are removed, and the rest renumbered', async () =>
    expect(await afterEdit(map, ({ members }) => members.shift())).toEqual({ Map: mapOf(['B', 'C']) }));

  it('are added', async () => {
    const tree = await treeOf({ Map: map });
    tree.set('Map/new.json', tree.text('Map/level-00.json').replaceAll('"A"', '"D"'));
    tree.editJson('Map.json', ({ members }) => members.splice(1, 0, { file: 'Map/new.json' }));
    expect(await tree.encode()).toEqual({ Map: mapOf(['A', 'D', 'B', 'C']) });
  });

  it('are split into two maps', async () => {
    const tree = await treeOf({ Map: map });
    tree.set('Rest.json', tree.text('Map.json'));
    tree.editJson('Map.json', ({ members }) => members.splice(1));
    tree.editJson('Rest.json', ({ members }) => members.shift());
    tree.editJson('manifest.json', ({ inputs }) => inputs.push({ name: 'Rest', file: 'Rest.json' }));
    expect(await tree.encode()).toEqual({ Map: mapOf(['A']), Rest: mapOf(['B', 'C']) });
  });
});

describe('merging', () => {
  const merge = async (files) =>
    (await treeOf(files)).editJson('A.json', (map) => {
      map.members.push({ file: 'B/level-00.json' });
      map.menuDataSize = 74;
    });

  it('joins single levels, whatever their chunk headers, and writes the menus', async () => {
    const tree = await merge({ A: singleLevel({ name: 'A' }), B: wad([level({ name: 'B' })], { version: 1 }) });
    expect((await tree.encode()).A).toEqual(
      wad(['A', 'B'].map((name) => ({ chunks: level({ name }), menu: menu(name) }))),
    );
  });

  it("refuses a level of another game's layout", async () => {
    const tree = await merge({ A: singleLevel(), B: marathon1Map() });
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { message: expect.stringContaining('of Marathon 1 cannot go into') },
    ]);
  });
});
