import { array, convert, described, exactly, integer, union } from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import { colourAt, hexColour, type Palette, type VgaColour, vgaPalette } from '../../media/index.js';

// The game fades a palette in by sixteenths and stops at the fifteenth, so stored channels run from 0 to 68.
const shown = (stored: number) => (stored * 15) >> 4;
const storedFor = (sixBits: number) => Math.ceil((sixBits * 16) / 15);

export const BRIGHTEST = 68;

const paletteOfStored = (channels: ArrayLike<number>): Palette => vgaPalette(Array.from(channels, shown));

const channelsOf = (colour: VgaColour) =>
  typeof colour === 'string'
    ? Array.from(Buffer.from(colour.slice(1), 'hex'), (channel) => storedFor(channel >> 2))
    : colour;

const colour = convert<number[], VgaColour>(
  array(u8, 3),
  described(
    `As the screen shows it; or the three stored values, 0 to ${BRIGHTEST}, where others would look the same.`,
    union(hexColour, exactly(3, integer(0, 255))),
  ),
  (channels) =>
    channels.every((stored) => stored <= BRIGHTEST && storedFor(shown(stored)) === stored)
      ? colourAt(paletteOfStored(channels), 0)
      : channels,
  channelsOf,
);

export const sixteenColours = array(colour, 16);

export const paletteOfColours = (colours: readonly VgaColour[]) => paletteOfStored(colours.flatMap(channelsOf));

/** The palette of levels, which is in the executable. GAMEPAL.PAL differs from it in three colours. */
export const GAME_PALETTE = paletteOfStored(
  [
    [0, 0, 0, 16, 16, 16, 32, 32, 32, 48, 48, 48],
    [32, 0, 0, 48, 0, 0, 64, 28, 16, 64, 64, 0],
    [0, 16, 0, 0, 0, 32, 0, 0, 48, 0, 0, 64],
    [0, 32, 0, 0, 48, 0, 32, 16, 0, 64, 64, 64],
  ].flat(),
);

/** The reds of the closing teaser, also in the executable. */
export const TEASER_PALETTE = paletteOfStored(
  [0, 26, 29, 31, 34, 37, 40, 43, 46, 50, 52, 55, 58, 61, 64, 57].flatMap((red) => [red, 0, 0]),
);
