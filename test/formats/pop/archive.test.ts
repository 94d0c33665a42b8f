import { expect, test } from 'vitest';
import { identify } from '../../../src/index.js';
import { encodePng, encodeWav, toRgba } from '../../../src/media/index.js';
import { bytes, hex, le16, le32, patched, zeros } from '../../support/bytes.js';
import { codesAfterEdit, decoded, fileSet } from '../../support/trees.js';
import {
  checksum,
  datFile,
  digitised,
  dungeonFile,
  levelData,
  midiFile,
  PIXELS,
  resourcesOf,
  soundsFile,
  speaker,
} from './fixtures.js';

const formatOf = (name, content) => identify(fileSet({ [name]: content }))[0].format;

test('resources are typed by content and named by id', async () => {
  const tree = await decoded({ 'X.DAT': soundsFile() });
  expect(tree.json('X.DAT.json').members).toEqual([
    { id: 10000, file: 'X.DAT/10000-fatal-fall.json' },
    { id: 10001, emptySlot: 1 },
    { id: 10015, file: 'X.DAT/10015-level-door-slides.json' },
    { id: 10024, file: 'X.DAT/10024-jingle.json' },
    { id: 10047, file: 'X.DAT/10047-chomper.json' },
  ]);
});

test('index order, data order, gaps and the tail come back from the model alone', async () => {
  const file = bytes(
    [le32(36), le16(18), 'ab', checksum(speaker), speaker, 'c', checksum(digitised), digitised],
    [le16(2, 65535), le32(21), le16(13, 10000), le32(8), le16(11), 'tail'],
  );
  const withGap = patched(bytes(file.subarray(0, 35), 'z', file.subarray(35)), 0, le32(36));
  const tree = await decoded({ 'X.DAT': withGap });
  expect(tree.codes).toEqual([]);
  expect(tree.json('X.DAT.json')).toMatchObject({
    members: [
      { id: 65535, dataOrder: 1, junkBefore: '63' },
      { id: 10000, dataOrder: 0, junkBefore: '6162' },
    ],
    junkBeforeIndex: '7a',
    trailingJunk: '7461696c',
  });
  expect((await tree.withoutSource().encode())['X.DAT']).toEqual(withGap);
});

test('two ids that share their data come back, and part at an edit', async () => {
  const file = bytes(
    le32(18),
    le16(18),
    checksum(speaker),
    speaker,
    le16(2),
    [10000, 10001].map((id) => bytes(le16(id), le32(6), le16(11))),
  );
  const tree = await decoded({ 'X.DAT': file });
  expect((await tree.encode())['X.DAT']).toEqual(file);
  tree.editJson('X.DAT/10001-scream.json', (sound) => Object.assign(sound, { loops: true }));
  const resources = resourcesOf((await tree.encode())['X.DAT']);
  expect([...resources.values()].map(({ data }) => data[0])).toEqual([0, 0x80]);
});

test('a wrong checksum is kept until its own data changes', async () => {
  const tree = await decoded({ 'X.DAT': datFile([10000, digitised, 7], [10001, speaker, 9]) });
  expect(tree.manifest.diagnostics).toMatchObject(
    [6, 20].map((offset) => ({ code: 'wrong-checksum', severity: 'warning', offset })),
  );
  tree.editSound('X.DAT/10000-fatal-fall.wav', ({ samples }) => samples.fill(1));
  const [edited, other] = resourcesOf((await tree.withoutSource().encode())['X.DAT']).values();
  expect([edited.stored, other.stored]).toEqual([checksum(edited.data), 9]);
});

