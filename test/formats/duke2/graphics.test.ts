import { GifReader } from 'omggif';
import { describe, expect, test } from 'vitest';
import { identify } from '../../../src/index.js';
import { colourAt, coloursOf, encodePng, toRgba } from '../../../src/media/index.js';
import { bytes, filled, patched, zeros } from '../../support/bytes.js';
import { decoded, fileSet } from '../../support/trees.js';
import {
  actorFiles,
  actorTableFile,
  archiveFile,
  backdropFile,
  maskedTile,
  paletteFile,
  pictureFile,
  tileSetFile,
  vgaPictureFile,
} from './fixtures.js';

const shownAt = ({ pixels, palette, width }, x, y) => colourAt(palette, pixels[y * width + x]);
const CLEAR = expect.stringMatching(/^#.{6}00$/);

function trueColour(width, height, colourOf) {
  const rgba = filled(width * height * 4, (at) => colourOf((at >> 2) % width)[at % 4]);
  return encodePng({ width, height, rgba });
}

describe('palettes', () => {
  test('show 15/16 of a stored value, and keep values that look alike', async () => {
    const { colours } = (await decoded({ 'MY.PAL': paletteFile() })).json('MY.PAL.json');
    expect([colours[0], colours[1], colours[4], colours[15]]).toEqual(['#000000', '#0cf300', '#3c0000', [17, 68, 1]]);
  });

  test('come back for every stored value', async () => {
    const files = Object.fromEntries([0, 1, 2, 3, 4, 5].map((n) => [`${n}.PAL`, filled(48, (at) => n * 48 + at)]));
    const tree = await decoded(files, { as: 'duke2/palette' });
    expect(await tree.withoutSource().encode()).toEqual(files);
  });

  test('store white as 68', async () => {
    const tree = await decoded({ 'MY.PAL': paletteFile() });
    const files = await tree.editJson('MY.PAL.json', ({ colours }) => colours.splice(0, 1, '#ffffff')).encode();
    expect(files['MY.PAL']).toEqual(patched(paletteFile(), 0, 68, 68, 68));
  });
});

describe('screens', () => {
  test('are read from planes, tiles or bytes', async () => {
    const tree = await decoded({
      'END2-1.MNI': pictureFile(),
      'DROP1.MNI': backdropFile(),
      'LCR.MNI': vgaPictureFile(),
    });
    expect([...tree.picture('END2-1.MNI.png').pixels.subarray(0, 6)]).toEqual([1, 2, 4, 8, 15, 0]);
    const backdrop = tree.picture('DROP1.MNI.png');
    expect([shownAt(backdrop, 7, 7), shownAt(backdrop, 8, 7), shownAt(backdrop, 7, 8)]).toEqual([
      '#790000',
      '#000079',
      '#000079',
    ]);
    expect(shownAt(tree.picture('LCR.MNI.png'), 1, 0)).toBe('#20cbcb');
  });

  test('take the colours of a new picture', async () => {
    const tree = await decoded({ 'HINTS.MNI': pictureFile() });
    tree.set(
      'HINTS.MNI.png',
      trueColour(320, 200, (x) => (x < 9 ? [0, 0, 255, 255] : [255, 0, 255, 255])),
    );
    const picture = (await tree.rebuilt()).picture('HINTS.MNI.png');
    expect([shownAt(picture, 8, 0), shownAt(picture, 9, 0)]).toEqual(['#0000ff', '#ff00ff']);
  });

  test('are told by name, or by size and ending', () => {
    const files = {
      'NEW.MNI': pictureFile(),
      'SKY.MNI': backdropFile(),
      'ZONE.MNI': tileSetFile(),
      'DROP2.MNI': zeros(9),
    };
    expect(Object.fromEntries(identify(fileSet(files)).map(({ name, format }) => [name, format]))).toEqual({
      'NEW.MNI': 'duke2/picture',
      'SKY.MNI': 'duke2/tile-screen',
      'ZONE.MNI': 'duke2/tile-set',
      'DROP2.MNI': 'duke2/tile-screen',
    });
  });
});

describe('a tile set', () => {
  const open = () => decoded({ 'CZONE1.MNI': tileSetFile() });

  test('is a sheet of solid and then masked tiles, with named attributes', async () => {
    const tree = await open();
    const sheet = tree.picture('CZONE1.MNI.png');
    expect([sheet.width, sheet.height]).toEqual([320, 232]);
    expect([shownAt(sheet, 0, 0), shownAt(sheet, 48, 0), shownAt(sheet, 3, 200), shownAt(sheet, 4, 200)]).toEqual([
      '#000000',
      '#f3693c',
      CLEAR,
      '#3c3c3c',
    ]);
    expect(tree.json('CZONE1.MNI.json').attributes).toEqual({
      1: ['stopsFalling', 'stopsRising', 'stopsMovingLeft', 'stopsMovingRight'],
      2: ['animated', 'slowAnimation', 0x8000],
      3: ['inFrontOfActors'],
      1001: ['ladder'],
    });
    expect((await tree.withoutSource().encode())['CZONE1.MNI'].equals(tileSetFile())).toBe(true);
  });

  test('has zeros under a pixel that an edit makes transparent', async () => {
    const tree = await open();
    const sheet = toRgba(tree.picture('CZONE1.MNI.png'));
    sheet.rgba[(200 * 320 + 7) * 4 + 3] = 0;
    const files = await tree.set('CZONE1.MNI.png', encodePng(sheet)).encode();
    expect(files['CZONE1.MNI'].equals(patched(tileSetFile(), 35600, 0xf1, 0xfe))).toBe(true);
  });

  test('refuses a transparent solid tile, and attributes of no tile', async () => {
    const clear = (await open()).editPicture('CZONE1.MNI.png', ({ pixels }) => pixels.fill(16, 325, 326));
    expect(await clear.encodeDiagnostics()).toMatchObject([
      { file: 'CZONE1.MNI.png', message: expect.stringContaining('(5, 1)') },
    ]);
    const stray = (await open()).editJson('CZONE1.MNI.json', ({ attributes }) =>
      Object.assign(attributes, { 1160: [] }),
    );
    expect(await stray.encodeDiagnostics()).toMatchObject([{ message: expect.stringContaining('0 to 1159') }]);
  });
});

describe('actors', () => {
  const FIRST = 'ACTORS.MNI/000-hoverRobot/frame-00.png';
  const open = (files = actorFiles()) => decoded({ ...files, 'MESSAGE.MNI': pictureFile() });

  test('have a PNG a frame, hot spots and a draw order', async () => {
    const tree = await open();
    expect(tree.json('ACTORS.MNI.json').actors[0]).toMatchObject({
      name: 'hoverRobot',
      drawOrder: -1,
      frames: [
        { x: 0, y: 0 },
        { x: -1, y: 1 },
      ],
    });
    const duke = tree.picture('ACTORS.MNI/006-dukeFacingRight/frame-00.png');
    expect([4, 12, 132, 140].map((at) => duke.pixels[at])).toEqual([12, 13, 14, 15]);
    const letter = tree.picture('ACTORS.MNI/029-menuFont/frame-00.png');
    expect([1, 2, 4].map((x) => shownAt(letter, x, 15))).toEqual([CLEAR, '#ffffff', '#000000']);
    const gif = new GifReader(tree.bytes('ACTORS.MNI/000-hoverRobot.gif'));
    expect([gif.frameInfo(0), gif.frameInfo(1)]).toMatchObject([
      { x: 8, y: 0 },
      { x: 0, y: 8 },
    ]);
  });

  test('of the menus take the palette of MESSAGE.MNI, or say that it is missing', async () => {
    const colourOf = (tree) => coloursOf(tree.picture('ACTORS.MNI/030-mainMenuCaption/frame-00.png').palette)[3];
    expect(colourOf(await open())).toBe('#2cf300');
    const without = await decoded(actorFiles());
    expect(colourOf(without)).toBe('#b6b6b6');
    expect(without.manifest.diagnostics).toMatchObject([
      { code: 'missing-sibling', message: expect.stringContaining('MESSAGE.MNI') },
    ]);
  });

  test('may have a frame change size, be added and be removed', async () => {
    const tree = await open(actorFiles(7));
    tree.set(
      FIRST,
      trueColour(16, 8, (x) => [60, 60, 60, x % 8 < 4 ? 0 : 255]),
    );
    tree.editJson('ACTORS.MNI.json', (model) => {
      model.actors[0].frames.pop();
      model.actors[1].frames.push({ ...model.actors[0].frames[0], x: 5, picture: { file: FIRST } });
      model.trailingJunk = undefined;
    });
    const files = await tree.encode();
    const frames = { 0: [[0, 0, 1, 2, 0]], 1: [[5, 0, 1, 2, 80]], 6: [[-1, 0, 2, 2, 160]] };
    expect(files['ACTRINFO.MNI']).toEqual(actorTableFile(frames, 7));
    expect(files['ACTORS.MNI']).toEqual(bytes(Array(32).fill([0xf0, 0x0f, 0, 0, 0]), [12, 13, 14, 15].map(maskedTile)));
  });

  test('refuse a frame that is not whole tiles', async () => {
    const tree = (await open()).set(
      FIRST,
      trueColour(12, 8, () => [0, 0, 0, 0]),
    );
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { code: 'picture-size', file: FIRST, message: expect.stringContaining('12x8') },
    ]);
  });

  const large = (colour) => bytes(Array(1000).fill(maskedTile(colour)));

  test.each([
    ['starts a new block of 64 KiB', 65536, bytes(large(2).subarray(0, 25535), 0x77)],
    ['crosses a block, as other tools have it', 40000, zeros(0)],
  ])('come back from the model where a frame %s', async (_, offset, gap) => {
    const table = actorTableFile(
      {
        0: [
          [0, 0, 25, 40, 0],
          [0, 0, 25, 40, offset],
        ],
      },
      2,
    );
    const tree = await decoded(
      { 'ACTRINFO.MNI': table, 'ACTORS.MNI': bytes(large(1), gap, large(2)) },
      { previews: false },
    );
    expect(tree.codes).toEqual([]);
    expect(tree.json('ACTORS.MNI.json').actors[0].frames[1].gapJunk).toBe(gap.length > 0 ? '77' : undefined);
    expect((await tree.withoutSource().encode())['ACTRINFO.MNI']).toEqual(table);
  });

  test('in a loose file take their table from the archive, and must then keep to it', async () => {
    const loose = patched(actorFiles()['ACTORS.MNI'], 0, maskedTile(9));
    const tree = await open({ 'NUKEM2.CMP': archiveFile(actorFiles()), 'ACTORS.MNI': loose });
    expect(tree.picture(FIRST).pixels[4]).toBe(9);
    const files = await tree.editPicture(FIRST, ({ pixels }) => pixels.fill(8, 7, 8)).encode();
    expect(files['ACTORS.MNI']).toEqual(patched(loose, 1, 0xfe));
    expect(files['ACTRINFO.MNI']).toBeUndefined();
    tree.editJson('ACTORS.MNI.json', ({ actors }) => Object.assign(actors[0].frames[0], { x: 1 }));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { message: expect.stringContaining('without ACTRINFO.MNI') },
    ]);
  });

  test('past the end of their file are an error, and nothing is lost', async () => {
    const files = { ...actorFiles(), 'ACTORS.MNI': actorFiles()['ACTORS.MNI'].subarray(0, 200) };
    const tree = await open(files);
    expect(tree.manifest.diagnostics).toMatchObject([{ code: 'damaged', offset: 120 }]);
    expect(await tree.encode()).toMatchObject(files);
  });
});
