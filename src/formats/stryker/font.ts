import { ByteReader, concatBytes, described, fromHex, inFile, object, trailingJunk } from '../../binary/index.js';
import { createImage } from '../../media/index.js';
import { bytesPerTile, packTiles, readTiles, refuseSpareTiles, type TileLayout } from '../common/planar-ega.js';
import { defineFormat, type EncodeContext, type PictureRef, pictureRef } from '../kit.js';
import { weigh } from './detection.js';
import { INK_PALETTE } from './graphics.js';

function glyphSheet(side: number, count: number, columns: number) {
  const glyph: TileLayout = { width: side, height: side, planes: 1 };
  return { glyph, count, width: columns * side, height: Math.ceil(count / columns) * side };
}

type GlyphSheet = ReturnType<typeof glyphSheet>;

const SMALL = glyphSheet(8, 85, 17);
const LARGE = glyphSheet(16, 89, 15);

const SIZE = SMALL.count * bytesPerTile(SMALL.glyph) + LARGE.count * bytesPerTile(LARGE.glyph);

const readGlyphs = (reader: ByteReader, { glyph, count, width, height }: GlyphSheet) =>
  readTiles(reader, glyph, createImage(width, height, INK_PALETTE), { count });

async function packGlyphs(ref: PictureRef, { glyph, count, width, height }: GlyphSheet, context: EncodeContext) {
  const sheet = await context.picture(ref, { width, height, palette: INK_PALETTE });
  return inFile(ref.file, () => {
    refuseSpareTiles(sheet, glyph, count, (index) => index === 0);
    return packTiles(sheet, glyph, { count });
  });
}

export const font = defineFormat({
  id: 'stryker/font',
  title: 'Fonts (FONTDR)',
  kind: 'image',
  sources: 'a black and white PNG of each size',
  model: object({
    small: described('Glyphs of 8x8, 17 to a row: space to Z in ASCII order, then a to z.', pictureRef),
    large: described('Glyphs of 16x16, 15 to a row: the same, then four triangles.', pictureRef),
    trailingJunk,
  }),

  identify: (candidate) =>
    weigh(candidate, {
      what: 'the fonts',
      usualName: /^fontdr\.dr[1-3]$/i,
      fits: SIZE,
      looksRight: () => false,
    }),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const [small, large] = [readGlyphs(reader, SMALL), readGlyphs(reader, LARGE)];
    return {
      small: context.picture('.small.png', small),
      large: context.picture('.large.png', large),
      trailingJunk: reader.read(trailingJunk),
    };
  },

  encode: async ({ small, large, trailingJunk }, context) =>
    concatBytes([
      await packGlyphs(small, SMALL, context),
      await packGlyphs(large, LARGE, context),
      fromHex(trailingJunk),
    ]),
});
