import { attempt, memoize } from '../../binary/index.js';
import { type Palette, paletteOfVga, vgaPalette } from '../../media/index.js';
import { type DecodeContext, missingSibling, type SiblingTest } from '../kit.js';
import { readScene } from './scene-layout.js';

const GREY_RAMP = [0, 2, 5, 8, 12, 15, 18, 21, 24, 28, 31, 34, 37, 40, 43, 47];

/** Entries 160 to 255 as the arenas have them, six bits a channel. */
const COMMON_COLOURS = `
  000800 000f00 001700 001f00 002700 002f00 003700 003f00 000008 00000f 000017 00001f 000027 00002f 000037 00003f
  080000 0f0000 170000 1f0000 270000 2f0000 370000 3f0000 080008 0f000f 160017 1c001f 220027 27002f 2c0037 30003f
  131516 181b1c 1d2122 232728 282c2d 2d3233 323839 373e3f 080800 0f0f00 171602 1f1d04 272308 2f2a0d 373012 3f3719
  030303 060606 0b0b0b 0f0f0f 131313 171717 1b1b1b 1f1f1f 232323 272727 2b2b2b 2f2f2f 333333 373737 3b3b3b 3f3f3f
  001117 02171c 061d22 0c2428 122b2d 1a3133 233839 2e3f3f 130e09 19130c 201810 271d13 2e2217 35271b 382e23 3e3a2f
  3f0f00 3f1b00 3f2700 3f3300 000001 000005 3f0e1b 001a00 18252e 160a19 001a00 18252e 160a19 003f3f 3f3020 3f3f3f`;

const FIRST_COMMON = 160;

/** What all arenas agree on. Their own colours, which differ, are greys here. */
export const STOCK_PALETTE = vgaPalette([
  ...Array.from({ length: FIRST_COMMON * 3 }, (_, at) => GREY_RAMP[Math.floor(at / 3) % 16]),
  ...Buffer.from(COMMON_COLOURS.replace(/\s/g, ''), 'hex'),
]);

const arenaPaletteIn = memoize((bytes: Uint8Array) => {
  const scene = attempt(() => readScene(bytes));
  const [first] = scene && `${scene.header.sceneKind}`.startsWith('arena') ? scene.footer.palettes : [];
  return first && paletteOfVga(first.colours);
});

const isArena: SiblingTest = ({ name, bytes }) => /\.bk$/i.test(name) && arenaPaletteIn(bytes) !== undefined;

/** The palette of the nearest arena: robots and portraits have none of their own. Menus repaint too much of theirs. */
export function arenaPalette(context: DecodeContext): Palette {
  const arena = context.siblings.nearest(isArena);
  const palette = arena && arenaPaletteIn(arena.bytes);
  if (palette) return palette;
  context.report(missingSibling, 'no arena such as ARENA0.BK was given, so the colours that all arenas share are used');
  return STOCK_PALETTE;
}

/** Arenas mark the start of the second and third paint ramp in green, which the game paints over. */
export function withGreyPaint(palette: Palette): Palette {
  const copy = Uint8Array.from(palette);
  for (const index of [16, 32]) copy.fill(0, index * 4, index * 4 + 3);
  return copy;
}
