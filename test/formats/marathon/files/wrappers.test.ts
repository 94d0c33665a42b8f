import { describe, expect, it } from 'vitest';
import { identify, unpackInputs } from '../../../../src/index.js';
import { be16, be32, bytes, hex, padded, patched, zeros } from '../../../support/bytes.js';
import { codesAfterEdit, decoded, fileSet } from '../../../support/trees.js';
import { zipOf } from '../../../support/zip.js';
import { singleLevel } from '../maps/fixtures.js';
import { appleDouble, appleSingle, macBinary, resourceFork } from './fixtures.js';

const formatOf = (content) => identify(fileSet({ File: content }))[0].format;
const strings = resourceFork([['STR ', 128, bytes(2, 'Hi')]]);

/** Decodes a file that must come back without the help of `.source/`. */
async function exactly(content) {
  const tree = await decoded({ File: content }, { previews: false });
  expect(await tree.withoutSource().encode()).toEqual({ File: content });
  return tree;
}

describe('MacBinary', () => {
  // The checksum is from Python's binascii.crc_hqx.
  const header = bytes(
    padded(65, hex('00 04 43 61 66 8e')),
    hex('73 63 65 b0 | 32 36 2e b0 | 01 00 | 0010 0020 0000 | 00 00 | 00000003 00000000 | b492f400 b492f43c'),
    zeros(23),
    hex('81 81 | c767 | 0000'),
  );
  const file = bytes(header, padded(128, 'abc', 0, 0xee));

  it('is read from literal bytes', async () => {
    const tree = await exactly(file);
    expect(tree.codes).not.toContain('wrong-checksum');
    expect(tree.json('File.json')).toMatchObject({
      name: 'Café',
      fileType: 'sce∞',
      creator: '26.∞',
      iconTop: 16,
      created: '2000-01-01T00:00:00',
      modified: '2000-01-01T00:01:00',
      version: 'II',
    });
    expect(tree.bytes(tree.json('File.json').dataFork)).toEqual(bytes('abc'));
  });

  it('has its lengths and checksum made right after an edit', async () => {
    const tree = await decoded({ File: macBinary({ data: bytes('abc'), resources: strings }) });
    tree.set('File/data.bin', zeros(129)).editJson('File.json', (model) => Object.assign(model, { name: 'Other' }));
    expect(await tree.encode()).toEqual({ File: macBinary({ name: 'Other', data: zeros(129), resources: strings }) });
  });

  it.each([
    ['of version I', macBinary({ data: singleLevel(), version: 0 })],
    ['with no last padding', macBinary({ data: singleLevel() }).subarray(0, 128 + singleLevel().length)],
    ['with its resources cut short', macBinary({ data: singleLevel(), resources: strings }).subarray(0, -100)],
    ['with a wrong checksum', patched(macBinary({ data: singleLevel() }), 124, 1, 2)],
  ])('gives its map and no error %s', async (_, content) => {
    const tree = await exactly(content);
    expect(tree.assets('marathon/level')).toHaveLength(1);
    expect(tree.manifest.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('is damaged if its data fork is cut short', async () => {
    const { manifest } = await decoded({ File: macBinary({ data: singleLevel() }).subarray(0, 500) });
    expect(manifest.diagnostics).toMatchObject([{ code: 'damaged', message: expect.stringContaining('only 372') }]);
  });

  it('is not taken for a wad, which also starts with a zero', () => {
    expect([macBinary({ name: 'AB', data: singleLevel() }), singleLevel()].map(formatOf)).toEqual([
      'marathon/mac-binary',
      'marathon/wad',
    ]);
  });
});

describe('AppleSingle and AppleDouble', () => {
  it('keep parts that lie out of order, gaps, and parts with no meaning', async () => {
    const table = hex('0003 | 00000001 00000044 00000002 | 00000003 0000003e 00000003 | 00000063 00000041 00000001');
    const tree = await exactly(bytes(hex('00051600 00020000'), zeros(16), table, 'Map', 7, hex('eeee'), 'ab', 9));
    expect(tree.json('File.json')).toMatchObject({
      members: [
        { kind: 'dataFork', file: 'File/data.bin', gapJunk: 'eeee' },
        { kind: 'name', text: 'Map' },
        { kind: 99, junk: '07' },
      ],
      trailingJunk: '09',
    });
  });

  it('move later parts when one grows', async () => {
    const withData = (data) => ({
      File: appleSingle([
        [1, data],
        [2, strings],
      ]),
    });
    expect(await (await decoded(withData(bytes(1)))).set('File/data.bin', bytes(1, 2, 3)).encode()).toEqual(
      withData(bytes(1, 2, 3)),
    );
  });

  it.each(['__MACOSX/Pack/._Map', 'Pack/._Map'])('give the resources of a map in a zip, from %s', async (name) => {
    const files = {
      'Pack/Map': singleLevel(),
      [name]: appleDouble([
        [9, zeros(32)],
        [2, strings],
      ]),
      '__MACOSX/._Pack': appleDouble([
        [9, zeros(32)],
        [2, bytes()],
      ]),
    };
    const tree = await decoded(await unpackInputs([['pack.zip', zipOf(Object.entries(files))]]));
    expect(tree.codes).toEqual([]);
    const {
      files: [{ path }],
    } = tree.manifest.assets.find((asset) => asset.name === 'STR  128');
    const changed = appleDouble([
      [9, zeros(32)],
      [2, resourceFork([['STR ', 128, bytes(3, 'Bye')]])],
    ]);
    expect(await tree.set(path, bytes(3, 'Bye')).encode()).toEqual({ ...files, [name]: changed });
  });
});

describe('a resource fork', () => {
  const header = hex('00000100 0000010d 0000000d 00000042');
  const fork = bytes(
    padded(256, header, 'junk'),
    hex('00000001 42 | ee | 00000003 414141'),
    header,
    hex('000000000000 0080 001c 003e | 0000 | 76657273 0001 000a'),
    hex('0001 ffff 20 000006 00000000 | ff00 0000 00 000000 deadbeef | 03 4f6e65'),
  );

  it('is read from literal bytes, with its data out of order and a dead gap', async () => {
    const tree = await exactly(fork);
    expect(tree.json('File.json').members).toEqual([
      { type: 'vers', id: 1, file: 'File/vers 1.bin', attributes: ['purgeable'], dataOrder: 1, gapJunk: 'ee' },
      { type: 'vers', id: -256, file: 'File/vers -256.bin', name: 'One', junk: 'deadbeef', dataOrder: 0 },
    ]);
    expect([tree.text('File/vers 1.bin'), tree.text('File/vers -256.bin')]).toEqual(['AAA', 'B']);
  });

  it('may have no resources', async () =>
    expect((await exactly(resourceFork([]))).json('File.json').members).toEqual([]));

  it('takes a new resource, and loses one', async () => {
    const tree = await decoded({
      File: resourceFork([
        ['vers', 1, bytes(1)],
        ['vers', 2, bytes(2)],
      ]),
    });
    tree.set('new.bin', bytes(9, 9));
    tree.editJson('File.json', ({ members }) =>
      members.splice(0, 1, { type: 'ckid', id: 5, name: 'N', file: 'new.bin' }),
    );
    expect(await tree.encode()).toEqual({
      File: resourceFork([
        ['ckid', 5, bytes(9, 9), 'N'],
        ['vers', 2, bytes(2)],
      ]),
    });
  });

  it('warns of an id that is used twice', async () => {
    const codes = await codesAfterEdit({ File: strings }, 'File.json', ({ members }) => members.push(members[0]));
    expect(codes).toEqual(['marathon/repeated-resource']);
  });

  it.each([
    ['a count', patched(fork, 269 + 34, be16(0x7fff))],
    ['a length', patched(fork, 256, be32(0x7fffffff))],
  ])('does not trust %s', async (_, content) => expect((await decoded({ File: content })).codes).toEqual(['damaged']));
});
