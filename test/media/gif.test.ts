import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createImage, EGA_PALETTE, encodeGif, greyPalette, toRgba, withTransparent } from '../../src/media/index.js';
import { filled, seededRandom } from '../support/bytes.js';

const play = async (frames) => {
  const gif = sharp(encodeGif(frames), { animated: true });
  return { ...(await gif.metadata()), rgba: await gif.ensureAlpha().raw().toBuffer() };
};

test('a movie shows its exact colours, though only what changed is stored', async () => {
  const images = [0, 1, 2].map(() => createImage(5, 4, EGA_PALETTE, 6));
  images[1].pixels[7] = 12;
  images[2].pixels[19] = 1;
  const { rgba, delay } = await play(images.map((image) => ({ image, milliseconds: 100 })));
  expect(rgba).toEqual(Buffer.concat(images.map((image) => toRgba(image).rgba)));
  expect(delay).toEqual([100, 100, 100]);
});

test('a sprite is cleared before the next is drawn', async () => {
  const image = createImage(1, 1, withTransparent(EGA_PALETTE, 0), 15);
  const { rgba, width } = await play([0, 1].map((x) => ({ image, x, milliseconds: 50 })));
  expect([width, ...rgba.filter((_, at) => at % 4 === 3)]).toEqual([2, 255, 0, 0, 255]);
});

test('the running time is rounded, and not each frame', async () => {
  const frames = Array.from({ length: 10 }, (_, at) => ({
    image: createImage(1, 1, EGA_PALETTE, at),
    milliseconds: 28,
  }));
  expect((await play(frames)).delay.reduce((sum, each) => sum + each)).toBe(280);
});

test.each([4, 16, 256])('noise of %i colours comes back at every length, past a full code table', async (count) => {
  const random = seededRandom(count);
  const palette = greyPalette(count);
  for (const width of [...Array(40).keys(), 253, 254, 255, 256, 257, 30_000].map((each) => each + 1)) {
    const image = { width, height: 1, palette, pixels: filled(width, () => random(count)) };
    expect((await play([{ image, milliseconds: 100 }])).rgba.equals(toRgba(image).rgba), `${width}`).toBe(true);
  }
});
