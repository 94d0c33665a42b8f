import { be16, be32, bytes, filled, hex, padded, zeros } from '../../../support/bytes.js';

const even = (content) => padded((bytes(content).length + 1) & ~1, content);

/** A version 2 picture. Each operation is an opcode and its data. */
export const pict = (width, height, ...operations) =>
  bytes(
    be16(0, 0, 0, height, width),
    hex('0011 02ff 0c00 fffe 0000 00480000 00480000'),
    [be16(0, 0, height, width), zeros(4)],
    [hex('0001 000a'), be16(0, 0, height, width)],
    operations.map(even),
    hex('00ff'),
  );

/** White, red, green and blue, out of order. */
export const colourTable = hex(`
  00000007 0000 0003 | 0000 ffff ffff ffff | 0001 ffff 0000 0000 | 0003 0000 0000 ffff | 0002 0000 ffff 0000`);

/** The opcode and its data. `top` is where in the picture it is drawn. */
export function pixelMap({ width, height = 1, depth, rowBytes, rows, ...more }) {
  const isDirect = depth > 8;
  const { opcode = isDirect ? 0x9a : 0x98, packType = 0, planes = isDirect ? 3 : 1, top = 0 } = more;
  const bounds = be16(0, 0, height, width);
  return bytes(
    [be16(opcode), isDirect ? be32(0xff) : [], be16(0x8000 | rowBytes), bounds],
    padded(
      36,
      be16(0, packType),
      hex('00000000 00480000 00480000'),
      be16(isDirect ? 16 : 0, depth, planes, depth === 16 ? 5 : Math.min(depth, 8)),
    ),
    isDirect ? [] : (more.table ?? colourTable),
    [bounds, be16(top, 0, top + height, width, 0), more.region ?? []],
    rows,
  );
}

/** Eight by two: a row with a run, a control byte that does nothing and a literal, then a row of one run. */
export const indexedMap = (more = {}) =>
  pixelMap({ width: 8, height: 2, depth: 8, rowBytes: 8, rows: hex('07 fc01 80 02000203 | 02 f902'), ...more });

export const INDICES = [1, 1, 1, 1, 1, 0, 2, 3, 2, 2, 2, 2, 2, 2, 2, 2];

export const indexedPict = pict(8, 2, indexedMap());

/** Three reds and a dull colour. */
export const pict16 = pict(
  4,
  1,
  pixelMap({ width: 4, depth: 16, rowBytes: 8, packType: 3, rows: hex('06 fe7c00 000443') }),
);

export const planarMap = (more = {}) =>
  pixelMap({ width: 2, depth: 32, rowBytes: 8, packType: 4, rows: hex('07 05 0104 0205 0306'), ...more });

export const pict32 = pict(2, 1, planarMap());

/** The opcode that holds a whole picture file of this size, drawn at `top`. */
export function quickTime(codec, width, height, data, top = 0) {
  const body = bytes(
    [be16(0), be32(0x10000, 0, 0, 0, 0x10000, 0, 0, top << 16, 0x40000000)],
    [be32(0), zeros(8), be16(64), be16(0, 0, height, width), be32(768, 0)],
    padded(86, be32(86), codec, zeros(24), be16(width, height), hex('00480000 00480000'), be32(data.length)),
    data,
  );
  return bytes(be16(0x8200), be32(body.length), body);
}

/** Colour n is n red and 255 - n blue. */
export const clutChunk = bytes(
  zeros(6),
  filled(1536, (at) => [Math.floor(at / 6), 0, 255 - Math.floor(at / 6)][(at % 6) >> 1]),
);

export const pictChunk8 = hex('0000 0000 0002 0003 0008 | 010203 040506');

export const pictChunk16 = hex('0000 0000 0001 0002 0010 | 7c00 0443');
