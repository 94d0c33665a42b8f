import { describe, expect, test } from 'vitest';
import { bytes, hex, le16, patched, zeros } from '../../support/bytes.js';
import { codesAfterEdit, findings } from '../../support/trees.js';
import {
  archiveFile,
  demoFile,
  EXIT,
  effectFiles,
  levelFile,
  levelFiles,
  paletteFile,
  pictureFile,
  START,
  scriptFile,
  songFile,
} from './fixtures.js';

const codesOf = async (files) => (await findings(files)).map(({ code }) => code);
const inArchive = (members) => ({ 'NUKEM2.CMP': archiveFile(members) });

describe('a level', () => {
  test('that is whole has no findings', async () => {
    expect(
      await codesOf(inArchive(levelFiles({ actors: [START, ...Array(490).fill([0, 1, 1]), [101, 9, 9]] }))),
    ).toEqual([]);
  });

  test.each([
    ['duke2/no-player-start', { actors: [EXIT] }],
    ['duke2/no-player-start', { actors: [[82, 1, 5], START, EXIT] }],
    ['duke2/no-exit', { actors: [START] }],
    ['duke2/unknown-actor', { actors: [START, EXIT, [140, 1, 1]] }],
    ['duke2/actor-outside-level', { actors: [START, EXIT, [0, 32, 1]] }],
    ['duke2/actor-outside-level', { actors: [START, EXIT, [0, 1, 1023]] }],
    ['duke2/stray-marker', { actors: [START, EXIT, [83, 1, 1]] }],
    ['duke2/too-many-actors', { actors: [START, EXIT, ...Array(491).fill([0, 1, 1])] }],
    ['duke2/level-width', { width: 100 }],
    ['duke2/tile-out-of-range', { cells: le16(14400) }],
    ['duke2/tile-out-of-range', { cells: le16(0x8000 + 1000) }],
    ['duke2/backdrop-flags', { flags: 0x18 }],
    ['duke2/backdrop-flags', { flags: 0x82 }],
    ['duke2/backdrop-flags', { flags: 0x41, second: 1 }],
    ['duke2/freezing-run', { packed: bytes(0x80, zeros(128), 0) }],
    ['duke2/missing-file', { second: 7 }],
  ])('gets %s (%#)', async (code, level) => {
    expect(await codesOf(inArchive(levelFiles(level)))).toEqual([code]);
  });

  test.each(['tileSet', 'backdrop', 'music'])('must find its %s where there is an archive', async (key) => {
    const rename = (level) => Object.assign(level, { [key]: 'gone.mni' });
    expect(await codesAfterEdit(inArchive(levelFiles()), 'NUKEM2.CMP/L1.MNI.json', rename)).toContain(
      'duke2/missing-file',
    );
    expect(await codesAfterEdit(levelFiles(), 'L1.MNI.json', rename)).toEqual(['missing-sibling']);
  });

  test('finds a song that lies beside the archive', async () => {
    const { 'SONG.IMF': song, ...members } = levelFiles();
    expect(await codesOf({ ...inArchive(members), 'song.imf': song })).toEqual([]);
  });

  test("alone is held to the game's 302 types", async () => {
    const withType = (type) => codesOf({ 'L1.MNI': levelFile({ actors: [START, EXIT, [type, 1, 1]] }) });
    expect(await withType(301)).not.toContain('duke2/unknown-actor');
    expect(await withType(302)).toContain('duke2/unknown-actor');
  });
});

describe('the buffers', () => {
  const longSong = bytes(songFile(), zeros(65536));

  test('hold songs under 64 KiB, in the archive or beside it', async () => {
    expect(await codesOf(inArchive({ 'A.IMF': longSong }))).toEqual(['duke2/too-large']);
    expect(await codesOf({ ...inArchive({ 'A.IMF': songFile() }), 'A.IMF': longSong })).toEqual(['duke2/too-large']);
  });

  test('hold 6069 bytes of effects', async () => {
    const room = 6069 - effectFiles()['AUDIOT.MNI'].length;
    const grow = (count) =>
      codesAfterEdit(effectFiles(), 'AUDIOT.MNI.json', ({ effects }) => effects.shot.adLib.notes.push(...zeros(count)));
    expect(await grow(room)).toEqual([]);
    expect(await grow(room + 1)).toEqual(['duke2/too-large']);
  });

  test('hold 200 members', async () => {
    const add = ({ members }) =>
      members.push(...Array.from({ length: 200 }, (_, at) => ({ ...members[0], name: `${at}.IMF` })));
    await expect(codesAfterEdit(inArchive({ 'A.IMF': songFile() }), 'NUKEM2.CMP.json', add)).rejects.toMatchObject({
      diagnostics: [{ code: 'too-many-members' }],
    });
  });
});

describe('a script', () => {
  const check = (from, to) =>
    findings(
      inArchive({ 'TEXT.MNI': bytes(scriptFile().toString('latin1').replace(from, to)), 'MESSAGE.MNI': pictureFile() }),
    );

  test.each([
    ['duke2/unended-script', '//END', '', 7],
    ['duke2/unended-script', /.*/s, '', 1],
    ['duke2/unknown-command', 'XYTEXT ', 'XYTEXT\xff', 6],
    ['duke2/unknown-command', '//WAIT', '//WAITT', 7],
    ['duke2/missing-script-file', 'message', 'massage', 4],
  ])('gets %s at its line', async (code, from, to, line) => {
    expect(await check(from, to)).toMatchObject([{ code, line }]);
  });
});

test('colours, draw orders and demos have their rules', async () => {
  expect(await codesOf({ 'GAMEPAL.PAL': patched(paletteFile(), 5, 69) })).toEqual(['duke2/colour-too-bright']);
  expect(await codesOf({ 'NUKEM2.MNI': patched(demoFile(), 6, hex('00')) })).toEqual(['duke2/unended-demo']);
  const raise = ({ actors }) => Object.assign(actors[6], { drawOrder: 4 });
  expect(await codesAfterEdit(levelFiles(), 'ACTORS.MNI.json', raise)).toEqual(['duke2/draw-order']);
});
