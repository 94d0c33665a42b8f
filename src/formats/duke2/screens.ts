// The three kinds of picture that fill the screen.
import { array, ByteReader, ByteWriter, described, object, sameBytes, trailingJunk } from '../../binary/index.js';
import {
  coloursOf,
  type IndexedImage,
  type Palette,
  paletteOfVga,
  type VgaColour,
  vgaColour,
} from '../../media/index.js';
import { adoptPng, fromPicture, sheetLayout } from '../common/ega-picture.js';
import { packScreen, readScreen, SCREEN, SCREEN_BYTES } from '../common/planar-ega.js';
import { defineFormat, type EncodeContext, type PictureRef, pictureRef, readOnce, type Siblings } from '../kit.js';
import { GAME_PALETTE, paletteOfColours, sixteenColours } from './colours.js';
import { byNameAndSize } from './detection.js';
import { checkColours } from './palette.js';
import { SOLID, TILE } from './tiles.js';

const PIXELS = SCREEN.width * SCREEN.height;

const tiledLayout = sheetLayout(SOLID, SCREEN.width / TILE, SCREEN.height / TILE, GAME_PALETTE);

export const TILE_SCREEN_NAMES = /^(drop\d+|status)\.mni$/i;

const backdropIn = readOnce((bytes) => tiledLayout.read(new ByteReader(bytes)));

export function findBackdrop(name: string, siblings: Siblings): IndexedImage | undefined {
  const file = siblings.find(name);
  return file && backdropIn(file.bytes);
}

export const tileScreen = defineFormat({
  id: 'duke2/tile-screen',
  title: 'Backdrop or status sheet (DROP, STATUS)',
  ...fromPicture(tiledLayout),
  identify: (candidate) => byNameAndSize(candidate, TILE_SCREEN_NAMES, SCREEN_BYTES, 'a backdrop or the status sheet'),
});

const OWN_COLOURS = 'Replaced by the colours of the PNG, if that has others.';

/** A repainted picture brings its own colours. */
async function withOwnColours(
  model: { picture: PictureRef; colours: VgaColour[] },
  palette: Palette,
  context: EncodeContext,
) {
  const image = await context.picture(model.picture, { ...SCREEN, palette, ownsPalette: true });
  return { image, colours: sameBytes(image.palette, palette) ? model.colours : coloursOf(image.palette) };
}

const PICTURE_NAMES =
  /^((hy|order|load|keybord|weapons)\d|(items|prizes)\d?|end\d-\d|hints|message|bonusscn|story)\.mni$/i;

export const picture16 = defineFormat({
  id: 'duke2/picture',
  title: 'Picture in 16 colours',
  kind: 'image',
  sources: 'PNG',
  model: object({ picture: pictureRef, colours: described(OWN_COLOURS, sixteenColours), trailingJunk }),

  identify: (candidate) =>
    byNameAndSize(candidate, PICTURE_NAMES, SCREEN_BYTES + sixteenColours.size, 'a 16-colour picture'),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const planes = reader.section(SCREEN_BYTES);
    const colours = reader.read(sixteenColours, 'colours');
    const picture = context.picture('.png', readScreen(planes, paletteOfColours(colours)));
    return { picture, colours, trailingJunk: reader.read(trailingJunk) };
  },

  async encode(model, context) {
    const { image, colours } = await withOwnColours(model, paletteOfColours(model.colours), context);
    const writer = new ByteWriter().put(packScreen(image)).write(sixteenColours, colours, 'colours');
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },

  adopt: (file) => adoptPng(file) && { picture: { file }, colours: coloursOf(GAME_PALETTE) },
  check: (model, context) => checkColours(model, context),
});

const allColours = array(vgaColour, 256);

export const picture256 = defineFormat({
  id: 'duke2/vga-picture',
  title: 'Picture in 256 colours (LCR.MNI)',
  kind: 'image',
  sources: 'PNG',
  unverified: 'all of it',
  model: object({ picture: pictureRef, colours: described(OWN_COLOURS, allColours), trailingJunk }),

  identify: (candidate) => byNameAndSize(candidate, /^lcr\.mni$/i, allColours.size + PIXELS, 'a 256-colour picture'),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const colours = reader.read(allColours, 'colours');
    const picture = context.picture('.png', { ...SCREEN, pixels: reader.take(PIXELS), palette: paletteOfVga(colours) });
    return { picture, colours, trailingJunk: reader.read(trailingJunk) };
  },

  async encode(model, context) {
    const { image, colours } = await withOwnColours(model, paletteOfVga(model.colours), context);
    const writer = new ByteWriter().write(allColours, colours, 'colours').put(image.pixels);
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },
});
