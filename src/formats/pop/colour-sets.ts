// The two tables of PRINCE.DAT that replace a palette's colours while the game runs.
import { array, described, readAll, record, toEnd, type Value } from '../../binary/index.js';
import { encodePng, paletteOfVga, swatch, vgaColour, vgaPalette, withTransparent } from '../../media/index.js';
import { type AssetType, defineFormat, fromRecord } from '../kit.js';
import { COLOUR_COUNT } from './palette.js';

export const GUARD_COLOURS_ID = 10;
export const LEVEL_TINTS_ID = 20;

/** Guard colour 1, for guards that are given without PRINCE.DAT. */
export const USUAL_GUARD_COLOURS = withTransparent(
  vgaPalette(
    Buffer.from(
      '00000012243f1a202c3f3f3f1e170e2a1b1436221a342d34241f243f363f2820133a2e1c200a1e1a202c3030303d000e',
      'hex',
    ),
  ),
  0,
);

const colourSet = array(vgaColour, COLOUR_COUNT);

export const colourSets = record({ sets: described('Sixteen colours each; set 1 comes first.', toEnd(colourSet)) });

export const isColourSets = (bytes: Uint8Array) => bytes.length > 0 && bytes.length % colourSet.size === 0;

const defineColourSets = (type: Omit<AssetType, 'kind'>) =>
  defineFormat<Value<typeof colourSets>>({
    ...type,
    kind: 'palette',
    previews: 'a swatch, with a row for each of the first 16 sets',
    ...fromRecord(colourSets),
    decode(bytes, context) {
      const model = readAll(colourSets, bytes);
      const shown = model.sets.slice(0, 16).flat();
      context.preview('.swatch.png', () => (shown.length > 0 ? encodePng(swatch(paletteOfVga(shown))) : undefined));
      return model;
    },
  });

export const guardColours = defineColourSets({
  id: 'pop/guard-colours',
  title: 'Colours of the guards',
  unverified: 'all of it',
});

export const levelTints = defineColourSets({
  id: 'pop/level-tints',
  title: 'Colours that tint some levels, from version 1.3',
  unverified: 'all of it',
});
