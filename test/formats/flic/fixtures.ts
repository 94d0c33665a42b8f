import { bytes, hex, le16, le32, padded, zeros } from '../../support/bytes.js';

export const chunk = (type, ...parts) => bytes(le32(6 + bytes(...parts).length), le16(type), ...parts);

export const frame = (...chunks) => chunk(0xf1fa, le16(chunks.length), zeros(8), ...chunks);

export function movie({ magic = 0xaf11, width = 6, height = 3, depth = 8, delay = 7, count, junk = '' }, ...frames) {
  const body = bytes(...frames);
  const fields = le16(magic, count ?? frames.length, width, height, depth, 0);
  return bytes(padded(128, le32(128 + body.length), fields, le32(delay), junk), body);
}

/** Entries 1 and 2, then 5: red, green and blue. */
export const PALETTE = chunk(11, le16(2), hex('01 02 3f0000 003f00 | 02 01 00003f'));

export const WHOLE = chunk(15, hex('01 06 01 | 02 fe 02 05 04 00 | 01 fa 01 02 05 01 02 05'));

/** Four frames: whole, a delta, a raw picture with a new colour, and cleared; then the ring frame. */
export const fliFile = () =>
  movie(
    { count: 4 },
    frame(PALETTE, WHOLE),
    frame(chunk(12, le16(1, 2), hex('02 01 01 01 02 fe 02 | 00'))),
    frame(chunk(11, le16(1), hex('01 01 202020')), chunk(16, hex('010101020202 050505000000 010205010205'))),
    frame(chunk(13)),
    frame(PALETTE, WHOLE),
  );

/** Five pixels wide, with a prefix, a thumbnail, an 8-bit palette and a delta of words. It has no ring frame. */
export const flcFile = () =>
  movie(
    { magic: 0xaf12, width: 5, delay: 40, count: 2, junk: '\0\0MADE' },
    chunk(0xf100, zeros(10)),
    frame(
      chunk(18, zeros(6)),
      chunk(4, le16(1), hex('01 03 ff0102 03fe04 0506fd')),
      chunk(15, hex('010501 010501 010501')),
    ),
    frame(chunk(7, le16(2), hex('0100 01 01 0203 | ffff | 0380 0100 00 fe 0002'))),
  );
