import { describe, expect, test } from 'vitest';
import { decode, unpackInputs } from '../../src/index.js';
import { wad } from '../formats/marathon/files/fixtures.js';
import { level, singleLevel } from '../formats/marathon/maps/fixtures.js';
import { SAMPLE, sharedService } from '../support/service.js';
import { TestTree } from '../support/trees.js';
import { zipOf } from '../support/zip.js';

const service = sharedService();
const SCENE = { 'SHRINE.BK': SAMPLE['SHRINE.BK'] };
const BACKGROUND = 'SHRINE.BK/background.png';
const WAIT = { prefer: 'wait=100' };

const unzipped = async (zip) =>
  Object.fromEntries([...(await unpackInputs([['a.zip', zip]]))].map(([name, bytes]) => [name, Buffer.from(bytes)]));
const filesOf = async (bundle) => unzipped(await service.bytes(`/v1/bundles/${bundle}/archive.zip`));
const resultOf = async (operation, fields) => service.json(`/v1/bundles/${await service.convert(operation, fields)}`);
const problemOf = async (operation, fields) => (await service.post(operation, fields, WAIT)).json();
const treeOf = async (files, options?) => new TestTree(await decode(new Map(Object.entries(files)), options));
const repainted = async () =>
  (await treeOf(SCENE)).editPicture(BACKGROUND, ({ pixels }) => pixels.fill(pixels[0], 0, 20_000));
const asObject = (tree) => Object.fromEntries([...tree.files].map(([name, bytes]) => [name, Buffer.from(bytes)]));

describe('decode', () => {
  test("gives the library's tree, with its manifest as the result", async () => {
    const [bundle, tree] = [await service.convert('decode', { file: SAMPLE }), await treeOf(SAMPLE)];
    expect(await filesOf(bundle)).toEqual(asObject(tree));
    expect(await service.json(`/v1/bundles/${bundle}`)).toEqual(tree.manifest);
  });

  test('hands its options to the core', async () => {
    const file = { 'scene.bin': SCENE['SHRINE.BK'] };
    const bundle = await service.convert('decode', { file, as: 'OMF/BK', previews: 'False', levels: 'tiled' });
    expect(await filesOf(bundle)).toEqual(asObject(await treeOf(file, { as: 'omf/bk', previews: false })));
  });

  test('reads a zip, and names with folders and accents', async () => {
    const file = {
      'a.zip': zipOf([['game/SOUNDS.DAT', SAMPLE['SOUNDS.DAT']]]),
      './Scènes/SHRINE.BK': SCENE['SHRINE.BK'],
    };
    const { inputs } = await resultOf('decode', { file });
    expect(inputs.map(({ name }) => name).sort()).toEqual(['Scènes/SHRINE.BK', 'game/SOUNDS.DAT']);
  });

  test('converts the same upload once, in any order and with defaults spelt out', async () => {
    const file = { 'B.BK': SCENE['SHRINE.BK'], 'A.BK': SCENE['SHRINE.BK'] };
    const bundle = await service.convert('decode', { file });
    const reversed = Object.fromEntries(Object.entries(file).reverse());
    const again = await service.post('decode', { file: reversed, previews: true, as: '' });
    expect([again.status, await again.json()]).toMatchObject([202, { state: 'done', bundle }]);
    expect(await service.convert('decode', { file, previews: false })).not.toBe(bundle);

    const zip = await service.bytes(`/v1/bundles/${bundle}/archive.zip`);
    await service.request(`/v1/bundles/${bundle}`, { method: 'DELETE' });
    expect(await service.convert('decode', { file: reversed })).toBe(bundle);
    expect(zip.equals(await service.bytes(`/v1/bundles/${bundle}/archive.zip`))).toBe(true);
  });

  test('answers 422 to an unknown file, and says how to force a format', async () => {
    expect(await problemOf('decode', { file: { 'a.xyz': 'what is this' } })).toMatchObject({
      status: 422,
      code: 'unknown-format',
      detail: expect.stringMatching(/a\.xyz.*"as"/),
      job: expect.any(String),
    });
  });

  test('is done when one file of two is damaged, and places the damage', async () => {
    const { diagnostics } = await resultOf('decode', {
      file: { ...SAMPLE, 'SHRINE.BK': SCENE['SHRINE.BK'].subarray(0, 5000) },
    });
    expect(diagnostics).toMatchObject([{ severity: 'error', asset: 'SHRINE.BK', offset: expect.any(Number) }]);
  });
});

describe('encode', () => {
  test('answers a zip of a tree with a zip of the same game files', async () => {
    const tree = await service.bytes(`/v1/bundles/${await service.convert('decode', { file: SAMPLE })}/archive.zip`);
    const reply = await service.post('encode', { file: { 'tree.zip': tree } }, { ...WAIT, accept: 'application/zip' });
    expect(await unzipped(Buffer.from(await reply.arrayBuffer()))).toEqual(SAMPLE);
  });

  test.each([BACKGROUND, 'background.png', 'my tree/shrine.bk/BACKGROUND.PNG'])('lays %s over a base', async (name) => {
    const [base, tree] = [await service.convert('decode', { file: SCENE }), await repainted()];
    const bundle = await service.convert('encode', { base, file: { [name]: tree.bytes(BACKGROUND) } });
    expect(await filesOf(bundle)).toEqual(await tree.encode());
    expect(await filesOf(bundle)).not.toEqual(SCENE);
    expect(await service.json(`/v1/bundles/${bundle}`)).toMatchObject({ files: [{ name: 'SHRINE.BK' }] });
  });

  test.each([
    ['A.png', 'ambiguous-path'],
    ['nowhere.png', 'not-in-base'],
    [BACKGROUND, 'invalid-tree'],
  ])('refuses %s over a base as %s', async (name, code) => {
    const base = await service.convert('decode', { file: SCENE });
    expect(await problemOf('encode', { base, file: { [name]: 'no picture' } })).toMatchObject({ status: 422, code });
  });

  test('warns of a file that nothing reads', async () => {
    const base = await service.convert('decode', { file: SCENE });
    const file = { [BACKGROUND]: (await repainted()).bytes(BACKGROUND), 'stray.png': '' };
    expect((await resultOf('encode', { base, file })).diagnostics).toMatchObject([
      { code: 'unused-file', file: 'stray.png' },
    ]);
  });

  test('refuses a base that is not there, or is no tree', async () => {
    expect(await problemOf('encode', { base: '../store.json' })).toMatchObject({ status: 404, code: 'no-such-bundle' });
    const base = await service.convert('check', { file: SCENE });
    expect(await problemOf('encode', { base })).toMatchObject({ status: 400, code: 'invalid-field' });
  });
});

