import {
  array,
  convert,
  described,
  exactly,
  integer,
  junk,
  readAll,
  record,
  usually,
  type Value,
} from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import {
  EGA_PALETTE,
  encodePng,
  type Palette,
  paletteOf,
  paletteOfVga,
  swatch,
  type VgaColour,
  vgaColour,
  withTransparent,
} from '../../media/index.js';
import { defineFormat, fromRecord } from '../kit.js';

export const COLOUR_COUNT = 16;
export const CGA_COLOURS = paletteOf(['#000000', '#55ffff', '#ff55ff', '#ffffff']);

const DOTS = 4;

/** The four dots that stand for a colour on a screen with fewer, highest bits first. */
function dither(depth: number) {
  const size = (DOTS * depth) / 8;
  const shiftOf = (dot: number) => (DOTS - 1 - dot) * depth;
  return convert(
    array(u8, size),
    exactly(DOTS, integer(0, 2 ** depth - 1)),
    (bytes) => {
      const stored = bytes.reduce((all, byte) => (all << 8) | byte);
      return Array.from({ length: DOTS }, (_, dot) => (stored >> shiftOf(dot)) % 2 ** depth);
    },
    (dots) => {
      const stored = dots.reduce((all, value, dot) => all | (value << shiftOf(dot)), 0);
      return Array.from({ length: size }, (_, at) => (stored >> (8 * (size - 1 - at))) & 255);
    },
  );
}

export const paletteRecord = record(
  {
    pictureCount: described('The palette owns this many pictures, whose ids follow its own.', u8),
    junk: junk(2),
    colourCount: usually(COLOUR_COUNT, u8),
    colours: array(vgaColour, COLOUR_COUNT),
    cgaDithers: described('For each colour, the 2x2 dots that a CGA screen shows.', array(dither(2), COLOUR_COUNT)),
    egaDithers: described('For each colour, the 2x2 dots that an EGA screen shows.', array(dither(4), COLOUR_COUNT)),
  },
  100,
);

export type PaletteModel = Value<typeof paletteRecord>;

/** In a picture, byte 3 is the top of the width, which is never this large. */
export const isPalette = (bytes: Uint8Array) =>
  bytes.length === paletteRecord.size &&
  [4, COLOUR_COUNT].includes(bytes[3]) &&
  (bytes[1] + bytes[2] === 0 || bytes.subarray(4, 52).every((channel) => channel < 64));

export const spriteColours = (colours: readonly VgaColour[]) => withTransparent(paletteOfVga(colours), 0);

export const hasVgaColours = ({ colours }: PaletteModel) => colours.some((colour) => colour !== '#000000');

/** Each dither as the mean of its dots. */
function blend(dithers: readonly number[][], screen: Palette): Palette {
  return Uint8Array.from({ length: dithers.length * 4 }, (_, at) =>
    Math.round(dithers[at >> 2].reduce((sum, dot) => sum + screen[dot * 4 + (at & 3)], 0) / DOTS),
  );
}

/** A palette for the older screens alone is black on VGA, so its dithers stand in. Undefined if they are blank too. */
export function visibleColours(model: PaletteModel): Palette | undefined {
  if (hasVgaColours(model)) return paletteOfVga(model.colours);
  if (model.egaDithers.flat().some(Boolean)) return blend(model.egaDithers, EGA_PALETTE);
  return model.cgaDithers.flat().some(Boolean) ? blend(model.cgaDithers, CGA_COLOURS) : undefined;
}

export const palette = defineFormat<PaletteModel>({
  id: 'pop/palette',
  title: 'Palette of a group of pictures',
  kind: 'palette',
  previews: 'a swatch',
  unverified: 'the order of the dots in the CGA and EGA dithers',
  ...fromRecord(paletteRecord),

  decode(bytes, context) {
    const model = readAll(paletteRecord, bytes);
    context.preview('.swatch.png', () => encodePng(swatch(visibleColours(model) ?? paletteOfVga(model.colours))));
    return model;
  },
});
