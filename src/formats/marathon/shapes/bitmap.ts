import { i16, u16 } from '../../../binary/big-endian.js';
import {
  type ByteReader,
  ByteWriter,
  boolean,
  damaged,
  described,
  doesNotFit,
  exactly,
  flags,
  fromHex,
  hex,
  integer,
  junk,
  object,
  optional,
  record,
  union,
  usually,
  type Value,
} from '../../../binary/index.js';
import { checkPictureSize, type IndexedImage } from '../../../media/index.js';
import { type AssetType, type DecodeContext, type EncodeContext, fileRef, pictureRef } from '../../kit.js';
import type { Allowance } from './allowance.js';
import { type Compression, linesOf, readLines, writeLines } from './bitmap-lines.js';
import type { Colouring } from './colour-table.js';

export const bitmapType: AssetType = { id: 'marathon/bitmap', title: 'Shapes bitmap', kind: 'image', sources: 'PNG' };

const COMPRESSED = -1;

const header = record(
  {
    width: i16,
    height: i16,
    bytesPerLine: i16,
    flags: flags(u16, { columnOrder: 0x8000, transparent: 0x4000 }),
    depth: usually(8, i16),
    junk: junk(16),
  },
  26,
);

export const readableBitmap = object({
  picture: optional(pictureRef),
  size: optional(described('The width and height of a bitmap that has no pixels.', exactly(2, integer(0, i16.max)))),
  compressed: described('Sprites are compressed; walls and landscapes are not.', boolean()),
  flags: header.fields.flags,
  linePadding: optional(described('Unused bytes after each line that is not compressed.', integer(0, i16.max))),
  depth: header.fields.depth,
  junk: header.fields.junk,
  pointerJunk: optional(hex),
});

export const unreadableBitmap = object({ bytes: described('A record that could not be read as a bitmap.', fileRef) });

export const bitmap = union(readableBitmap, unreadableBitmap);

export type Bitmap = Value<typeof bitmap>;

export interface Size {
  width: number;
  height: number;
}

export interface StoredBitmap extends Size {
  fields: Value<typeof readableBitmap>;
  pixels: Uint8Array;
}

/** The game fills this room with a pointer to each line, and one more. */
const pointerRoom = (lineCount: number) => 4 * (lineCount + 1);

export function readBitmap(reader: ByteReader, compression: Compression, spend: Allowance): StoredBitmap {
  const start = reader.offset;
  const { width, height, bytesPerLine, ...rest } = reader.read(header);
  const lines = linesOf(width, height, rest.flags.includes('columnOrder'));
  const compressed = bytesPerLine === COMPRESSED;
  if (width < 0 || height < 0) throw damaged(`a bitmap cannot be ${width}x${height}`, start);
  if (!compressed && bytesPerLine < lines.length) {
    throw damaged(`a line of ${lines.length} pixels cannot take ${bytesPerLine} bytes`, start);
  }
  const pointerJunk = reader.read(junk(pointerRoom(lines.count)));
  reader.need(lines.count * (compressed ? 2 : bytesPerLine));
  if (width * height > 0) checkPictureSize(width, height);
  spend(width * height + lines.count);
  const pixels = readLines(reader, lines, compressed ? compression : bytesPerLine);
  const linePadding = compressed ? undefined : bytesPerLine - lines.length || undefined;
  return { width, height, pixels, fields: { compressed, ...rest, linePadding, pointerJunk } };
}

type Look = Pick<Value<typeof readableBitmap>, 'compressed' | 'flags'>;

const paletteFor = ({ compressed, flags }: Look, colouring: Colouring) =>
  compressed || flags.includes('transparent') ? colouring.transparent : colouring.opaque;

export function imageOf({ width, height, pixels, fields }: StoredBitmap, colouring: Colouring) {
  const image: IndexedImage = { width, height, pixels, palette: paletteFor(fields, colouring) };
  return pixels.length > 0 ? image : undefined;
}

export const numbered = (index: number) => `${index}`.padStart(3, '0');

/** `names` lead to its PNG. */
export function exportBitmap(stored: StoredBitmap, colouring: Colouring, context: DecodeContext, names: string[]) {
  const image = imageOf(stored, colouring);
  return image
    ? { picture: context.part(bitmapType, ...names).picture('.png', image), ...stored.fields }
    : { size: [stored.width, stored.height], ...stored.fields };
}

export interface PackedBitmap {
  bytes: Uint8Array;
  size?: Size;
}

/** With no colouring, a repainted picture is matched with the palette that it was written with. */
export async function packBitmap(
  model: Bitmap,
  compression: Compression,
  context: EncodeContext,
  colouring?: Colouring,
  legal = colouring?.hasColour,
): Promise<PackedBitmap> {
  if ('bytes' in model) return { bytes: context.file(model.bytes) };
  const { picture, size = [0, 0], compressed, linePadding = 0 } = model;
  const palette = colouring && paletteFor(model, colouring);
  const { width, height, pixels } = picture
    ? await context.picture(picture, { palette, legal, maxWidth: i16.max, maxHeight: i16.max })
    : { width: size[0], height: size[1], pixels: new Uint8Array() };
  if (!picture && width * height > 0) throw doesNotFit('a bitmap with pixels needs a "picture"', { path: ['size'] });
  const lines = linesOf(width, height, model.flags.includes('columnOrder'));
  const bytesPerLine = compressed ? COMPRESSED : lines.length + linePadding;
  const writer = new ByteWriter(header.size + 2 * pointerRoom(lines.count) + pixels.length);
  writer.write(header, { ...model, width, height, bytesPerLine });
  const pointers = writer.reserve(pointerRoom(lines.count));
  writer.bytes.set(fromHex(model.pointerJunk).subarray(0, pointerRoom(lines.count)), pointers);
  writeLines(writer, pixels, lines, compressed ? compression : bytesPerLine);
  return { bytes: writer.finish(), size: { width, height } };
}
