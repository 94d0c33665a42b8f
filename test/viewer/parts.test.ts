// The viewer's modules that need no browser.
import { describe, expect, test } from 'vitest';
import { encodeGif, encodePng, toRgba } from '../../src/media/index.js';
import { canRender } from '../../src/tree/render-music.js';
import { titleOf } from '../../src/viewer/catalogue/catalogue.js';
import { Findings } from '../../src/viewer/catalogue/findings.js';
import { pictureFor, terminalPictures } from '../../src/viewer/catalogue/terminal-pictures.js';
import { viewsOf, viewWishedFor, wishesFor } from '../../src/viewer/catalogue/views.js';
import { embedCodes } from '../../src/viewer/detail/embed-code.js';
import { paletteOf } from '../../src/viewer/detail/picture-palette.js';
import { opening } from '../../src/viewer/views/camera.js';
import { GifFrames } from '../../src/viewer/views/gif-frames.js';
import { runsOn } from '../../src/viewer/views/terminal-pages.js';
import { readWave } from '../../src/viewer/views/wave.js';
import { bytes, hex, le16, le32 } from '../support/bytes.js';
import { SAMPLES } from '../support/samples.js';
import { decoded } from '../support/trees.js';

const image = (palette, ...pixels) => ({ width: 2, height: 2, palette, pixels: Uint8Array.from(pixels) });
const SEE_THROUGH = hex('00000000 ff0000ff 0000ffff');
const OPAQUE = hex('000000ff ff0000ff 0000ffff');

describe('views', () => {
  test.each(SAMPLES)(
    '$title: every file that a browser can show is in a view, which can be embedded',
    async ({ files }) => {
      const { manifest } = await decoded(files);
      for (const asset of manifest.assets) {
        const views = viewsOf(asset, canRender(asset.format));
        const shown = views.flatMap(({ file, files = [], scalable }) => [file, ...files, scalable]);
        const reached = shown.flatMap((file) => [file?.path, file?.markers]);
        expect(asset.files.filter(({ path, type }) => type !== 'audio/midi' && !reached.includes(path))).toEqual([]);
        expect(new Set(views.map(({ label }) => label)).size).toBe(views.length);
        expect(views.some(({ type }) => type === 'synthesised')).toBe(canRender(asset.format));
        expect(views.map((view) => viewWishedFor(views, new URLSearchParams(wishesFor(view))))).toEqual(views);
      }
    },
  );

  test.each([
    ['LEVELS.DAT/2001-level-1', '2001', '2001-level-1'],
    ['A.GLB/THEME_FX/fm', '', 'THEME_FX fm'],
    ['Shapes/15/sequences/000-idle', 'sequences 000-idle', '000-idle'],
    ['Map/level-00', 'Arrival', 'Arrival'],
  ])('%s named "%s" has the title %s', (id, name, title) => expect(titleOf({ id, name })).toBe(title));
});

test('a finding of both decode and check is listed once, and errors come first', () => {
  const note = { severity: 'note', code: 'a', asset: 'X', message: 'm' };
  const error = { ...note, severity: 'error', code: 'b' };
  expect(new Findings([note, { ...note, input: 'X' }, error]).about('X').map(({ code }) => code)).toEqual(['b', 'a']);
});

describe('embed code', () => {
  const title = '<b>"A"\n[x](y) {{T}} | ~~~~ &';
  const codes = Object.fromEntries(embedCodes({ title, pageUrl: 'P', frameUrl: 'F?a&b', frameHeight: 1 }));

  test.each([
    ['HTML', 'src="F?a&amp;b" title="&#60;b&#62;&#34;A&#34; [x](y) {{T}} | ~~~~ &amp;"'],
    ['Markdown', '[&#60;b&#62;"A" \\[x\\](y) {{T}} \\| \\~\\~\\~\\~ &#38;](P)'],
    [
      'MediaWiki',
      '[P &#60;b&#62;&#34;A&#34; &#91;x&#93;(y) &#123;&#123;T&#125;&#125; &#124; &#126;&#126;&#126;&#126; &#38;]',
    ],
  ])('keeps a name as text in %s', (language, expected) => expect(codes[language]).toContain(expected));
});

