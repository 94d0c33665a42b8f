import {
  array,
  ByteReader,
  ByteWriter,
  cp437Glyphs,
  damaged,
  described,
  doesNotFit,
  fixedText,
  integer,
  listOf,
  nullable,
  object,
  record,
  toBytes,
  trailingJunk,
  within,
} from '../../binary/index.js';
import { i16, i32, u8 } from '../../binary/little-endian.js';
import { createImage, draw, encodePng, type IndexedImage, type Palette } from '../../media/index.js';
import { defineFormat, likely, pictureRef } from '../kit.js';
import { SCREEN } from './picture-layout.js';

const NO_GLYPH = -1;
const SHEET_COLUMNS = 16;

const header = record({ height: i32, offsets: array(i16, 256), widths: array(u8, 256) }, 772);
const character = fixedText(1, cp437Glyphs);

/** A font holds shades of a colour that the caller picks. Here they are greys, tinted after the first 16 to differ. */
function shadePalette(): Palette {
  const palette = new Uint8Array(1024);
  for (let shade = 0; shade < 255; shade++) {
    const grey = 240 - (shade % 16) * 12;
    palette.set([grey, grey, grey - (shade >> 4) * 4, 255], (shade + 1) * 4);
  }
  return palette;
}

function drawSheet(images: readonly IndexedImage[]): IndexedImage {
  const [{ height, palette }] = images;
  const width = Math.max(...images.map((image) => image.width));
  const rows = Math.ceil(images.length / SHEET_COLUMNS);
  const sheet = createImage(SHEET_COLUMNS * (width + 1), rows * (height + 1), palette);
  for (const [at, image] of images.entries())
    draw(sheet, image, (at % SHEET_COLUMNS) * (width + 1), Math.floor(at / SHEET_COLUMNS) * (height + 1));
  return sheet;
}

export const font = defineFormat({
  id: 'raptor/font',
  title: 'Font (_FNT)',
  kind: 'image',
  sources: 'a PNG per glyph',
  previews: 'a sheet of all glyphs',
  model: object({
    height: described('Of every glyph.', integer(1, SCREEN.height)),
    glyphs: listOf(object({ character, picture: described('Null for a glyph of no width.', nullable(pictureRef)) }), {
      maxItems: 256,
    }),
    trailingJunk,
  }),

  identify: ({ name }) => (/_fnt$/i.test(name) ? likely('it is named as a Raptor font') : undefined),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { height, offsets, widths } = reader.read(header);
    if (height < 1 || height > SCREEN.height) throw damaged(`a font cannot be ${height} pixels high`, 0, ['height']);
    const palette = shadePalette();
    const images: IndexedImage[] = [];
    let end = header.size;
    const glyphs = offsets.flatMap((offset, code) => {
      if (offset === NO_GLYPH) return [];
      const width = widths[code];
      const image = { width, height, palette, pixels: reader.seek(header.size + offset).take(width * height) };
      end = Math.max(end, reader.offset);
      if (width > 0) images.push(image);
      const picture = width > 0 ? context.picture(`/${`${code}`.padStart(3, '0')}.png`, image) : null;
      return [{ character: cp437Glyphs.decode(Uint8Array.of(code)), picture }];
    });
    if (images.length > 0) context.preview('.png', () => encodePng(drawSheet(images)));
    return { height, glyphs, trailingJunk: reader.seek(end).read(trailingJunk) };
  },

  async encode(model, context) {
    const { height } = model;
    const demands = { height, maxWidth: u8.max, palette: shadePalette() };
    const [offsets, widths] = [Array<number>(256).fill(NO_GLYPH), Array<number>(256).fill(0)];
    const writer = new ByteWriter();
    writer.reserve(header.size);
    for (const [at, glyph] of model.glyphs.entries()) {
      const path = ['glyphs', at, 'character'];
      const [code] = within(path, () => toBytes(character, glyph.character));
      if (offsets[code] !== NO_GLYPH) throw doesNotFit(`"${glyph.character}" has a glyph already`, { path });
      offsets[code] = writer.offset - header.size;
      if (offsets[code] > i16.max)
        throw doesNotFit(`the glyphs before this one have ${offsets[code]} pixels; the limit is ${i16.max}`, { path });
      if (!glyph.picture) continue;
      const { width, pixels } = await context.picture(glyph.picture, demands);
      widths[code] = width;
      writer.put(pixels);
    }
    return writer.patch(0, header, { height, offsets, widths }).write(trailingJunk, model.trailingJunk).finish();
  },
});
