import { describe, expect, test } from 'vitest';
import { packGlb, unpackGlb } from '../../../src/formats/raptor/archive-layout.js';
import { identify } from '../../../src/index.js';
import { encodePng, encodeWav } from '../../../src/media/index.js';
import { bytes, filled, hex, le16, le32, zeros } from '../../support/bytes.js';
import { corpusFolder, describeWith } from '../../support/needs.js';
import { decoded, fileSet, findings } from '../../support/trees.js';
import {
  flatFile,
  glbFile,
  levelFile,
  midiFile,
  musFile,
  pictureArchive,
  pictureMembers,
  soundArchive,
  spriteFile,
  tileFile,
} from './fixtures.js';

const contents = (archive) => unpackGlb(archive).members.map(({ name, bytes }) => [name, Buffer.from(bytes)]);
const editMembers = async (change) =>
  (await decoded(pictureArchive())).editJson('ART.GLB.json', ({ members }) => change(members));

describe('a GLB archive', () => {
  test('is enciphered as the game does it', () => {
    const members = Array(230).fill({ name: '', flag: 0, bytes: zeros(0) });
    expect(Buffer.from(packGlb({ members }).subarray(0, 8))).toEqual(hex('64 9b d1 09 36 82 c4 f7'));
    const secret = packGlb({ members: [{ name: 'A', flag: 1, bytes: bytes(1, 2, 3) }] });
    expect(Buffer.from(secret.subarray(56))).toEqual(hex('65 9e d7'));
    expect(contents(secret)).toEqual([['A', bytes(1, 2, 3)]]);
  });

  test('deciphers members of any length and alignment', () => {
    const lengths = [...Array(20).keys(), 1000];
    const members = lengths.map((length) => ['A', filled(length, (at) => (at * at * 37 + length * 101) % 256), 1]);
    expect(contents(glbFile(members))).toEqual(members.map(([name, content]) => [name, content]));
  });

  test('gives repeated, empty and unsafe names paths of their own', async () => {
    const tree = await decoded({ ...pictureArchive(), ...soundArchive() });
    expect(tree.assets('raptor/pic').map(({ id }) => id.slice('ART.GLB/'.length))).toEqual([
      ...['TITLE_PIC', 'APOGEE_PIC', 'DRONE_PIC/00', 'DRONE_PIC/01', 'ODD_PIC__', 'tiles-1/000', 'tiles-1/001'],
    ]);
    expect(tree.assets('raptor/sampled-effect')[0].id).toBe('SOUND.GLB/ZAP_FX/samples');
    expect(tree.assets('common/b800')[0].id).toBe('SOUND.GLB/LASTSCR1_TXT');
  });

  test('types members by content before name, and keeps the rest as bytes', async () => {
    const members = [
      ['SHIP_TXT', spriteFile()],
      ['SONG_PIC', musFile()],
      ['map3g2_map', levelFile([])],
      ['BEEP', bytes(le16(1, 1, 0, 5), 9)],
      ['ODD_DAT', bytes('neither')],
    ];
    const { manifest } = await decoded({ 'FAN.GLB': glbFile(members) }, { previews: false });
    const formats = manifest.assets.slice(1).map(({ format }) => format);
    expect(formats).toEqual(['raptor/pic', 'raptor/music', 'raptor/level', 'raptor/tone-effect', 'common/raw']);
  });

  test("does not claim a 3D model or another program's settings", () => {
    const files = { 'ship.glb': bytes('glTF', le32(2, 12)), 'SETUP.INI': bytes('[Startup]\r\nAppName=x\r\n') };
    expect(identify(fileSet(files)).filter(({ format }) => format?.startsWith('raptor/'))).toEqual([]);
  });

  test('of a later episode takes its palette and tiles from the first', async () => {
    const level = levelFile([], (at) => [0, at === 1 ? 0 : 1]);
    const later = {
      'FILE0002.GLB': glbFile([['MAP1G2_MAP', level], ['STARTG2TILES'], ['', tileFile(90)], ['ENDG2TILES']]),
    };
    const tree = await decoded({ ...later, ...pictureArchive() });
    const { pixels, palette } = tree.picture('FILE0002.GLB/MAP1G2_MAP.png');
    expect([tree.codes, pixels[0], pixels[32], [...palette.subarray(4, 8)]]).toEqual([[], 90, 20, [4, 0, 0, 255]]);
    expect(tree.json('FILE0002.GLB/MAP1G2_MAP.json').tileBank[0].slice(0, 3)).toEqual([2, 1, 2]);

    const alone = await decoded(later);
    expect(alone.manifest.diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('PALETTE_DAT, which is in FILE0001.GLB'),
      expect.stringContaining('tile bank 1'),
    ]);
    expect(await alone.withoutSource().encode()).toEqual(later);
  });

  test('that is cut off still gives its other members, and comes back', async () => {
    const cut = { 'ART.GLB': pictureArchive()['ART.GLB'].subarray(0, -10) };
    const tree = await decoded(cut);
    expect(tree.manifest.diagnostics[0]).toMatchObject({ code: 'raptor/member-cut-off', offset: 19 * 28 });
    expect(tree.assets('raptor/pic')).toHaveLength(6);
    expect(await tree.encode()).toEqual(cut);
    expect(() => unpackGlb(cut['ART.GLB'])).toThrow(/member 18 .* past the/);
  });
});

