import { i16, u8, u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  ByteReader,
  damaged,
  hasSignature,
  isZero,
  junk,
  readAll,
  record,
  toHex,
  trailingJunk,
} from '../../../binary/index.js';
import { checkPictureSize } from '../../../media/index.js';
import type { DecodeContext } from '../../kit.js';
import { fixed } from '../numbers.js';
import { joinBands } from './bands.js';
import { CLIP, drawnBy, END, HEADER, opcodeName, readOpcodeData, VERSION } from './opcodes.js';
import { FILE_HEADER, type Operation, type Pict, transferMode } from './pict-model.js';
import { type Band, copiesPixels, RECTANGULAR_REGION, readPixelMap, SCREEN_RESOLUTION } from './pixel-map.js';
import { COMPRESSED_QUICKTIME, readQuickTime } from './quicktime.js';
import { type Rectangle, rectangle, sameRectangle, wholeOf } from './rectangle.js';
import { undrawnOpcodes } from './rules.js';

export const VERSION_2 = '\x00\x11\x02\xff';
const VERSION_1 = '\x11\x01';
const VERSION_OFFSET = 10;
const DITHER = 64;

export const EXTENDED_HEADER = -2;
export const extendedHeader = record(
  { kind: i16, reserved: u16, resolution: array(fixed, 2), nativeFrame: rectangle, junk: junk(4) },
  24,
);

/** Where the picture starts, and whether its opcodes are single bytes. */
export function findPicture(bytes: Uint8Array): { start: number; isVersion1: boolean } | undefined {
  for (const version of [VERSION_2, VERSION_1]) {
    const start = [0, FILE_HEADER].find((at) => hasSignature(bytes, version, at + VERSION_OFFSET));
    if (start !== undefined) return { start, isVersion1: version === VERSION_1 };
  }
  return undefined;
}

interface Drawing {
  bands: Band[];
  before: Operation[];
  after: Operation[];
  header?: Uint8Array;
  /** What the picture draws and the PNG will lack. */
  undrawn: Set<string>;
}

function operationOf(opcode: number, data: Uint8Array): Operation {
  if (opcode === CLIP && data.length === RECTANGULAR_REGION) return { clip: readAll(rectangle, data.subarray(2)) };
  return { opcode: opcodeName.fromNumber(opcode), data: data.length > 0 ? toHex(data) : undefined };
}

async function readDrawing(reader: ByteReader, isVersion1: boolean): Promise<Drawing> {
  const drawing: Drawing = { bands: [], before: [], after: [], undrawn: new Set() };
  const { bands, undrawn } = drawing;
  let [hasQuickTime, pixelCount] = [false, 0];
  const add = (band: Band) => {
    pixelCount += band.image.width * band.image.height;
    checkPictureSize(band.image.width, Math.ceil(pixelCount / band.image.width));
    if (band.isMasked) undrawn.add('a mask');
    bands.push(band);
  };
  for (;;) {
    if (reader.remaining === 0 && bands.length > 0) return drawing;
    if (!isVersion1) reader.skip(reader.offset & 1);
    const opcode = reader.read(isVersion1 ? u8 : u16);
    if (opcode === END) return drawing;
    if (opcode === COMPRESSED_QUICKTIME) {
      add(await readQuickTime(reader.section(reader.read(u32))));
      hasQuickTime = true;
    } else if (copiesPixels(opcode)) {
      const band = readPixelMap(reader, opcode);
      if (!(hasQuickTime && band.depth === 1)) add(band);
    } else {
      const data = readOpcodeData(reader, opcode);
      const drawn = drawnBy(opcode);
      // QuickTime data is followed by a notice, in text or a bitmap, that shows only where QuickTime is missing.
      if (drawn && !(hasQuickTime && drawn === 'text')) undrawn.add(drawn);
      if (opcode === CLIP && data.length > RECTANGULAR_REGION) undrawn.add('a mask');
      if (opcode === HEADER) drawing.header = data;
      else if (opcode !== VERSION && !(hasQuickTime && opcode < 0x30)) {
        (bands.length > 0 ? drawing.after : drawing.before).push(operationOf(opcode, data));
      }
    }
  }
}

function exportBand(band: Band, frame: Rectangle, context: DecodeContext): Pict {
  const { image, depth, packing, colourTable } = band;
  const unlessWhole = (box: Rectangle) => (sameRectangle(box, wholeOf(image)) ? undefined : box);
  return {
    picture: context.picture('.png', image),
    depth,
    packing: packing === 'runs' ? undefined : packing,
    transferMode: band.transferMode === 0 ? undefined : transferMode.fromNumber(band.transferMode),
    size: [image.width, image.height],
    frame: unlessWhole(frame),
    bounds: unlessWhole(band.bounds),
    source: unlessWhole(band.source),
    destination: unlessWhole(band.destination),
    ...(colourTable && { colourTable }),
  };
}

function exportHeader(header: Uint8Array | undefined, frame: Rectangle): Pict {
  const fields = header && readAll(extendedHeader, header);
  if (fields?.kind !== EXTENDED_HEADER) return {};
  const { nativeFrame, resolution } = fields;
  return {
    nativeFrame: sameRectangle(nativeFrame, frame) ? undefined : nativeFrame,
    resolution: resolution.every((each) => each === SCREEN_RESOLUTION) ? undefined : resolution,
  };
}

/** The model is of the picture as we would write it: version 2, with one pixel map. */
export async function decodePict(bytes: Uint8Array, context: DecodeContext): Promise<Pict> {
  const found = findPicture(bytes);
  if (!found) throw damaged('there is no PICT version opcode', Math.min(VERSION_OFFSET, bytes.length));
  const { start, isVersion1 } = found;
  const reader = new ByteReader(bytes, start + u16.size);
  const frame = reader.read(rectangle, 'frame');
  const { bands, before, after, header, undrawn } = await readDrawing(reader, isVersion1);
  if (bands.slice(1).some((band) => band.transferMode !== 0 && band.transferMode !== DITHER)) undrawn.add('blending');
  if (undrawn.size > 0) {
    const lack = bands.length > 0 ? 'which the PNG does not show' : 'and no pixels, so there is no PNG';
    context.report(undrawnOpcodes, `the picture has ${[...undrawn].join(', ')}, ${lack}`);
  }
  const { colourTable, ...pixels } =
    bands.length > 0 ? exportBand(joinBands(bands), frame, context) : ({ frame } as Pict);
  return {
    ...pixels,
    ...exportHeader(header, frame),
    before: before.length > 0 ? before : undefined,
    after: after.length > 0 ? after : undefined,
    colourTable,
    fileHeader: start === 0 ? undefined : isZero(bytes, 0, start) || toHex(bytes.subarray(0, start)),
    trailingJunk: reader.read(trailingJunk),
  };
}
