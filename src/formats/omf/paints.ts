import { array, described, record, toEnd } from '../../binary/index.js';
import { encodePng, paletteOfVga, swatch, vgaColour } from '../../media/index.js';
import { certain, defineFormat, fromRecord, likely, possible } from '../kit.js';

const palette = described('16 paints, each of 16 shades from dark to light.', array(array(vgaColour, 16), 16));

const file = fromRecord(record({ palettes: described('The game takes its paints from the first.', toEnd(palette)) }));

const USUAL_SIZE = 11 * palette.size;

export const paints = defineFormat({
  id: 'omf/altpals',
  title: 'Robot paints (ALTPALS.DAT)',
  kind: 'palette',
  previews: 'a swatch',
  ...file,

  identify({ name, bytes }) {
    const fits = bytes.length === USUAL_SIZE && bytes.every((channel) => channel < 64);
    if (/^altpals\.dat$/i.test(name)) return (fits ? certain : likely)('it is named ALTPALS.DAT');
    return fits && bytes.some(Boolean) ? possible('it is as long as 11 palettes, and has 6-bit values') : undefined;
  },

  decode(bytes, context) {
    const model = file.decode(bytes);
    context.preview('.png', () => model.palettes[0] && encodePng(swatch(paletteOfVga(model.palettes[0].flat()))));
    return model;
  },
});
