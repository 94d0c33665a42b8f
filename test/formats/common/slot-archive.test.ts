import { describe, expect, test } from 'vitest';
import { encodeWav } from '../../../src/media/index.js';
import { bytes, hex, le32, patched } from '../../support/bytes.js';
import { decoded, findings } from '../../support/trees.js';
import { adpcmSound, pcmSound, slotArchive, songFile } from './fixtures.js';

const [NAME, MODEL] = ['VOLUME1B.MS1', 'VOLUME1B.MS1.json'];
const MEMBERS = { 'LASER.VOC': adpcmSound(), 'TWELVE12.IMF': songFile() };
const treeOf = (file = slotArchive(MEMBERS)) => decoded({ [NAME]: file }, { previews: false });
const codesOf = async (file) => (await findings({ [NAME]: file })).map(({ code }) => code);
const many = (count) => Array.from({ length: count }, (_, at) => [`S${at}.VOC`, pcmSound()]);

test.each([true, false])('members are listed in order (closing slot: %s)', async (closingSlot) => {
  const file = slotArchive(MEMBERS, { closingSlot });
  const tree = await treeOf(file);
  expect(tree.json(MODEL).members.map(({ name }) => name)).toEqual(['LASER.VOC', 'TWELVE12.IMF']);
  expect((await tree.withoutSource().encode())[NAME]).toEqual(file);
});

test('members with gaps and in another order come back', async () => {
  const file = bytes(patched(slotArchive(MEMBERS), 12, le32(slotArchive(MEMBERS).length + 3)), 'gap', adpcmSound());
  const tree = await treeOf(file);
  expect((await tree.encode())[NAME]).toEqual(file);
  expect((await tree.withoutSource().encode())[NAME]).toEqual(slotArchive(MEMBERS));
});

test('a member can be removed, and a bare WAV or raw file added', async () => {
  const tree = (await treeOf())
    .set('new.wav', encodeWav({ rate: 10000, channels: 1, samples: hex('80 ff 00 40') }))
    .set('notes.bin', 'abc')
    .editJson(MODEL, ({ members }) =>
      members.splice(0, 1, { name: 'NEW.VOC', file: 'new.wav' }, { name: 'NOTES', file: 'notes.bin' }),
    );
  const wanted = slotArchive({ 'NEW.VOC': pcmSound(), NOTES: bytes('abc'), 'TWELVE12.IMF': songFile() });
  expect((await tree.encode())[NAME]).toEqual(wanted);
});

test.each([
  ['THIRTEEN1.VOC', /12/],
  ['', /end the directory/],
  ['.', /end the directory/],
])('the name "%s" is refused', async (name, message) => {
  const tree = (await treeOf()).editJson(MODEL, ({ members }) => Object.assign(members[0], { name }));
  expect(await tree.encodeDiagnostics()).toMatchObject([{ file: MODEL, message: expect.stringMatching(message) }]);
});

describe('check finds', () => {
  test('nothing in a full archive', async () => {
    expect(await codesOf(slotArchive(many(199)))).toEqual([]);
  });

  test('a member too many in a tree', async () => {
    const tree = await treeOf(slotArchive(many(199)));
    tree.editJson(MODEL, ({ members }) => members.push({ ...members[0], name: 'MORE.VOC' }));
    expect(await findings(tree.files)).toMatchObject([
      { code: 'too-many-members', message: expect.stringMatching(/200 members; the limit is 199/) },
    ]);
  });

  test('a directory that another tool made too long', async () => {
    expect(await codesOf(slotArchive(many(201), { directorySize: 4040 }))).toContain('too-many-members');
  });

  test('a repeated name, in any letter case', async () => {
    expect(await codesOf(slotArchive({ 'A.VOC': pcmSound(), 'a.voc': pcmSound() }))).toEqual(['repeated-member']);
  });

  test('a member that is cut off', async () => {
    expect(await codesOf(slotArchive(MEMBERS).subarray(0, -4))).toContain('member-cut-off');
  });

  test('a member inside the directory', async () => {
    expect(await findings({ [NAME]: patched(slotArchive(MEMBERS), 32, le32(20)) })).toMatchObject([
      { severity: 'error', offset: 20, message: expect.stringMatching(/inside the directory/) },
    ]);
  });
});
