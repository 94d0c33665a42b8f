// A level's two layers, and the words and extra bits that store them.
import { type ByteReader, ByteWriter, doesNotFit } from '../../binary/index.js';

/** Every level has this many, whatever its width. */
export const CELLS = 32750;

/** Tiles are numbered as they stand on the tile set's sheet: the solid ones, then the masked ones. */
export const FIRST_MASKED = 1000;
export const TILE_COUNT = 1160;

export const TWO_TILES = 0x8000;
const MASKED_OVER_SOLID = 128;

// A word for one tile is that tile's address in the game's memory.
const SOLID_STRIDE = 8;
const MASKED_STRIDE = 40;
const MASKED_START = FIRST_MASKED * SOLID_STRIDE;

// A cell's code is its word, with its two extra bits above that.

export function backgroundOf(code: number): number {
  if (code & TWO_TILES) return code & 1023;
  return code < MASKED_START ? Math.floor(code / SOLID_STRIDE) : 0;
}

export function foregroundOf(code: number): number {
  if (code & TWO_TILES) return FIRST_MASKED + ((code >> 10) & 31) + (code >> 16) * 32;
  return code < MASKED_START ? 0 : FIRST_MASKED + Math.floor((code - MASKED_START) / MASKED_STRIDE);
}

/** -1 where the file cannot hold the pair, or no tile set has it. */
export function codeOf(background: number, foreground: number): number {
  if (background >= FIRST_MASKED) return -1;
  if (foreground === 0) return background * SOLID_STRIDE;
  const masked = foreground - FIRST_MASKED;
  if (masked < 0 || foreground >= TILE_COUNT) return -1;
  if (background === 0) return MASKED_START + masked * MASKED_STRIDE;
  return masked < MASKED_OVER_SOLID ? ((masked >> 5) << 16) | TWO_TILES | ((masked & 31) << 10) | background : -1;
}

/** Why `codeOf` refuses a pair. `pathOf` gives the place of the cell in a layer. */
export function unstorable(background: number, foreground: number, pathOf: (layer: string) => (string | number)[]) {
  if (background >= FIRST_MASKED)
    return doesNotFit(`the background holds tiles 1 to 999, not ${background}`, { path: pathOf('background') });
  const message =
    foreground < FIRST_MASKED || foreground >= TILE_COUNT
      ? `the foreground holds tiles ${FIRST_MASKED} to ${TILE_COUNT - 1}, not ${foreground}`
      : `over a background tile the foreground holds only ${FIRST_MASKED} to ${FIRST_MASKED + MASKED_OVER_SOLID - 1}, not ${foreground}`;
  return doesNotFit(message, { path: pathOf('foreground') });
}

/** The game's own levels pack one byte more than their cells need. */
const EXTRA_BYTES = Math.ceil(CELLS / 4) + 1;
const LONGEST_RUN = 127;

/** `onFreezingRun` is told the offset of the first length byte of -128. */
function unpackExtraBits(packed: ByteReader, onFreezingRun: (offset: number) => void): Uint8Array {
  const extra = new Uint8Array(EXTRA_BYTES);
  let hasFrozen = false;
  for (let at = 0; packed.remaining > 0 && at < extra.length; ) {
    const count = (packed.byte() << 24) >> 24;
    if (count === 0) break;
    if (count < -LONGEST_RUN && !hasFrozen) {
      onFreezingRun(packed.offset - 1);
      hasFrozen = true;
    }
    if (count > 0) extra.fill(packed.byte(), at, at + count);
    else extra.set(packed.take(-count).subarray(0, extra.length - at), at);
    at += Math.abs(count);
  }
  return extra;
}

function packExtraBits(extra: Uint8Array): Uint8Array {
  const writer = new ByteWriter();
  let waiting = 0;
  const flush = (end: number) => {
    if (waiting > 0) writer.byte(-waiting).put(extra.subarray(end - waiting, end));
    waiting = 0;
  };
  for (let at = 0, run = 1; at < extra.length; at += run) {
    for (run = 1; run < LONGEST_RUN && extra[at + run] === extra[at]; ) run++;
    if (run > 1) {
      flush(at);
      writer.byte(run).byte(extra[at]);
    } else if (++waiting === LONGEST_RUN) flush(at + 1);
  }
  flush(extra.length);
  return writer.byte(0).finish();
}

export function unpackCells(
  words: Uint8Array,
  packed: ByteReader,
  onFreezingRun: (offset: number) => void,
): Int32Array {
  const extra = unpackExtraBits(packed, onFreezingRun);
  const codes = new Int32Array(CELLS);
  for (let at = 0; at < CELLS; at++) {
    const word = words[at * 2] | (words[at * 2 + 1] << 8);
    codes[at] = word & TWO_TILES ? word | (((extra[at >> 2] >> ((at & 3) * 2)) & 3) << 16) : word;
  }
  return codes;
}

export function packCells(codes: Int32Array): { words: Uint8Array; packed: Uint8Array } {
  const words = new Uint8Array(CELLS * 2);
  const extra = new Uint8Array(EXTRA_BYTES);
  for (let at = 0; at < CELLS; at++) {
    words[at * 2] = codes[at];
    words[at * 2 + 1] = codes[at] >> 8;
    extra[at >> 2] |= (codes[at] >> 16) << ((at & 3) * 2);
  }
  return { words, packed: packExtraBits(extra) };
}
