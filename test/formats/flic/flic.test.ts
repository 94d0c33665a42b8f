import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { GifReader } from 'omggif';
import { describe, expect, test } from 'vitest';
import { encodePng, toRgba } from '../../../src/media/index.js';
import { filled, hex, le16, patched, seededRandom } from '../../support/bytes.js';
import { scratchFolder } from '../../support/command.js';
import { corpusFile, describeWith } from '../../support/needs.js';
import { decoded } from '../../support/trees.js';
import { chunk, flcFile, fliFile, frame, movie, PALETTE, WHOLE } from './fixtures.js';

const framePaths = (tree, name) => tree.json(`${name}.json`).frames.map(({ file }) => file);
const picturesOf = (tree, name) => framePaths(tree, name).map((path) => tree.picture(path));
const pixelsOf = (tree, name) => picturesOf(tree, name).map(({ pixels }) => Buffer.from(pixels));

function gifDelays(tree, name) {
  const gif = new GifReader(tree.bytes(`${name}.gif`));
  return Array.from({ length: gif.numFrames() }, (_, at) => gif.frameInfo(at).delay);
}

/** Each frame changes stretches of the one before to noise or to one colour, near together or far apart. */
function randomFrames(random, size, count) {
  const pixels = Buffer.alloc(size);
  return Array.from({ length: count }, () => {
    const [gap, longest] = [[2, 9, 700][random(3)], [3, 12, 400][random(3)]];
    for (let at = random(gap); at < size; at += random(gap)) {
      const colour = random(2) ? random(4) : undefined;
      for (const end = Math.min(size, at + 1 + random(longest)); at < end; at++) pixels[at] = colour ?? random(256);
    }
    return Buffer.from(pixels);
  });
}

const RAINBOW = chunk(
  11,
  le16(1),
  0,
  0,
  filled(768, (at) => (at % 3 ? at / 12 : (at / 3) % 64)),
);

const rawMovie = (width, height, frames) =>
  movie({ width, height }, ...frames.map((pixels, at) => frame(...(at ? [] : [RAINBOW]), chunk(16, pixels))));

describe('decoding', () => {
  test('paints every chunk of an FLI over the frame before', async () => {
    const tree = await decoded({ 'A.FLI': fliFile() });
    expect(pixelsOf(tree, 'A.FLI')).toEqual([
      hex('010101010101 020500000000 010205010205'),
      hex('010101010101 020100000202 010205010205'),
      hex('010101020202 050505000000 010205010205'),
      Buffer.alloc(18),
    ]);
    const { colours, frames, ringFrame } = tree.json('A.FLI.json');
    expect(colours.slice(0, 6)).toEqual(['#000000', '#ff0000', '#00ff00', '#000000', '#000000', '#0000ff']);
    expect(frames.map((each) => each.colours?.[1])).toEqual([undefined, undefined, '#828282', undefined]);
    expect(ringFrame).toBe(true);
    expect(gifDelays(tree, 'A.FLI')).toEqual([10, 10, 10, 10]);
  });

  test('reads the palette and the word deltas of an FLC, under any name', async () => {
    const tree = await decoded({ movie: flcFile() });
    expect(pixelsOf(tree, 'movie')[1]).toEqual(hex('0102030101 0101010101 0002000203'));
    expect(tree.json('movie.json')).toMatchObject({ variant: 'flc', colourBits: 8, ringFrame: false });
    expect(tree.json('movie.json').colours[1]).toBe('#ff0102');
    expect(gifDelays(tree, 'movie')).toEqual([4, 4]);
  });

  test('times a movie of Duke Nukem II as that game does', async () => {
    expect(gifDelays(await decoded({ 'nukem2.f2': fliFile() }), 'nukem2.f2')).toEqual([25, 25, 25, 25]);
  });

  test.each([
    ['a packet runs past the end of row 0', movie({}, frame(chunk(15, hex('01 07 01'))))],
    ['the chunk ends in the middle of row 1', movie({}, frame(chunk(15, hex('01 06 01 01 fa 01'))))],
    ['a packet runs past the end of row 2', movie({}, frame(chunk(12, le16(2, 1), hex('01 05 fe 01'))))],
    ['row 3 is changed, and the movie has 3 rows', movie({}, frame(chunk(12, le16(2, 2), 0, 0)))],
    ['row 4 is changed', movie({}, frame(chunk(7, le16(1, -4, 0))))],
    ['colour 256 is set', movie({}, frame(chunk(11, le16(1), 255, 2)))],
    ['a frame should start here', movie({ count: 2 }, frame(PALETTE, WHOLE))],
    ['a chunk cannot be 0 bytes long', patched(fliFile(), 144, 0)],
    ['cleared more than 4 times', movie({}, frame(...Array(5).fill(chunk(13))))],
    ['16 bits a pixel', movie({ depth: 16 }, frame())],
    ['more than the limit', movie({ width: 9000, height: 9000, count: 9 }, frame())],
  ])('says that %s', async (message, file) => {
    const { diagnostics } = (await decoded({ 'A.FLI': file, 'GOOD.FLI': fliFile() })).manifest;
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message), offset: expect.any(Number) }]);
  });
});