test('bare PNG, WAV, MIDI and binary files are added, and members removed', async () => {
  const tree = await decoded({ 'X.DAT': dungeonFile() });
  tree.set('new.png', encodePng(toRgba(tree.picture('X.DAT/201-tile.png'))));
  tree.set('new.wav', encodeWav({ rate: 11000, channels: 1, samples: digitised.subarray(8) }));
  tree.set('new.mid', midiFile()).set('new.bin', 'anything');
  tree.editJson('X.DAT.json', (archive) => {
    const added = [
      [206, 'png'],
      [10000, 'wav'],
      [10024, 'mid'],
      [5, 'bin'],
    ].map(([id, type]) => ({ id, file: `new.${type}` }));
    archive.members = [...added, archive.members[0]];
  });
  const resources = resourcesOf((await tree.encode())['X.DAT']);
  expect([...resources.keys()]).toEqual([206, 10000, 10024, 5, 200]);
  expect([10000, 10024, 5].map((id) => resources.get(id).data)).toEqual([
    digitised,
    bytes(2, midiFile()),
    bytes('anything'),
  ]);
  expect([...(await tree.rebuilt()).picture('X.DAT/206-tile.png').pixels]).toEqual(PIXELS);
});

test('a resource holds 65,535 bytes and no more', async () => {
  const tree = await decoded({ 'X.DAT': soundsFile() });
  tree.editJson('X.DAT.json', ({ members }) => members.push({ id: 7, file: 'big.bin' }));
  expect(resourcesOf((await tree.set('big.bin', zeros(65535)).encode())['X.DAT']).get(7).data).toHaveLength(65535);
  expect(await tree.set('big.bin', zeros(65536)).encodeDiagnostics()).toMatchObject([
    {
      code: 'does-not-fit',
      message: expect.stringContaining('resource 7 (big.bin) takes 65536 bytes; the limit is 65535'),
    },
  ]);
});

test('a member needs a file or an empty slot', async () => {
  const tree = await decoded({ 'X.DAT': soundsFile() });
  tree.editJson('X.DAT.json', ({ members }) => Object.assign(members[1], { file: members[0].file }));
  expect((await tree.encodeDiagnostics())[0].message).toContain('resource 10001 needs either');
});

test.each([
  ['past the end', patched(datFile([10001, speaker], [10000, digitised]), 48, le16(900)), 'pop/resource-outside-file'],
  ['of no known type', datFile([10001, speaker], [270, hex('f3000004fe44')]), 'pop/unknown-resource'],
  ['that is a level cut short', datFile([10001, speaker], [2001, levelData(2000)]), 'damaged'],
  ['that is a sound cut short', datFile([10001, speaker], [10000, digitised.subarray(0, 10)]), 'damaged'],
])('a resource %s is kept raw, and the others decode', async (_, file, code) => {
  const tree = await decoded({ 'DIGISND1.DAT': file });
  expect(tree.codes).toContain(code);
  expect(tree.manifest.assets.map(({ format }) => format)).toEqual(['pop/dat', 'pop/speaker-sound', 'common/raw']);
  expect((await tree.encode())['DIGISND1.DAT']).toEqual(file);
});

test('an archive of the sequel is unsupported, and kept', async () => {
  const table = bytes(le16(1, 751), le32(6), le16(3), hex('400000'));
  const file = bytes(le32(10), le16(40), 0xf9, 1, 2, 3, le16(2), 'PAHS', le16(14), 'DNS\0', le16(27), table, table);
  const tree = await decoded({ 'KID.DAT': file, 'X.DAT': soundsFile() });
  expect(tree.manifest.diagnostics).toMatchObject([
    { code: 'unsupported', message: expect.stringContaining('Prince of Persia 2') },
  ]);
  expect((await tree.encode())['KID.DAT']).toEqual(file);
});

test("a cut archive is told by its name, but another game's LEVELS.DAT is not", () => {
  expect(formatOf('levels.dat', datFile([2001, levelData()]).subarray(0, 900))).toBe('pop/dat');
  expect(formatOf('levels.dat', bytes('level one: the caves'))).not.toBe('pop/dat');
});

test.each([
  ['pop/repeated-id', 202],
  ['pop/picture-outside-group', 355],
])('check finds %s', async (code, id) => {
  const change = ({ members }) => Object.assign(members[1], { id });
  expect(await codesAfterEdit({ 'X.DAT': dungeonFile() }, 'X.DAT.json', change)).toEqual([code]);
});
