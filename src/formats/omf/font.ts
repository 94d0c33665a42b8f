import { damaged, object } from '../../binary/index.js';
import { createImage, paletteOf } from '../../media/index.js';
import { certain, defineFormat, likely, pictureRef } from '../kit.js';

const GLYPHS = 224;
const COLUMNS = 16;
const INK_ON_BLACK = paletteOf(['#000000', '#ffffff']);

/** A glyph is `side` bytes, one a row, with its pixels in the lowest `side` bits. */
function fontFormat(id: string, fileName: string, side: number) {
  const size = { width: COLUMNS * side, height: (GLYPHS / COLUMNS) * side };
  const rowStart = (at: number) => {
    const glyph = Math.floor(at / side);
    return (Math.floor(glyph / COLUMNS) * side + (at % side)) * size.width + (glyph % COLUMNS) * side;
  };
  return defineFormat({
    id,
    title: `Font of ${side}x${side} pixels (${fileName})`,
    kind: 'image',
    sources: 'a PNG of codes 32 to 255, 16 to a row',
    model: object({ picture: pictureRef }),

    identify: ({ name, bytes }) =>
      name.toUpperCase() === fileName
        ? (bytes.length === GLYPHS * side ? certain : likely)(`it is named ${fileName}`)
        : undefined,

    decode(bytes, context) {
      if (bytes.length !== GLYPHS * side) {
        throw damaged(
          `the font has ${bytes.length} bytes; it must have ${GLYPHS * side}`,
          Math.min(bytes.length, GLYPHS * side),
        );
      }
      const sheet = createImage(size.width, size.height, INK_ON_BLACK);
      for (const [at, row] of bytes.entries()) {
        for (let x = 0; x < side; x++) sheet.pixels[rowStart(at) + x] = (row >> (side - 1 - x)) & 1;
      }
      return { picture: context.picture('.png', sheet) };
    },

    async encode({ picture }, context) {
      const { pixels } = await context.picture(picture, { ...size, palette: INK_ON_BLACK });
      return new Uint8Array(GLYPHS * side).map((_, at) =>
        pixels.subarray(rowStart(at), rowStart(at) + side).reduce((row, ink) => (row << 1) | ink, 0),
      );
    },
  });
}

export const largeFont = fontFormat('omf/large-font', 'GRAPHCHR.DAT', 8);
export const smallFont = fontFormat('omf/small-font', 'CHARSMAL.DAT', 6);
