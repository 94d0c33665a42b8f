import { describe, expect, test } from 'vitest';
import { decode, encode, unpackInputs } from '../../src/index.js';
import { fighterFile, sceneFile, soundsFile } from '../formats/omf/fixtures.js';
import { bytes, filled, patched, seededRandom } from '../support/bytes.js';
import { SAMPLES } from '../support/samples.js';
import { decoded, fileSet } from '../support/trees.js';
import { zipOf } from '../support/zip.js';

const unzipped = (entries, options) => unpackInputs([['pack.zip', zipOf(entries)]], options);

describe('a zip of a game folder', () => {
  const random = seededRandom(7);
  const clutter = [
    ['Games/README.TXT', bytes('Run SETUP first.\r\n')],
    ['Games/FILE_ID.DIZ', bytes('A game\r\n')],
    [
      'Games/OMF.EXE',
      bytes(
        'MZ',
        filled(5000, () => random(256)),
      ),
    ],
    ['Games/Thumbs.db', bytes('\xd0\xcf\x11\xe0', Buffer.alloc(508))],
    ['Games/.DS_Store', bytes('\0\0\0\x01Bud1', Buffer.alloc(100))],
    ['Games/empty.cfg', bytes()],
  ];

  test('keeps files of no game as raw, without noise', async () => {
    const files = await unzipped([
      ['Games\\Gr\x81n\\arena0.bk', sceneFile()],
      ['Games/Gr\x81n/FighTr2.Af', fighterFile()],
      ...clutter,
    ]);
    const tree = await decoded(files);
    expect(tree.codes).toEqual([]);
    expect(tree.manifest.inputs.filter(({ format }) => format !== 'common/raw').map(({ name }) => name)).toEqual([
      'Games/Grün/FighTr2.Af',
      'Games/Grün/arena0.bk',
    ]);
    expect(await tree.encode()).toEqual(Object.fromEntries(files));
  });

  test('may hold every game at once', async () => {
    const entries = SAMPLES.flatMap(({ files }, at) =>
      Object.entries(files).map(([name, content]) => [`${at}/${name}`, content]),
    );
    const tree = await decoded(new Map(entries), { previews: false });
    expect(tree.manifest.inputs.filter(({ format }) => format === 'common/raw')).toEqual([]);
    const encoded = await tree.encode();
    expect(entries.filter(([name, content]) => !encoded[name].equals(content))).toEqual([]);
  });

  test.each([
    ['a path that leaves it', [['../evil', bytes('x')]], {}, 'unsafe-path'],
    ['an absolute path', [['C:\\evil', bytes('x')]], {}, 'unsafe-path'],
    ['a link', [['link', bytes('target'), { mode: 0o120777 }]], {}, 'unsafe-path'],
    [
      'one name twice',
      [
        ['a', bytes('x')],
        ['a', bytes('y')],
      ],
      {},
      'duplicate-input',
    ],
    [
      'too many entries',
      [
        ['a', bytes()],
        ['b', bytes()],
      ],
      { maxZipEntries: 1 },
      'limit-exceeded',
    ],
    ['too many bytes', [['a', Buffer.alloc(2000)]], { maxUnpackedBytes: 1999 }, 'limit-exceeded'],
    ['an entry that is larger than it says', [['a', Buffer.alloc(2000), { size: 10 }]], {}, 'bad-zip'],
  ])('is refused with %s', async (_, entries, limits, code) => {
    await expect(unzipped(entries, { limits })).rejects.toMatchObject({
      code,
      message: expect.stringContaining(code === 'duplicate-input' ? '"a"' : 'pack.zip'),
    });
  });
});

test('a tree may be zipped in a folder, in another letter case', async () => {
  const { files } = await decoded({ 'SOUNDS.DAT': soundsFile() });
  const zipped = await unzipped(
    [...files].map(([path, content]) => [`My Mod/${path.replace('.wav', '.WAV')}`, content]),
  );
  expect(Buffer.from((await encode(zipped)).files.get('SOUNDS.DAT'))).toEqual(soundsFile());
});

test('an unknown file is refused with a way to force a format', async () => {
  await expect(decode(fileSet({ 'notes.doc': bytes('Dear reader') }))).rejects.toMatchObject({
    code: 'unknown-format',
    message: expect.stringMatching(/notes\.doc.*--as/),
  });
});

test('a damaged file is kept, and its neighbours decode', async () => {
  const files = { 'ARENA0.BK': sceneFile().subarray(0, 50), 'SOUNDS.DAT': soundsFile() };
  const tree = await decoded(files);
  expect(tree.manifest.diagnostics).toMatchObject([
    { severity: 'error', asset: 'ARENA0.BK', path: 'animations[0].sprites[0].x', offset: 50 },
  ]);
  expect(tree.manifest.inputs.map(({ format }) => format)).toEqual(['common/raw', 'omf/sounds']);
  expect(await tree.encode()).toEqual(files);
});

test('a layout that the model does not record comes back until the asset is edited', async () => {
  const odd = patched(sceneFile(), 9, 1);
  const tree = await decoded({ 'ARENA0.BK': odd });
  expect(tree.manifest.diagnostics).toMatchObject([{ code: 'irregular-layout', severity: 'note', offset: 9 }]);
  expect(await tree.encode()).toEqual({ 'ARENA0.BK': odd });
  tree.editJson('ARENA0.BK.json', (scene) => Object.assign(scene, { sceneGroup: 4 }));
  expect(await tree.encode()).toEqual({ 'ARENA0.BK': patched(sceneFile(), 4, 4) });
});

test('paths are valid on Windows, and distinct in any letter case', async () => {
  const names = ['CON.BK', 'con.bk', 'a:b?.bk', 'dot./x.bk', 'manifest.json', '.source/y.bk']
    .map((name) => `in/${name}`)
    .concat('manifest.json');
  const tree = await decoded(Object.fromEntries(names.map((name) => [name, sceneFile()])), { previews: false });
  const paths = [...tree.files.keys()];
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  expect(paths.filter((path) => /[:?]|\.\/|(^|\/)con(\.|\/|$)/i.test(path))).toEqual([]);
  expect(Object.keys(await tree.encode()).sort()).toEqual(names.sort());
});

test('output past the limit is refused', async () => {
  await expect(
    decode(fileSet({ 'ARENA0.BK': sceneFile() }), { limits: { maxOutputBytes: 5000 } }),
  ).rejects.toMatchObject({ code: 'limit-exceeded' });
});

describe('a manifest', () => {
  const edited = async (change) =>
    (await decoded({ 'SOUNDS.DAT': soundsFile() })).editJson('manifest.json', change).encode();

  test.each([{ name: '../SOUNDS.DAT' }, { name: '/tmp/SOUNDS.DAT' }, { file: '../../SOUNDS.DAT.json' }])(
    'cannot hold %j',
    async (fields) => {
      await expect(edited(({ inputs }) => Object.assign(inputs[0], fields))).rejects.toMatchObject({
        code: 'unsafe-path',
      });
    },
  );

  test('of a later version is refused', async () => {
    await expect(edited((manifest) => Object.assign(manifest, { version: 2 }))).rejects.toThrow(/version 2.*upgrade/);
  });
});
