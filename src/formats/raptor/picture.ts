import { attempt, described, integer, memoize, object, oneOf, optional, string } from '../../binary/index.js';
import { type IndexedImage, type Palette, withTransparent } from '../../media/index.js';
import { byNameAndStructure, defineFormat, type EncodeContext, type PictureRef, pictureRef } from '../kit.js';
import { editedPalette, MAIN_PALETTE, packedPaletteName, paletteNameFor, paletteOrGreys } from './palette.js';
import {
  endJunk,
  isPicture,
  isSprite,
  readFlatPicture,
  readSprite,
  SCREEN,
  writeFlatPicture,
  writeSprite,
} from './picture-layout.js';

const SIZE_LIMIT = { maxWidth: SCREEN.width, maxHeight: SCREEN.height };

const withClearZero = memoize((palette: Palette) => withTransparent(palette, 0));

const spritePalette = (palette: Palette, transparent: number) =>
  transparent === 0 ? withClearZero(palette) : withTransparent(palette, transparent);

/** A flat picture or a sprite, for previews; undefined if the bytes are neither. */
export const imageOf = (bytes: Uint8Array, palette: Palette): IndexedImage | undefined =>
  attempt(() => {
    if (!isSprite(bytes)) return { ...readFlatPicture(bytes), palette };
    const sprite = readSprite(bytes);
    return { ...sprite, palette: spritePalette(palette, sprite.transparent) };
  });

async function kindByTransparency(ref: PictureRef, context: EncodeContext) {
  const { rgba } = await context.rgbaPicture(ref, SIZE_LIMIT);
  return rgba.some((channel, at) => at % 4 === 3 && channel < 128) ? 'sprite' : 'flat';
}

export const picture = defineFormat({
  id: 'raptor/pic',
  title: 'Picture, sprite or tile (_PIC, _BLK)',
  kind: 'image',
  sources: 'PNG',
  model: object({
    kind: optional(
      described('Only a sprite has transparent pixels. If left out, the PNG decides.', oneOf('flat', 'sprite')),
    ),
    picture: pictureRef,
    paletteName: optional(described(`The member whose colours it is shown in, if not ${MAIN_PALETTE}.`, string())),
    transparent: optional(described('The index that is transparent in a sprite, if not 0.', integer(0, 255))),
    endJunk,
  }),

  identify: (candidate) =>
    byNameAndStructure(candidate, /_(pic|blk)$/i, 'a Raptor picture', () => isPicture(candidate.bytes)),

  decode(bytes, context) {
    const name = paletteNameFor(context.name);
    const paletteName = name === MAIN_PALETTE ? undefined : name;
    const palette = paletteOrGreys(context, name);
    if (!isSprite(bytes)) {
      const flat = context.picture('.png', { ...readFlatPicture(bytes), palette });
      return { kind: 'flat' as const, picture: flat, paletteName };
    }
    const { transparent, endJunk, ...bitmap } = readSprite(bytes);
    const sprite = context.picture('.png', { ...bitmap, palette: spritePalette(palette, transparent) });
    return { kind: 'sprite' as const, picture: sprite, paletteName, transparent: transparent || undefined, endJunk };
  },

  async encode(model, context) {
    const { transparent = 0, paletteName = context.inherited(packedPaletteName) } = model;
    const kind = model.kind ?? (await kindByTransparency(model.picture, context));
    const palette = async () => {
      const colours = editedPalette(context, paletteName);
      return colours && kind === 'sprite' ? spritePalette(colours, transparent) : colours;
    };
    const image = await context.picture(model.picture, { ...SIZE_LIMIT, palette });
    return kind === 'flat' ? writeFlatPicture(image) : writeSprite({ ...image, transparent, endJunk: model.endJunk });
  },

  adopt: (file) => (/\.(png|gif|bmp)$/i.test(file) ? { picture: { file } } : undefined),
});
