// Where the frames lie in ACTORS.MNI.
import { ByteReader, type ByteWriter, fromHex, type Hex, toHex } from '../../binary/index.js';
import type { IndexedImage, Palette } from '../../media/index.js';
import { bytesPerTile } from '../common/planar-ega.js';
import type { FrameEntry } from './actor-table.js';
import { FONT, FONT_PALETTE, MASKED, readBlock } from './tiles.js';

export const PIXELS_NAME = 'ACTORS.MNI';

/** The game's own file has no frame across a multiple of this. */
export const BLOCK = 0x10000;

export const MENU_FONT = 29;

export const tileKindOf = (actor: number) => (actor === MENU_FONT ? FONT : MASKED);

export const frameLength = (actor: number, { width, height }: FrameEntry) =>
  width * height * bytesPerTile(tileKindOf(actor));

/** Undefined for a frame of no tiles. */
export function readFrame(
  bytes: Uint8Array,
  actor: number,
  frame: FrameEntry,
  palette: Palette,
): IndexedImage | undefined {
  if (frameLength(actor, frame) === 0) return undefined;
  const tiles = new ByteReader(bytes, frame.offset).section(frameLength(actor, frame));
  return readBlock(tiles, tileKindOf(actor), frame, actor === MENU_FONT ? FONT_PALETTE : palette);
}

export const crossesBlock = (offset: number, length: number) => (offset % BLOCK) + length > BLOCK;

/**
 * The original tool wrote a frame until its block was full, then again from the start of the next. So the gap before
 * such a frame repeats it. This is the end of the gap, from where it does not.
 */
export function gapJunkOf(bytes: Uint8Array, gapStart: number, frameStart: number): Hex | undefined {
  for (let at = gapStart; at < frameStart; at++) {
    if (bytes[at] !== bytes[frameStart + at - gapStart]) return toHex(bytes.subarray(at, frameStart));
  }
  return undefined;
}

/** Returns the frame's offset. */
export function appendFrame(writer: ByteWriter, tiles: Uint8Array, avoidsBlocks: boolean, gapJunk?: Hex): number {
  if (avoidsBlocks && crossesBlock(writer.offset, tiles.length)) {
    const gap = BLOCK - (writer.offset % BLOCK);
    const junk = fromHex(gapJunk).subarray(-gap);
    writer.put(tiles.subarray(0, gap - junk.length)).put(junk);
  }
  return writer.put(tiles).offset - tiles.length;
}
