// The QuickDraw opcodes that are carried along but not drawn: what they are, and how long.
import { u8, u16, u32 } from '../../../binary/big-endian.js';
import { type ByteReader, named } from '../../../binary/index.js';
import { skipPatternPixels } from './pixel-map.js';

export const CLIP = 0x01;
export const VERSION = 0x11;
export const HEADER = 0x0c00;
export const END = 0xff;

export const opcodeName = named(u16, {
  0: 'nothing',
  1: 'clipRegion',
  26: 'foregroundColour',
  27: 'backgroundColour',
  30: 'defaultHighlight',
  31: 'operationColour',
  160: 'shortComment',
  161: 'comment',
});

/** For opcodes 0x00 to 0x23. Those marked -1 state their own length. */
const FIRST_LENGTHS = [
  ...[0, -1, 8, 2, 1, 2, 4, 4, 2, 8, 8, 4, 4, 2, 4, 4],
  ...[8, 1, -1, -1, -1, 2, 2, 0, 0, 0, 6, 6, 0, 6, 0, 6],
  ...[8, 4, 6, 2],
];
/** For 0x28 to 0x2b: the bytes that say where a text goes. */
const TEXT_POSITIONS = [4, 1, 1, 2];
const PIXEL_PATTERN = 1;
const DITHERED_PATTERN = 2;

const isText = (opcode: number) => opcode >= 0x28 && opcode <= 0x2b;
const isShape = (opcode: number) => opcode >= 0x30 && opcode <= 0x8f;

function skipPattern(reader: ByteReader): void {
  const type = reader.read(u16);
  reader.skip(8);
  if (type === DITHERED_PATTERN) reader.skip(6);
  if (type === PIXEL_PATTERN) skipPatternPixels(reader);
}

/** Rectangles, rounded ones, ovals, arcs, polygons and regions. With bit 3, the last shape is used again. */
function shapeLength(reader: ByteReader, opcode: number): number {
  const angles = opcode >> 4 === 6 ? 4 : 0;
  if (opcode & 8) return angles;
  return opcode >= 0x70 ? reader.peek(u16) : 8 + angles;
}

/** The bytes still to pass over, once any that state the length have been read. */
function lengthOf(reader: ByteReader, opcode: number): number {
  if (opcode === CLIP) return reader.peek(u16);
  if (opcode < FIRST_LENGTHS.length) return FIRST_LENGTHS[opcode];
  if (isShape(opcode)) return shapeLength(reader, opcode);
  if (opcode === 0xa0) return 2;
  if (isText(opcode)) {
    reader.skip(TEXT_POSITIONS[opcode - 0x28]);
    return reader.read(u8);
  }
  if (opcode === 0xa1) reader.skip(2);
  if (opcode < 0xb0) return reader.read(u16);
  if (opcode < 0xd0) return 0;
  if (opcode < 0x100 || opcode >= 0x8100) return reader.read(u32);
  return opcode < 0x8000 ? 2 * (opcode >> 8) : 0;
}

export function readOpcodeData(reader: ByteReader, opcode: number): Uint8Array {
  const start = reader.offset;
  if (opcode >= 0x12 && opcode <= 0x14) skipPattern(reader);
  else reader.skip(lengthOf(reader, opcode));
  return reader.bytes.subarray(start, reader.offset);
}

const SHAPES = ['rectangles', 'rounded rectangles', 'ovals', 'arcs', 'polygons', 'regions'];

/** What an opcode draws, if anything. */
export function drawnBy(opcode: number): string | undefined {
  if (opcode >= 0x20 && opcode <= 0x23) return 'lines';
  if (isText(opcode)) return 'text';
  if (isShape(opcode) && (opcode & 7) < 5) return SHAPES[(opcode >> 4) - 3];
  return opcode === 0x8201 ? 'uncompressed QuickTime data' : undefined;
}
