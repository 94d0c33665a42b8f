import { GifReader } from 'omggif';
import { describe, expect, test } from 'vitest';
import { ByteReader, ByteWriter } from '../../../src/binary/index.js';
import { paintFrame, writeFrame } from '../../../src/formats/raptor/movie-frames.js';
import { readSprite } from '../../../src/formats/raptor/picture-layout.js';
import { encodePng } from '../../../src/media/index.js';
import { le32, patched, seededRandom, zeros } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { glbFile, paletteFile, pictureArchive, spriteFile } from './fixtures.js';

const art = await decoded(pictureArchive());
const alphas = ({ pixels, palette }) => Array.from(pixels, (index) => palette[index * 4 + 3]);

describe('pictures', () => {
  test('a flat one is opaque at index 0, and a logo has its own palette', () => {
    const title = art.picture('ART.GLB/TITLE_PIC.png');
    expect([title.width, [...title.pixels], alphas(title)[0]]).toEqual([3, [0, 1, 2, 3, 4, 255], 255]);
    expect([...art.picture('ART.GLB/APOGEE_PIC.png').palette.subarray(4, 8)]).toEqual([4, 0, 255, 255]);
  });

  test('a sprite is transparent outside its runs', () => {
    const sprite = art.picture('ART.GLB/DRONE_PIC/00.png');
    expect([...sprite.pixels]).toEqual([0, 0, 0, 0, 0, 7, 8, 0, 9, 0, 0, 10, 0, 0, 0, 0]);
    expect(alphas(sprite).slice(4, 8)).toEqual([0, 255, 255, 0]);
  });

  test('a sprite that draws index 0 takes another index for transparent', async () => {
    const files = {
      'A.GLB': glbFile([
        ['PALETTE_DAT', paletteFile()],
        ['S_PIC', spriteFile(0)],
      ]),
    };
    const tree = await decoded(files);
    expect(alphas(tree.picture('A.GLB/S_PIC.png')).slice(4, 8)).toEqual([0, 255, 255, 0]);
    expect(await tree.withoutSource().encode()).toEqual(files);
  });

  test('a run outside its sprite is damage', () => {
    expect(() => readSprite(patched(spriteFile(), 20, le32(3)))).toThrow(
      'a run of 2 pixels at (3, 1) leaves the 4x4 sprite',
    );
  });

  test('one wider than the screen is refused', async () => {
    const tree = art.copy().set('ART.GLB/TITLE_PIC.png', encodePng({ width: 321, height: 1, rgba: zeros(1284) }));
    expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'picture-size', file: 'ART.GLB/TITLE_PIC.png' }]);
  });

  test('a font has a PNG of shades for each glyph', () => {
    expect(art.json('ART.GLB/TINY_FNT.json').glyphs.map(({ character }) => character)).toEqual(['A', 'é']);
    const { width, pixels } = art.picture('ART.GLB/TINY_FNT/065.png');
    expect([width, [...pixels]]).toEqual([3, [1, 0, 2, 3, 4, 0]]);
  });
});

describe('a movie', () => {
  const frame = (tree, at) => tree.picture(`ART.GLB/CHASE_AGX/frame-00${at}.png`).pixels;

  test('shows the whole screen in each frame, timed as in the game', () => {
    expect([...frame(art, 2).subarray(0, 3), ...frame(art, 2).subarray(318, 323)]).toEqual([9, 0, 5, 1, 2, 5, 4, 5]);
    const gif = new GifReader(art.bytes('ART.GLB/CHASE_AGX.gif'));
    expect([0, 1, 2].map((at) => gif.frameInfo(at).delay)).toEqual([11, 12, 11]);
  });

  test('leaves the next frame as it was when one is edited', async () => {
    const edited = art
      .copy()
      .editPicture('ART.GLB/CHASE_AGX/frame-000.png', ({ pixels }) => pixels.fill(77, 5000, 5100));
    const rebuilt = await edited.rebuilt();
    for (const at of [0, 1, 2]) expect(Buffer.compare(frame(rebuilt, at), frame(edited, at))).toBe(0);
  });

  test('paints any change, whatever runs the model lists', () => {
    const random = seededRandom(3);
    for (let round = 0; round < 20; round++) {
      const [screen, wanted] = [new Uint8Array(64000), new Uint8Array(64000)];
      for (let dot = 0; dot < round * 500; dot++) wanted[random(64000)] = random(256);
      const writer = new ByteWriter();
      writeFrame(
        writer,
        screen,
        wanted,
        Array.from({ length: round }, (_, at) => random(at % 2 ? 3000 : 65536)),
      );
      paintFrame(new ByteReader(writer.finish()), screen);
      expect(Buffer.compare(screen, wanted)).toBe(0);
    }
  });
});

describe('previews', () => {
  test('a level is drawn from its tiles, and again with each enemy centred on its cell', () => {
    const { width, height, pixels } = art.picture('ART.GLB/MAP1G1_MAP.png');
    expect([width, height, pixels[0], pixels[32], pixels[288 + 1], pixels[32 * 288]]).toEqual([
      288, 4800, 20, 21, 200, 21,
    ]);
    const { markers } = art.json('ART.GLB/MAP1G1_MAP.enemies.markers.json');
    expect(markers[2]).toEqual({
      x: 78,
      y: 334,
      width: 4,
      height: 4,
      label: 'Enemy 2: type 0 (DRONE_PIC), skill elite',
    });
    const at = 335 * 288 + 79;
    expect([pixels[at], art.picture('ART.GLB/MAP1G1_MAP.enemies.png').pixels[at]]).toEqual([20, 7]);
  });

  test('a tile bank has a sheet', () => {
    const { width, pixels } = art.picture('ART.GLB/tiles-1.png');
    expect([width, pixels[0], pixels[32], pixels[64]]).toEqual([640, 20, 21, 0]);
  });
});
