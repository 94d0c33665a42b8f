// Pictures as paint programs save them.
import { execFileSync } from 'node:child_process';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { encodePng, toRgba } from '../../src/media/index.js';
import { fighterFile, fontFile, sceneFile } from '../formats/omf/fixtures.js';
import { describeWith } from '../support/needs.js';
import { decoded } from '../support/trees.js';

const GAME = { 'ARENA0.BK': sceneFile(), 'GRAPHCHR.DAT': fontFile(8) };
const BACKGROUND = 'ARENA0.BK/background.png';
const SPRITE = 'ARENA0.BK/animation-06-round/A.png';
const FONT = 'GRAPHCHR.DAT.png';

async function expectSameGame(paths, save) {
  const tree = await decoded(GAME);
  for (const path of paths) tree.set(path, await save(tree.bytes(path)));
  expect(await tree.encodeDiagnostics()).toEqual([]);
  expect(await tree.encode()).toEqual(GAME);
}

function painted(tree, path, ...pixels) {
  const image = toRgba(tree.picture(path));
  for (const [at, colour] of pixels.entries()) image.rgba.set(colour, at * 4);
  return tree.set(path, encodePng(image));
}

test.each([
  ['true colour', (picture) => picture.png()],
  ['16 bits a channel', (picture) => picture.toColourspace('rgb16').png()],
  ['interlaced', (picture) => picture.png({ progressive: true })],
  ['with a colour profile', (picture) => picture.withIccProfile('srgb').png()],
  ['lossless WebP', (picture) => picture.webp({ lossless: true })],
])('%s gives the same game files', (_, save) =>
  expectSameGame([BACKGROUND, SPRITE, FONT], (png) => save(sharp(png)).toBuffer()),
);

test('grey gives the same game files', () =>
  expectSameGame([FONT], (png) => sharp(png).toColourspace('b-w').png().toBuffer()));

test('a reordered palette gives the same game files', async () => {
  const tree = await decoded(GAME);
  tree.editPicture(SPRITE, (image) => {
    image.palette = image.palette.map((_, at, old) => old[(255 - (at >> 2)) * 4 + (at & 3)]);
    image.pixels = image.pixels.map((index) => 255 - index);
  });
  expect(await tree.encode()).toEqual(GAME);
});

describeWith('convert', 'saved by ImageMagick', () => {
  const convert = (flags) => (input) => execFileSync('convert', ['png:-', ...flags.split(' ')], { input });

  test.each(['png8:-', '-interlace PNG png8:-', 'png64:-', 'gif:-', 'bmp:-'])('as %s', (flags) =>
    expectSameGame([BACKGROUND, SPRITE, FONT], convert(flags)),
  );

  test.each(['bmp2:-', '-compress none bmp3:-', '-compress rle bmp3:-', '-type truecolor bmp3:-'])(
    'without alpha, as %s',
    (flags) => expectSameGame([BACKGROUND, FONT], convert(flags)),
  );

  // ImageMagick garbles an interlaced GIF of three or four rows, such as the sprite.
  test('as an interlaced GIF', () => expectSameGame([FONT], convert('-interlace GIF gif:-')));

  test('a BMP takes the place of a PNG that was deleted, and is a warning beside it', async () => {
    const tree = await decoded(GAME);
    tree.set(BACKGROUND.replace('.png', '.bmp'), convert('bmp3:-')(tree.bytes(BACKGROUND)));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { code: 'ignored-picture', file: 'ARENA0.BK/background.bmp' },
    ]);
    tree.files.delete(BACKGROUND);
    expect(await tree.encode()).toEqual(GAME);
  });
});

describe('colours outside the palette', () => {
  const strays = async () =>
    painted(await decoded(GAME), SPRITE, [1, 2, 37, 255], [0xd3, 0xa2, 0x24, 200], [9, 9, 9, 20]);

  test('are an error that lists them with their coordinates', async () => {
    const message = expect.stringMatching(/3 pixels.*#010225 at \(0, 0\), half-transparent #d3a224c8 at \(1, 0\)/);
    expect(await (await strays()).encodeDiagnostics()).toMatchObject([{ code: 'off-palette', file: SPRITE, message }]);
  });

  test('become the nearest when asked', async () => {
    const tree = await strays();
    expect(await tree.encodeDiagnostics({ quantize: true })).toMatchObject([{ code: 'quantized', severity: 'note' }]);
    expect([...(await tree.rebuilt({ quantize: true })).picture(SPRITE).pixels.subarray(0, 3)]).toEqual([1, 0xb4, 0]);
  });
});

test('a sprite that was saved without its transparency is a warning', async () => {
  const tree = await decoded({ 'FIGHTR2.AF': fighterFile() });
  const path = 'FIGHTR2.AF/move-11-idle/A.png';
  tree.set(path, await sharp(tree.bytes(path)).removeAlpha().png().toBuffer());
  expect(await tree.encodeDiagnostics()).toContainEqual(
    expect.objectContaining({ code: 'transparency-lost', file: path }),
  );
});

describe('a colour that the palette repeats', () => {
  const PAINT = 'FIGHTR2.AF/move-11-idle/B.png';

  test('keeps its index where the pixel is unchanged', async () => {
    const tree = painted(await decoded({ 'FIGHTR2.AF': fighterFile() }), PAINT, [255, 0, 0, 255]);
    expect([...(await tree.rebuilt()).picture(PAINT).pixels]).toEqual([0xb7, 0x15]);
  });

  test('takes the lowest index, with a warning, where that is not known', async () => {
    const tree = painted(await decoded({ 'FIGHTR2.AF': fighterFile() }), PAINT).withoutSource();
    expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'ambiguous-colour', severity: 'warning' }]);
    expect([...(await tree.rebuilt()).picture(PAINT).pixels]).toEqual([0x05, 0x05]);
  });
});

test('a PNG keeps its indices after the palette was edited, in true colour too', async () => {
  const tree = (await decoded(GAME)).editJson('ARENA0.BK.json', ({ palettes }) =>
    palettes[0].colours.splice(0xb4, 1, '#ff0000'),
  );
  for (const edited of [tree, painted(tree.copy(), SPRITE)])
    expect((await edited.rebuilt()).picture(SPRITE).pixels[1]).toBe(0xb4);
});

test('a picture of the wrong size, or past the limit, is refused', async () => {
  const tree = (await decoded(GAME)).set(
    FONT,
    await sharp({ create: { width: 99, height: 99, channels: 3, background: 'black' } })
      .png()
      .toBuffer(),
  );
  expect(await tree.encodeDiagnostics()).toMatchObject([
    { code: 'picture-size', message: 'the picture is 99x99; it must be 128x112' },
  ]);
  expect(await tree.encodeDiagnostics({ limits: { maxPixels: 5000 } })).toMatchObject([
    { message: expect.stringContaining('5000 pixels') },
  ]);
});
