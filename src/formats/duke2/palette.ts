import { readAll, record, trailingJunk } from '../../binary/index.js';
import { encodePng, swatch, type VgaColour } from '../../media/index.js';
import { type CheckContext, defineFormat, fromRecord, likely } from '../kit.js';
import { BRIGHTEST, paletteOfColours, sixteenColours } from './colours.js';
import { colourTooBright } from './rules.js';

const layout = record({ colours: sixteenColours, trailingJunk });

export function checkColours({ colours }: { colours: VgaColour[] }, context: CheckContext): void {
  for (const [at, colour] of colours.entries()) {
    if (typeof colour !== 'string' && Math.max(...colour) > BRIGHTEST)
      context.report(colourTooBright, `${Math.max(...colour)} is above ${BRIGHTEST}`, { path: ['colours', at] });
  }
}

export const paletteFile = defineFormat({
  id: 'duke2/palette',
  title: 'Palette of 16 colours (PAL)',
  kind: 'palette',
  previews: 'a swatch',
  ...fromRecord(layout),

  identify({ name, bytes }) {
    if (/^(gamepal|story[23])\.pal$/i.test(name)) return likely('it is named as one of the palettes of Duke Nukem II');
    const fits = /\.pal$/i.test(name) && bytes.length === layout.size && bytes.every((stored) => stored <= BRIGHTEST);
    return fits ? likely(`it is a PAL of 48 values up to ${BRIGHTEST}`) : undefined;
  },

  decode(bytes, context) {
    const model = readAll(layout, bytes);
    context.preview('.png', () => encodePng(swatch(paletteOfColours(model.colours))));
    return model;
  },

  check: checkColours,
});
