// Marathon 2 for Windows has no QuickDraw, and stores plain rows.
import { i16 } from '../../../binary/big-endian.js';
import {
  ByteReader,
  ByteWriter,
  damaged,
  described,
  object,
  oneOf,
  optional,
  record,
  string,
  trailingJunk,
  usually,
} from '../../../binary/index.js';
import { greyPalette, type Palette } from '../../../media/index.js';
import { certain, type DecodeContext, defineFormat, missingSibling, pictureRef } from '../../kit.js';
import { entryChunksKey, isChunk, resourceId } from '../members.js';
import { chunkPalette, clutChunk } from './clut.js';
import { paletteOfMac } from './colours.js';
import { directPicture } from './direct-colour.js';
import { bytesForRow, type RowLayout, readRows, writeRows } from './pixel-rows.js';
import { rectangle, type Size, sizeOf } from './rectangle.js';

const header = record({ bounds: rectangle, depth: i16 });

const rowsOf = ({ width, height }: Size, depth: 8 | 16): RowLayout => {
  return { width, height, depth, rowBytes: bytesForRow(width, depth), packing: 'plain', planes: 3 };
};

function paletteNamed(name: string, context: DecodeContext): Palette {
  const bytes = context.inherited(entryChunksKey)?.get('clut') ?? context.siblings.find(name)?.bytes;
  const palette = bytes && chunkPalette(bytes);
  if (!palette) context.report(missingSibling, `there is no ${name} to colour it, so the picture is grey`);
  return palette ?? greyPalette();
}

export const pictChunk = defineFormat({
  id: 'marathon/pict-chunk',
  title: 'Picture (pict chunk of Marathon 2 for Windows)',
  kind: 'image',
  sources: 'PNG',
  unverified: 'all of it',
  model: object({
    picture: pictureRef,
    depth: oneOf(8, 16),
    clut: optional(described('The name of the chunk whose colours an 8-bit picture is painted with.', string())),
    top: usually(0, i16),
    left: usually(0, i16),
    trailingJunk,
  }),

  identify: (candidate) =>
    resourceId(candidate, 'pict') !== undefined || isChunk(candidate, 'pict')
      ? certain('it is a pict chunk')
      : undefined,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { bounds, depth } = reader.read(header);
    if (depth !== 8 && depth !== 16) throw damaged(`a pict chunk cannot have ${depth} bits a pixel`, 8, ['depth']);
    const clut = depth === 8 ? `clut${context.name.slice(4)}` : undefined;
    const palette = clut === undefined ? new Uint8Array() : paletteNamed(clut, context);
    return {
      picture: context.picture('.png', readRows(reader, rowsOf(sizeOf(bounds), depth), palette)),
      depth: depth as 8 | 16,
      clut,
      top: bounds.top || undefined,
      left: bounds.left || undefined,
      trailingJunk: reader.read(trailingJunk),
    };
  },

  async encode({ picture, depth, clut, top = 0, left = 0, ...model }, context) {
    const limits = { maxWidth: i16.max - left, maxHeight: i16.max - top };
    const palette = async () => {
      const table = clut === undefined ? undefined : context.findModel(clutChunk, clut);
      return table && paletteOfMac(table.colours.entries());
    };
    const image =
      depth === 8
        ? await context.picture(picture, { ...limits, palette })
        : await directPicture(picture, depth, limits, context);
    const bounds = { top, left, bottom: top + image.height, right: left + image.width };
    const writer = new ByteWriter().write(header, { bounds, depth });
    writeRows(writer, image, rowsOf(image, depth));
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },
});
