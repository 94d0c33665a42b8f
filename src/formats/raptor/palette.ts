import { array, memoize, readAll, record } from '../../binary/index.js';
import {
  encodePng,
  greyPalette,
  type Palette,
  paletteOfVga,
  swatch,
  vgaColour,
  vgaPalette,
} from '../../media/index.js';
import {
  type DecodeContext,
  defineFormat,
  defineKey,
  type EncodeContext,
  fromRecord,
  likely,
  missingSibling,
  type Siblings,
} from '../kit.js';

export const MAIN_PALETTE = 'PALETTE_DAT';

const OWN_PALETTES = new Map([
  ['APOGEE_PIC', 'POGPAL_DAT'],
  ['CYGNUS_PIC', 'CYGPAL_DAT'],
  ['TAIWARN_PIC', 'TAIPAL_DAT'],
]);

const layout = record({ colours: array(vgaColour, 256) });

export const palette = defineFormat({
  id: 'raptor/palette',
  title: 'Palette (_DAT)',
  kind: 'palette',
  previews: 'a swatch',
  identify: ({ name, bytes }) =>
    /_dat$/i.test(name) && bytes.length === layout.size ? likely('it ends in _DAT and has 256 colours') : undefined,
  ...fromRecord(layout),
  decode(bytes, context) {
    const model = readAll(layout, bytes);
    context.preview('.png', () => encodePng(swatch(parsed(bytes))));
    return model;
  },
});

export const paletteNameFor = (member: string) => OWN_PALETTES.get(member.toUpperCase()) ?? MAIN_PALETTE;

const parsed = memoize((bytes: Uint8Array) => vgaPalette(bytes));

export function findPalette(siblings: Siblings, name = MAIN_PALETTE): Palette | undefined {
  const bytes = siblings.find(name)?.bytes;
  return bytes?.length === layout.size ? parsed(bytes) : undefined;
}

const hasWarned = defineKey<boolean>('the archive has said that the palette is missing');

let greys: Palette | undefined;

/** Greys stand in for a palette that was not given. The indices are exact either way. */
export function paletteOrGreys(context: DecodeContext, name = MAIN_PALETTE): Palette {
  const found = findPalette(context.siblings, name);
  if (found) return found;
  if (name !== MAIN_PALETTE || !context.inherited(hasWarned))
    context.report(missingSibling, `${name}, which is in FILE0001.GLB, was not given, so pictures are in greys`);
  greys ??= greyPalette();
  return greys;
}

/** An archive speaks for its hundreds of pictures. */
export function warnOnceOfPalette(context: DecodeContext): void {
  paletteOrGreys(context);
  context.provide(hasWarned, true);
}

/** For a bare PNG, which has no model to name its palette. */
export const packedPaletteName = defineKey<string>('the palette of the member that is being packed');

/** A palette as the tree has it now. */
export function editedPalette(context: EncodeContext, name = MAIN_PALETTE): Palette | undefined {
  const model = context.findModel(palette, name);
  return model && paletteOfVga(model.colours);
}
