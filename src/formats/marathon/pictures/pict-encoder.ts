import { i16, u16 } from '../../../binary/big-endian.js';
import {
  attempt,
  ByteReader,
  ByteWriter,
  doesNotFit,
  fromHex,
  junk,
  signature,
  trailingJunk,
  within,
} from '../../../binary/index.js';
import { greyPalette } from '../../../media/index.js';
import type { EncodeContext, PictureRef } from '../../kit.js';
import { coloursByValue, tableOfPalette } from './colours.js';
import { directPicture } from './direct-colour.js';
import { CLIP, END, HEADER, opcodeName, readOpcodeData } from './opcodes.js';
import { EXTENDED_HEADER, extendedHeader, VERSION_2 } from './pict-decoder.js';
import { FILE_HEADER, type Operation, type Pict, transferMode } from './pict-model.js';
import {
  type Band,
  copiesPixels,
  RECTANGULAR_REGION,
  SCREEN_RESOLUTION,
  tablePalette,
  widestAt,
  writePixelMap,
} from './pixel-map.js';
import { type Rectangle, rectangle, stretched, wholeOf } from './rectangle.js';

type Pixels = Pick<Band, 'image' | 'depth' | 'packing' | 'colourTable'>;

async function importPixels(picture: PictureRef, model: Pict, context: EncodeContext): Promise<Pixels> {
  const { depth = 32, packing, colourTable } = model;
  const limits = { maxWidth: widestAt(depth), maxHeight: i16.max };
  if (packing === 'threeBytes' && depth === 16) throw doesNotFit('only 32-bit pixels pack so', { path: ['packing'] });
  if (depth > 8) return { image: await directPicture(picture, depth, limits, context), depth, packing };
  const table = colourTable ?? tableOfPalette(greyPalette(2 ** depth));
  const [palette, listed] = [tablePalette(table, depth), coloursByValue(table)];
  const legal = (value: number) => listed.has(value);
  const image = await context.picture(picture, { ...limits, palette, legal, ownsPalette: true });
  if (image.pixels.some((value) => value >= 2 ** depth)) {
    throw doesNotFit(`the picture uses more than the ${2 ** depth} colours that ${depth} bits hold`, {
      path: ['depth'],
    });
  }
  return { image, depth, colourTable: image.palette === palette ? table : tableOfPalette(image.palette) };
}

const align = (writer: ByteWriter) => (writer.offset & 1 ? writer.byte(0) : writer);

function writeOperation(writer: ByteWriter, operation: Operation, fit: (box: Rectangle) => Rectangle): void {
  if ('clip' in operation) {
    writer.write(u16, CLIP).write(u16, RECTANGULAR_REGION).write(rectangle, fit(operation.clip), 'clip');
    return;
  }
  const [opcode, data] = [opcodeName.toNumber(operation.opcode), fromHex(operation.data)];
  const length = attempt(() => readOpcodeData(new ByteReader(data), opcode).length);
  if (length !== data.length || opcode === END || copiesPixels(opcode)) {
    throw doesNotFit(`these ${data.length} bytes are not the data of the opcode ${operation.opcode}`);
  }
  align(writer.write(u16, opcode).put(data));
}

export async function encodePict(model: Pict, context: EncodeContext): Promise<Uint8Array> {
  const { picture, size, fileHeader, resolution = [SCREEN_RESOLUTION, SCREEN_RESOLUTION] } = model;
  const pixels = picture && (await importPixels(picture, model, context));
  const now = pixels?.image ?? { width: 0, height: 0 };
  const fit = (box?: Rectangle) => {
    if (!box) return wholeOf(now);
    return pixels && size ? stretched(box, { width: size[0], height: size[1] }, now) : box;
  };
  const writer = new ByteWriter(now.width * now.height + 4096);
  const writeAll = (key: 'before' | 'after') => {
    for (const [at, each] of (model[key] ?? []).entries()) within([key, at], () => writeOperation(writer, each, fit));
  };

  if (fileHeader || fileHeader === '') {
    writer.write(junk(FILE_HEADER), fileHeader === true ? undefined : fileHeader, 'fileHeader');
  }
  const start = writer.reserve(u16.size);
  const nativeFrame = fit(model.nativeFrame ?? model.frame);
  writer.write(rectangle, fit(model.frame), 'frame').write(signature(VERSION_2), undefined);
  writer.write(u16, HEADER).write(extendedHeader, { kind: EXTENDED_HEADER, reserved: 0, resolution, nativeFrame });
  // QuickDraw draws nothing until a picture has set its clip.
  if (!size && pixels && !model.before) writeOperation(writer, { clip: nativeFrame }, (box) => box);
  writeAll('before');
  if (pixels) {
    const { top, left } = fit(model.bounds);
    writePixelMap(writer, {
      ...pixels,
      bounds: { top, left, bottom: top + now.height, right: left + now.width },
      source: fit(model.source),
      destination: fit(model.destination),
      transferMode: transferMode.toNumber(model.transferMode ?? 'copy'),
    });
    align(writer);
  }
  writeAll('after');
  writer.write(u16, END);
  return writer
    .patch(start, u16, (writer.offset - start) & 0xffff)
    .write(trailingJunk, model.trailingJunk)
    .finish();
}
