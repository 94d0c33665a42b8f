import { expect, test } from 'vitest';
import { diff, formatChanges } from '../../src/index.js';
import { encodePng, encodeWav, toRgba } from '../../src/media/index.js';
import { decodeIndexedPng } from '../../src/media/png-reader.js';
import { animation, languageFile, sceneFile, soundsFile } from '../formats/omf/fixtures.js';
import { bytes, le32, patched } from '../support/bytes.js';
import { decoded, fileSet } from '../support/trees.js';

const SPRITE = 'ARENA0.BK/animation-06-round/A.png';
const GAME = { 'ARENA0.BK': sceneFile(), 'SOUNDS.DAT': soundsFile(), 'ENGLISH.DAT': languageFile() };

async function changesBy(edit, options) {
  const tree = await decoded(GAME);
  edit(tree);
  return diff(fileSet(GAME), tree.files, options);
}

test('a tree that was only saved again is the game that it came from', async () => {
  const { changes } = await changesBy((tree) =>
    tree.set(SPRITE, encodePng(toRgba(tree.picture(SPRITE)))).editJson('ARENA0.BK.json', () => {}),
  );
  expect(changes).toEqual([]);
});

test('a field is named by its path, with its old and new value', async () => {
  const { changes } = await changesBy((tree) =>
    tree.editJson('ARENA0.BK.json', ({ animations }) => animations[0].sprites[1].x++),
  );
  expect(changes).toMatchObject([
    { asset: 'ARENA0.BK', change: 'modified', fields: [{ path: 'animations[0].sprites[1].x', old: 4, new: 5 }] },
  ]);
});

test('an entry that is put into a list is one change', async () => {
  const entry = { description: '', text: 'New' };
  const { changes } = await changesBy((tree) => tree.editJson('ENGLISH.DAT.json', ({ texts }) => texts.unshift(entry)));
  expect(changes[0].fields).toEqual([{ path: 'texts[0]', new: entry }]);
});

test("an edited palette is one change, and not every picture's", async () => {
  const { changes } = await changesBy((tree) =>
    tree.editJson('ARENA0.BK.json', ({ palettes }) => palettes[0].colours.splice(0xb4, 1, '#ff0000')),
  );
  expect(changes.map(({ asset, fields }) => [asset, fields.length])).toEqual([['ARENA0.BK', 1]]);
});

test('changed pixels are counted and drawn', async () => {
  const { changes, files } = await changesBy((tree) => tree.editPicture(SPRITE, ({ pixels }) => pixels.fill(7, 0, 2)), {
    pictures: true,
  });
  expect(changes).toMatchObject([{ asset: SPRITE.slice(0, -4), files: [{ pixelsChanged: 2 }] }]);
  const { before, after, difference } = changes[0].files[0].pictures;
  expect([before, after].map((path) => decodeIndexedPng(files.get(path)).pixels[0])).toEqual([0, 7]);
  expect([...decodeIndexedPng(files.get(difference)).pixels].map((index) => index === 16).lastIndexOf(true)).toBe(1);
  expect(formatChanges(changes, 'markdown', (path) => `out (1)/${path}`)).toContain(`![after](out%20%281%29/${after})`);
});

test('sounds are added, removed, and measured', async () => {
  const { changes } = await changesBy((tree) =>
    tree
      .set('SOUNDS.DAT/001.wav', encodeWav({ rate: 8000, channels: 1, samples: new Uint8Array(4000) }))
      .editJson('SOUNDS.DAT.json', ({ sounds }) => sounds.push(sounds.splice(1, 1)[0])),
  );
  expect(changes.map(({ asset, change }) => `${change} ${asset}`)).toEqual([
    'modified SOUNDS.DAT',
    'modified SOUNDS.DAT/001',
    'added SOUNDS.DAT/002',
    'removed SOUNDS.DAT/003',
  ]);
  expect(formatChanges(changes, 'text')).toContain('001.wav: 0.001 s → 0.5 s');
});

test('other bytes with the same content are still a change', async () => {
  const { changes } = await diff(
    fileSet({ 'A.BK': sceneFile() }),
    fileSet({ 'A.BK': patched(sceneFile(), 9, le32(1)) }),
  );
  expect(changes).toMatchObject([{ asset: 'A.BK', change: 'modified', onlyEncoding: true }]);
});

test('files are paired across letter case, folders and, if single, names', async () => {
  const renamed = Object.fromEntries(Object.entries(GAME).map(([name, file]) => [`omf/${name.toLowerCase()}`, file]));
  expect((await diff(fileSet(GAME), fileSet(renamed))).changes).toEqual([]);
  expect((await diff(fileSet({ 'ENGLISH.DAT': languageFile() }), fileSet({ backup: languageFile() }))).changes).toEqual(
    [],
  );
});

test('a file of no game is compared by its bytes', async () => {
  const { changes } = await diff(
    fileSet({ ...GAME, 'GAME.EXE': bytes('MZ') }),
    fileSet({ ...GAME, 'GAME.EXE': bytes('MZ!') }),
  );
  expect(changes).toMatchObject([{ asset: 'GAME.EXE', files: [{ bytes: { old: 2, new: 3 } }] }]);
});

test("Markdown keeps a user's text in code spans", async () => {
  const scene = (string) => fileSet({ 'A.BK': sceneFile({ animations: { 1: animation({ string }) } }) });
  const { changes } = await diff(scene('A1'), scene('`<b>@all'));
  expect(formatChanges(changes, 'markdown')).toContain('  - `` animations[0].string: "A1" → "`<b>@all" ``\n');
});