describe('editing the list of members', () => {
  test('adds a bare PNG, WAV, MIDI and text at the end, with no warning', async () => {
    const added = { NEW_PIC: 'a.png', NEW_BLK: 'b.png', '': 'c.wav', NEW_MUS: 'd.mid', NEW_TXT: 'e.txt' };
    const tree = await editMembers((members) =>
      members.push(...Object.entries(added).map(([name, file]) => ({ name, file }))),
    );
    tree.set('a.png', encodePng({ width: 2, height: 1, rgba: hex('000000ff 080000ff') }));
    tree.set('b.png', encodePng({ width: 2, height: 1, rgba: hex('00000000 080000ff') }));
    tree.set('c.wav', encodeWav({ rate: 11025, channels: 1, samples: Uint8Array.of(1, 2) }));
    tree.set('d.mid', midiFile(0, 35, hex('00 90 3c 40 | 05 ff 2f 00'))).set('e.txt', 'Hi\n');
    expect(await tree.encodeDiagnostics()).toEqual([]);
    expect(contents((await tree.encode())['ART.GLB']).slice(20)).toEqual([
      ['NEW_PIC', flatFile(2, 1, [0, 2])],
      ['NEW_BLK', bytes(le32(0, 0, 1, 2, 1), le32(1, 0, 1, 1), 2, le32(0, 0, -1, -1))],
      ['', bytes(le16(3, 11025), le32(34), Array(17).fill(1), Array(17).fill(2))],
      ['NEW_MUS', bytes('MUS\x1a', le16(5, 18, 1, 0, 1, 0, 0), hex('90 bc 40 05 60'))],
      ['NEW_TXT', bytes('Hi\r\n\x1a')],
    ]);
  });

  test.each([
    ['a removal', (members) => members.splice(1, 1), 'TITLE_PIC is at position 1, and the game looks for it at 2'],
    [
      'an insertion',
      (members) => members.splice(7, 0, { name: 'X' }),
      'SPRITE1_ITM is at position 10, and the game looks for it at 9',
    ],
  ])('warns once of %s that shifts members', async (_, change, message) => {
    expect(await (await editMembers(change)).encodeDiagnostics()).toMatchObject([
      { code: 'raptor/member-shifted', severity: 'warning', message: expect.stringContaining(message) },
    ]);
  });

  test('removes the last member, or empties another, without shifting any', async () => {
    const tree = await editMembers((members) => members.pop() && delete members[1].file);
    const expected = pictureMembers().slice(0, -1).with(1, ['TINY_FNT']);
    expect(await tree.encodeDiagnostics()).toEqual([]);
    expect(await tree.encode()).toEqual({ 'ART.GLB': glbFile(expected) });
  });

  test('packs a frame that is added to a movie, and warns of the shift', async () => {
    const tree = await decoded(pictureArchive());
    tree.editJson('ART.GLB/CHASE_AGX.json', ({ frames }) => frames.push({ picture: frames[0].picture }));
    expect((await tree.encodeDiagnostics()).map(({ code }) => code)).toEqual(['raptor/member-shifted']);
    expect(contents((await tree.encode())['ART.GLB'])[9]).toEqual([
      'CHASE_AGX',
      bytes(le16(1, 0, 0, 2), 5, 5, zeros(8)),
    ]);
  });

  test('refuses a name of 16 characters', async () => {
    const tree = await editMembers((members) => members.push({ name: 'SIXTEEN_LETTERS_' }));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { severity: 'error', message: expect.stringContaining('limit is 15') },
    ]);
  });
});

describeWith('corpus', 'the shareware game', () => {
  test('has no finding, and every member, music included, is rebuilt from its sources alone', async () => {
    const files = corpusFolder('raptor/shareware-1.2');
    expect(await findings(files)).toEqual([]);
    const tree = await decoded(files, { previews: false });
    expect(tree.assets('common/raw')).toEqual([]);
    const rebuilt = await tree.withoutSource().encode();
    expect(Object.keys(files).filter((name) => !rebuilt[name].equals(files[name]))).toEqual([]);
  }, 120_000);
});
