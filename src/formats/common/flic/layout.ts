import { junk, record } from '../../../binary/index.js';
import { u16, u32 } from '../../../binary/little-endian.js';

export const MAGIC = { fli: 0xaf11, flc: 0xaf12, prefix: 0xf100, frame: 0xf1fa };

export const CHUNK = { palette8: 4, wordDelta: 7, palette6: 11, byteDelta: 12, clear: 13, runs: 15, raw: 16 };

export const fileHeader = record(
  { length: u32, magic: u16, frameCount: u16, width: u16, height: u16, depth: u16, flags: u16, delay: u32 },
  20,
);

/** The rest of the 128-byte header: the dates and serial numbers of the program that made an FLC. */
export const headerJunk = junk(108);

/** Where an FLC has the offsets of its first two frames, inside `headerJunk`. */
export const FRAME_OFFSETS = 80;

/** `length` includes this header. Frames start in the same way. */
export const chunkHeader = record({ length: u32, type: u16 });

export const frameHeader = record({ chunkCount: u16, unused: junk(8) });

/** In all frames together: a little over the 4000 frames of 320x200 that an FLI may have. */
export const MOST_MOVIE_PIXELS = 2 ** 28;
