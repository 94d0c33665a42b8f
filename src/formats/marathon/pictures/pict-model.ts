import { u16 } from '../../../binary/big-endian.js';
import {
  boolean,
  described,
  exactly,
  hex,
  integer,
  listOf,
  named,
  object,
  oneOf,
  optional,
  trailingJunk,
  union,
  usually,
  type Value,
} from '../../../binary/index.js';
import { pictureRef } from '../../kit.js';
import { fixed } from '../numbers.js';
import { quickDrawTable } from './colours.js';
import { opcodeName } from './opcodes.js';
import { rectangle } from './rectangle.js';

export const FILE_HEADER = 512;

const operation = union(object({ clip: rectangle }), object({ opcode: opcodeName, data: optional(hex) }));

export type Operation = Value<typeof operation>;

export const transferMode = named(u16, { 0: 'copy', 36: 'transparent', 64: 'dither' });

const box = (description: string) => optional(described(description, rectangle));

export const pictModel = object({
  picture: optional(pictureRef),
  depth: optional(described('Bits a pixel: up to 8 with a colour table. Left out, 32.', oneOf(1, 2, 4, 8, 16, 32))),
  packing: optional(described('How 16- or 32-bit rows are stored, if not in runs.', oneOf('plain', 'threeBytes'))),
  transferMode: usually('copy', transferMode),
  size: optional(
    described(
      'The width and height that the rectangles were made for. They are stretched to fit a PNG of another size.',
      exactly(2, integer(1)),
    ),
  ),
  frame: box('The size that the picture claims. Like the other rectangles, it is the whole PNG if left out.'),
  bounds: box('The coordinates of the pixels.'),
  source: box('The part of the bounds that is shown.'),
  destination: box('Where that part is drawn.'),
  nativeFrame: box("The frame at the picture's own resolution, if that differs."),
  resolution: optional(described('Dots an inch, across and down, if not 72.', exactly(2, fixed))),
  before: optional(described('The operations before the pixels.', listOf(operation))),
  after: optional(listOf(operation)),
  colourTable: optional(described('It is replaced when the PNG has other colours.', quickDrawTable)),
  fileHeader: optional(
    described(
      `The ${FILE_HEADER} bytes that start a PICT file, but not a resource; true for zeros.`,
      union(boolean(), hex),
    ),
  ),
  trailingJunk,
});

export type Pict = Value<typeof pictModel>;