test.each([
  ['a sprite, which is cleared', SEE_THROUGH],
  ['a movie, which holds only changes', OPAQUE],
])('the frames of %s come out whole in any order', (_, palette) => {
  const images = [image(palette, 1, 1, 0, 0), image(palette, 1, 0, 0, 0), image(palette, 1, 0, 0, 2)];
  const frames = new GifFrames(encodeGif(images.map((image) => ({ image, milliseconds: 70 }))));
  for (const at of [2, 0, 1, 2, 1]) expect([...frames.pixelsOf(at)]).toEqual([...toRgba(images[at]).rgba]);
  expect(frames.milliseconds(1)).toBe(70);
});

test('a palette is read from a PNG and a GIF, and from nothing else', () => {
  const picture = image(SEE_THROUGH, 0, 1, 2, 0);
  expect(paletteOf(encodePng(picture))).toEqual([
    { rgb: '#000000', isTransparent: true },
    { rgb: '#ff0000', isTransparent: false },
    { rgb: '#0000ff', isTransparent: false },
  ]);
  expect(paletteOf(encodeGif([{ image: picture, milliseconds: 50 }]))[2].rgb).toBe('#0000ff');
  expect([encodePng(toRgba(picture)), bytes('\x89PNG\r\n\x1a\n\xff\xff'), bytes()].flatMap(paletteOf)).toEqual([]);
});

describe('a waveform', () => {
  const wav = (bits, samples) =>
    bytes('RIFF', le32(0), 'WAVEfmt ', le32(16), le16(1, 1), le32(4, 0), le16(0, bits), 'data', le32(999), samples);

  test('has the swing of each stretch, whatever the header claims', () => {
    expect(readWave(wav(8, hex('80 80 40 c0')), 2)).toEqual({
      rate: 4,
      bits: 8,
      channels: 1,
      seconds: 1,
      peaks: [0, 0.5],
    });
    expect(readWave(wav(16, le16(-8192, 8192)), 1).peaks).toEqual([0.25]);
    expect(readWave(wav(8, bytes()), 2).peaks).toEqual([0, 0]);
  });

  test('is left out for other depths and for what is no WAV', () => {
    expect([wav(24, hex('000000')), bytes('RIFF')].map((file) => readWave(file, 2))).toEqual([undefined, undefined]);
  });
});

describe('a terminal', () => {
  test('takes the picture of its own map, in the most colours', () => {
    const pict = (id) => ({
      id,
      name: id.split('/')[1],
      format: 'marathon/pict',
      files: [{ path: id, type: 'image/png' }],
    });
    const assets = ['A/PICT 5', 'B/PICT 5', 'C/PICT 5', 'B/PICT 6', 'B/PICT 10006'].map(pict);
    const pictures = terminalPictures(assets, { id: 'B/level-00/term' });
    expect([5, 6, 7].map((number) => pictureFor(pictures, number))).toEqual(['B/PICT 5', 'B/PICT 10006', undefined]);
  });

  test('joins on a phone only the lines that the game wrapped', () => {
    const lines = ['x'.repeat(70), 'wrapped here', 'a new line', 'y'.repeat(70), ''].map((text) => [{ text }]);
    expect(lines.map((_, at) => runsOn({ type: 'information', lines }, at))).toEqual([true, false, true, false, false]);
  });
});

test('a tall level opens at its foot, and a screen whole', () => {
  const window = { width: 1000, height: 600 };
  expect(opening({ width: 288, height: 4800 }, window)).toEqual({ zoom: 2, x: 212, y: 600 - 9600 - 12 });
  expect(opening({ width: 320, height: 200 }, window)).toEqual({ zoom: 2, x: 180, y: 100 });
});
