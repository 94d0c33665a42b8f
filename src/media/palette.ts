import {
  array,
  type Codec,
  convert,
  described,
  exactly,
  integer,
  memoize,
  type Shape,
  sha256,
  string,
  union,
} from '../binary/index.js';
import { u8 } from '../binary/little-endian.js';

/** Up to 256 colours of red, green, blue and alpha (0 or 255). Never change one: its hash and PNG chunks are cached. */
export type Palette = Uint8Array;

export const colourCount = (palette: Palette) => palette.length / 4;

export const paletteHash = memoize((palette: Palette) => sha256(palette).slice(0, 16));

/** From colours written "#rrggbb" or "#rrggbbaa". */
export const paletteOf = (colours: readonly string[]): Palette =>
  new Uint8Array(Buffer.from(colours.map((colour) => colour.slice(1).padEnd(8, 'f')).join(''), 'hex'));

/** "#rrggbb", with "00" added if it is transparent. */
export function colourAt(rgba: Uint8Array, index: number): string {
  const channels = rgba.subarray(index * 4, index * 4 + (rgba[index * 4 + 3] === 255 ? 3 : 4));
  return `#${Buffer.from(channels).toString('hex')}`;
}

export const coloursOf = (palette: Palette) =>
  Array.from({ length: colourCount(palette) }, (_, index) => colourAt(palette, index));

export function withTransparent(palette: Palette, ...indices: number[]): Palette {
  const copy = Uint8Array.from(palette);
  for (const index of indices) copy[index * 4 + 3] = 0;
  return copy;
}

/** The lowest transparent index, or -1. */
export const transparentIndex = memoize((palette: Palette) => {
  for (let index = 0; index < colourCount(palette); index++) if (palette[index * 4 + 3] === 0) return index;
  return -1;
});

/** The opaque entry that looks most like a colour. */
export function nearestIndex(
  palette: Palette,
  [red, green, blue]: ArrayLike<number> & Iterable<number>,
  legal: (index: number) => boolean = () => true,
): number {
  let [best, bestDistance] = [0, Number.POSITIVE_INFINITY];
  for (let index = 0, at = 0; at < palette.length; index++, at += 4) {
    // The eye is most sensitive to green, and least to blue.
    const distance =
      3 * (palette[at] - red) ** 2 + 4 * (palette[at + 1] - green) ** 2 + 2 * (palette[at + 2] - blue) ** 2;
    if (distance < bestDistance && palette[at + 3] !== 0 && legal(index)) [best, bestDistance] = [index, distance];
  }
  return best;
}

export const widenVga = (channel: number) => ((channel & 63) << 2) | ((channel & 63) >> 4);

/** From triples of 6-bit channels. */
export function vgaPalette(channels: ArrayLike<number>): Palette {
  const palette = new Uint8Array(Math.floor(channels.length / 3) * 4).fill(255);
  for (let at = 0; at < colourCount(palette) * 3; at++) palette[at + Math.floor(at / 3)] = widenVga(channels[at]);
  return palette;
}

export const hexColour: Shape<string> = string({ pattern: '^#[0-9a-fA-F]{6}$' });

/** A 6-bit colour: "#rrggbb", or its three bytes if one is above 63. */
export type VgaColour = string | number[];

export const vgaColour: Codec<VgaColour> = convert<number[], VgaColour>(
  array(u8, 3),
  described('The file holds the upper six bits of each channel.', union(hexColour, exactly(3, integer(0, 255)))),
  (channels) => (channels.some((channel) => channel > 63) ? channels : colourAt(vgaPalette(channels), 0)),
  (colour) => vgaChannels(colour),
);

const vgaChannels = (colour: VgaColour) =>
  typeof colour === 'string' ? Array.from(Buffer.from(colour.slice(1), 'hex'), (channel) => channel >> 2) : colour;

export const paletteOfVga = (colours: readonly VgaColour[]) => vgaPalette(colours.flatMap(vgaChannels));

/** The 16 colours of EGA and of text mode. */
export const EGA_PALETTE = paletteOf(
  '#000000 #0000aa #00aa00 #00aaaa #aa0000 #aa00aa #aa5500 #aaaaaa #555555 #5555ff #55ff55 #55ffff #ff5555 #ff55ff #ffff55 #ffffff'.split(
    ' ',
  ),
);

/** For pictures whose own palette was not given: every index is another grey. */
export const greyPalette = (count = 256): Palette =>
  Uint8Array.from({ length: count * 4 }, (_, at) => (at % 4 === 3 ? 255 : Math.round(((at >> 2) * 255) / (count - 1))));
