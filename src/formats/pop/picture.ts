import {
  boolean,
  described,
  doesNotFit,
  isZero,
  memoize,
  object,
  oneOf,
  optional,
  type Value,
} from '../../binary/index.js';
import { greyPalette, type IndexedImage, type Palette, paletteOf, withTransparent } from '../../media/index.js';
import { defineFormat, defineKey, type EncodeContext, pictureRef } from '../kit.js';
import { guardColours, USUAL_GUARD_COLOURS } from './colour-sets.js';
import { CGA_COLOURS, spriteColours } from './palette.js';
import { DEPTHS, LARGEST, readBitmap, writeBitmap } from './picture-layout.js';

export interface PictureColours {
  /** Sixteen colours, of which the first is transparent. */
  own?: Palette;
  isGuard?: boolean;
}

export const pictureColours = defineKey<PictureColours>('the colours of the next picture');

/** The game paints a one-bit picture in a colour of its own choosing. */
const STENCIL = paletteOf(['#00000000', '#ffffff']);
const GREYS = withTransparent(greyPalette(16), 0);
const CGA_SPRITE = withTransparent(CGA_COLOURS, 0);

const firstFour = memoize((colours: Palette) => {
  const isBlack = [1, 2, 3].every((index) => isZero(colours, index * 4, index * 4 + 3));
  return isBlack || colours === GREYS ? CGA_SPRITE : colours.slice(0, 16);
});

const forDepth = (depth: number, colours = GREYS) =>
  depth === 1 ? STENCIL : depth === 2 ? firstFour(colours) : colours;

const model = object({
  picture: pictureRef,
  bitsPerPixel: described(
    'With 1, the picture is a stencil: white is painted in a colour that the game picks.',
    oneOf(...DEPTHS),
  ),
  colourFlag: optional(described("The header's top bit. If left out, it is set for 4 bits a pixel.", boolean())),
});

type Picture = Value<typeof model>;

/** Undefined leaves the colours that the PNG was written with. */
function currentColours({ picture, bitsPerPixel }: Picture, context: EncodeContext): Palette | undefined {
  const { own, isGuard } = context.inherited(pictureColours) ?? {};
  const guardSet = isGuard && !own ? context.findModel(guardColours)?.sets[0] : undefined;
  const colours = own ?? (guardSet && spriteColours(guardSet));
  if (!colours && bitsPerPixel > 1 && picture.palette !== undefined) return undefined;
  return forDepth(bitsPerPixel, colours ?? (isGuard ? USUAL_GUARD_COLOURS : undefined));
}

function checkDepth({ pixels, width }: IndexedImage, { picture, bitsPerPixel }: Picture): void {
  const count = 1 << bitsPerPixel;
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] < count) continue;
    const where = `(${at % width}, ${Math.floor(at / width)})`;
    const message = `the pixel at ${where} has index ${pixels[at]}; with bitsPerPixel ${bitsPerPixel} the limit is ${count - 1}`;
    throw doesNotFit(message, { file: picture.file });
  }
}

export const picture = defineFormat<Picture>({
  id: 'pop/picture',
  title: 'Picture',
  kind: 'image',
  sources: 'PNG',
  unverified: 'pictures of 2 bits a pixel, and the colours of the CGA and EGA sets',
  model,
  manyEncodings: true,

  decode(bytes, context) {
    const { width, height, pixels, depth, colourFlag } = readBitmap(bytes);
    const palette = forDepth(depth, context.inherited(pictureColours)?.own);
    return {
      picture: context.picture('.png', { width, height, pixels, palette }),
      bitsPerPixel: depth,
      ...(colourFlag !== (depth === 4) && { colourFlag }),
    };
  },

  async encode(model, context) {
    const { bitsPerPixel: depth, colourFlag = depth === 4 } = model;
    const image = await context.picture(model.picture, {
      ...LARGEST,
      palette: async () => currentColours(model, context),
    });
    checkDepth(image, model);
    return writeBitmap({ ...image, depth, colourFlag });
  },

  adopt: (file) => (/\.(png|gif|bmp)$/i.test(file) ? { picture: { file }, bitsPerPixel: 4 } : undefined),
});