describe('encoding', () => {
  test('stores only what changed, and one empty row where nothing did', async () => {
    const frames = [
      hex('010101010203 000000000000'),
      hex('010101010203 000700000000'),
      hex('010101010203 000700000000'),
    ];
    const { 'A.FLI': file } = await (await decoded({ 'A.FLI': rawMovie(6, 2, frames) })).withoutSource().encode();
    expect(file).toEqual(
      movie(
        { height: 2 },
        frame(RAINBOW, chunk(15, hex('02 04 01 fe 02 03 | 01 06 00'))),
        frame(chunk(12, le16(1, 1), hex('01 01 01 07'))),
        frame(chunk(12, le16(0, 1), 0)),
      ),
    );
  });

  test.each([1, 7, 320, 2000])('gives back any frames %i pixels wide', async (width) => {
    const frames = randomFrames(seededRandom(width), width * 4, 30);
    const tree = await decoded({ 'A.FLI': rawMovie(width, 4, frames) }, { previews: false });
    expect(pixelsOf(await tree.withoutSource().rebuilt(), 'A.FLI')).toEqual(frames);
  });

  test('takes frames that are added, removed and reordered', async () => {
    const tree = await decoded({ 'A.FLI': fliFile() });
    const [first, second] = pixelsOf(tree, 'A.FLI');
    tree.set('new.png', encodePng(toRgba({ ...tree.picture('A.FLI/frame-000.png'), pixels: Buffer.alloc(18, 5) })));
    tree.editJson('A.FLI.json', (model) => {
      model.frames = [model.frames[1], { file: 'new.png' }, model.frames[0]];
    });
    expect(pixelsOf(await tree.rebuilt(), 'A.FLI')).toEqual([second, Buffer.alloc(18, 5), first]);
  });

  test('ends with a frame that leads back to an edited first frame', async () => {
    const tree = await decoded({ 'A.FLI': fliFile() });
    const { 'A.FLI': file } = await tree
      .editPicture('A.FLI/frame-000.png', ({ pixels }) => pixels.fill(2, 0, 3))
      .encode();
    const pictures = picturesOf(await decoded({ 'A.FLI': patched(file, 6, 5) }), 'A.FLI');
    expect([...pictures[4].pixels.subarray(0, 4)]).toEqual([2, 2, 2, 1]);
    expect(pictures[4]).toEqual(pictures[0]);
  });

  test('points the header of an FLC at its first two frames', async () => {
    const { 'A.FLC': file } = await (await decoded({ 'A.FLC': flcFile() })).withoutSource().encode();
    expect([file.readUInt32LE(80), file.readUInt32LE(84)]).toEqual([128, 128 + file.readUInt32LE(128)]);
  });

  test('refuses a frame of another size', async () => {
    const tree = await decoded({ 'A.FLI': fliFile() });
    tree.editPicture('A.FLI/frame-001.png', (image) => Object.assign(image, { width: 3, height: 6 }));
    expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'picture-size', file: 'A.FLI/frame-001.png' }]);
  });
});

async function expectFfmpegToPlay(tree, name) {
  const path = join(scratchFolder(await tree.encode()), name);
  const flags = ['-v', 'error', '-f', 'flic', '-i', path, '-vsync', '0', '-f', 'rawvideo', '-pix_fmt', 'rgba', '-'];
  const played = execFileSync('ffmpeg', flags, { maxBuffer: 2 ** 26 });
  const pictures = picturesOf(tree, name);
  const shown = tree.json(`${name}.json`).ringFrame ? [...pictures, pictures[0]] : pictures;
  expect(played.equals(Buffer.concat(shown.map((picture) => toRgba(picture).rgba)))).toBe(true);
}

describeWith('ffmpeg', 'ffmpeg', () => {
  test('plays an edited movie to the edited pixels', async () => {
    const tree = await decoded({ 'A.FLI': rawMovie(320, 20, randomFrames(seededRandom(1), 6400, 12)) });
    tree.editPicture('A.FLI/frame-003.png', ({ pixels }) => pixels.fill(200, 1000, 3000));
    await expectFfmpegToPlay(tree, 'A.FLI');
  });

  test('plays an edited FLC, and a movie whose palette changes', async () => {
    for (const [name, file] of Object.entries({ 'A.FLC': flcFile(), 'A.FLI': fliFile() })) {
      const tree = await decoded({ [name]: file });
      await expectFfmpegToPlay(
        tree.editPicture(`${name}/frame-001.png`, ({ pixels }) => pixels.fill(2, 3, 9)),
        name,
      );
    }
  });
});

describeWith(['ffmpeg', 'corpus'], 'ffmpeg, on a real movie', () => {
  test('plays it to the edited pixels', async () => {
    const tree = await decoded({ 'NUKEM2.F2': corpusFile('duke2/shareware/NUKEM2.F2') }, { previews: false });
    tree.editPicture('NUKEM2.F2/frame-000.png', ({ pixels }) => pixels.fill(9, 20_000, 30_000));
    await expectFfmpegToPlay(tree, 'NUKEM2.F2');
  });
});