describe('check', () => {
  const damaged = { ...SAMPLE, 'SHRINE.BK': SCENE['SHRINE.BK'].subarray(0, 5000) };

  test('has its findings in every report format', async () => {
    const bundle = await service.convert('check', { file: damaged });
    const { passed, diagnostics } = await service.json(`/v1/bundles/${bundle}`);
    const reports = await filesOf(bundle);
    expect(passed).toBe(false);
    expect(Object.keys(reports).sort()).toEqual([
      'report.github.txt',
      'report.json',
      'report.junit.xml',
      'report.sarif',
      'report.txt',
    ]);
    for (const report of Object.values(reports)) expect(String(report)).toContain(diagnostics[0].code);
  });

  test('heeds a config, as text or as a file, and strict', async () => {
    const [{ code }] = (await resultOf('check', { file: damaged })).diagnostics;
    const config = JSON.stringify({ rules: { [code]: 'warning' } });
    expect(await resultOf('check', { file: damaged, config })).toMatchObject({ passed: true });
    expect(await resultOf('check', { file: damaged, config: { 'c.json': config }, strict: true })).toMatchObject({
      passed: false,
    });
    expect(await problemOf('check', { file: damaged, config: '{' })).toMatchObject({ code: 'invalid-config' });
  });

  test('judges a base, alone or with changed files', async () => {
    const base = await service.convert('decode', { file: SCENE });
    expect(await resultOf('check', { base })).toMatchObject({ passed: true });
    expect(await resultOf('check', { base, file: { [BACKGROUND]: 'no picture' } })).toMatchObject({ passed: false });
  });
});

test('diff lists what changed, with pictures if asked', async () => {
  const bundle = await service.convert('diff', { a: SCENE, b: await (await repainted()).encode(), pictures: true });
  expect(await service.json(`/v1/bundles/${bundle}`)).toMatchObject({
    changes: [{ asset: 'SHRINE.BK/background', change: 'modified' }],
  });
  expect(Object.keys(await filesOf(bundle))).toEqual(
    expect.arrayContaining(['changes.md', expect.stringMatching(/\.png$/)]),
  );
});

describe('edit', () => {
  const ops = JSON.stringify([{ op: 'setName', name: 'New' }]);

  test.each([ops, { 'ops.json': Buffer.from(`\ufeff${ops}`, 'utf16le') }])(
    'applies operations, as text or a file',
    async (ops) => {
      const bundle = await service.convert('edit', { file: { Map: singleLevel() }, ops });
      expect(await filesOf(bundle)).toEqual({ Map: Buffer.from(singleLevel({ name: 'New' })) });
      expect(await service.json(`/v1/bundles/${bundle}`)).toMatchObject({
        map: 'Map',
        operations: [{ op: 'setName' }],
      });
    },
  );

  test('runs a texture script on the chosen levels, and writes its undo', async () => {
    const fields = {
      file: { Map: wad([level(), level(), level()]) },
      textures: { 'a/lava.txt': '17,5-18,9' },
      level: [0, 2],
    };
    const { files, operations } = await resultOf('edit', fields);
    expect(files.map(({ name }) => name)).toEqual(['Map', 'lava.txt.undo']);
    expect(operations).toMatchObject([{ levels: [0, 2] }]);
  });

  test('names the line of a wrong operation', async () => {
    expect(await problemOf('edit', { file: { Map: singleLevel() }, ops: '[\n{ "op": "setNmae" }]' })).toMatchObject({
      code: 'invalid-edit',
      diagnostics: [{ file: 'ops', line: 2 }],
    });
  });
});

test('run traces a script from the world that it is given', async () => {
  const file = { 'hurt.txt': '_procedure init\nstart: inflict_damage 10\nend\n' };
  const { state, ticks } = await resultOf('run', { file, world: '{ "life": 100 }', ticks: 5 });
  expect([state.life, ticks]).toEqual([90, 5]);
});

test('formats are listed, each with a schema', async () => {
  const { formats } = await service.json('/v1/formats');
  expect(formats).toContainEqual(expect.objectContaining({ id: 'omf/bk', aspect: 'dos' }));
  expect(formats).toContainEqual(expect.objectContaining({ id: 'common/imf', renderable: true }));
  for (const { id } of formats) expect(await service.json(`/v1/formats/${id}/schema`)).toHaveProperty('title');
  expect(await service.json('/v1/formats/omf/bj/schema')).toMatchObject({
    status: 404,
    detail: expect.stringContaining('omf/bk'),
  });
  expect(await service.json('/v1/edit/schema')).toMatchObject({ type: 'array' });
  expect(await service.json('/v1/run/schema')).toHaveProperty('properties.ticks');
});
