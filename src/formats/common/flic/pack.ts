// Each function appends the body of one kind of chunk.
import type { ByteWriter } from '../../../binary/index.js';
import { u16 } from '../../../binary/little-endian.js';
import type { IndexedImage, Palette } from '../../../media/index.js';

const LONGEST_PACKET = 127;
const LONGEST_SKIP = 255;
const MOST_PACKETS = 255;

// A shorter run, or a shorter stretch of unchanged pixels, costs no less than copying it with its neighbours.
const SHORTEST_RUN = 3;
const SHORTEST_DELTA_RUN = 5;
const SHORTEST_SKIP = 3;

export function packPalette(writer: ByteWriter, palette: Palette, bits: 6 | 8): void {
  writer.write(u16, 1).byte(0).byte(0);
  writer.put(palette.filter((_, at) => at % 4 !== 3).map((channel) => channel >> (8 - bits)));
}

/** Room for a row however it packs. `writer.offset` is then set back to where the row ended. */
const reserveRow = (writer: ByteWriter, width: number) => writer.reserve(width * 3 + 8);

function runAt(pixels: Uint8Array, start: number, limit: number): number {
  let end = start + 1;
  while (end < limit && pixels[end] === pixels[start]) end++;
  return end - start;
}

export function packRuns(writer: ByteWriter, { pixels, width }: IndexedImage): void {
  for (let from = 0; from < pixels.length; ) {
    const countAt = reserveRow(writer, width);
    const { bytes } = writer;
    let to = countAt + 1;
    for (const rowEnd = from + width; from < rowEnd; bytes[countAt]++) {
      const limit = Math.min(rowEnd, from + LONGEST_PACKET);
      const run = runAt(pixels, from, limit);
      if (run >= SHORTEST_RUN) {
        bytes[to++] = run;
        bytes[to++] = pixels[from];
        from += run;
        continue;
      }
      const lengthAt = to++;
      do bytes[to++] = pixels[from++];
      while (from < limit && runAt(pixels, from, Math.min(rowEnd, from + SHORTEST_RUN)) < SHORTEST_RUN);
      bytes[lengthAt] = lengthAt + 1 - to;
    }
    writer.offset = to;
  }
}

function firstChange(before: Uint8Array, after: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && before[at] === after[at]) at++;
  return at;
}

/** Where a packet that copies pixels should stop: before a stretch that is better skipped or stored as a run. */
function copyEnd(before: Uint8Array, after: Uint8Array, start: number, limit: number): number {
  let unchanged = 0;
  let run = 1;
  for (let at = start + 1; at < limit; at++) {
    unchanged = before[at] === after[at] ? unchanged + 1 : 0;
    if (unchanged === SHORTEST_SKIP) return at + 1 - unchanged;
    run = after[at] === after[at - 1] ? run + 1 : 1;
    if (run === SHORTEST_DELTA_RUN) return at + 1 - run;
  }
  return limit - unchanged;
}

/** Returns the number of packets. */
function packRowDelta(writer: ByteWriter, before: Uint8Array, after: Uint8Array, start: number, end: number): number {
  const countAt = reserveRow(writer, end - start);
  const { bytes } = writer;
  let to = countAt + 1;
  let packets = 0;
  for (let done = start; ; packets++) {
    const change = firstChange(before, after, done, end);
    if (change === end) break;
    // A longer skip is bridged by a packet that writes unchanged pixels.
    let from = Math.min(change, done + LONGEST_SKIP);
    bytes[to++] = from - done;
    done = copyEnd(before, after, from, Math.min(end, from + LONGEST_PACKET));
    if (done > from) {
      bytes[to++] = done - from;
      while (from < done) bytes[to++] = after[from++];
    } else {
      done += runAt(after, from, Math.min(end, from + LONGEST_PACKET));
      bytes[to++] = from - done;
      bytes[to++] = after[from];
    }
  }
  bytes[countAt] = packets;
  writer.offset = to;
  return packets;
}

/** False if a row needs more packets than a delta can count, which takes a picture over 1000 pixels wide. */
export function packByteDelta(
  writer: ByteWriter,
  before: Uint8Array,
  { pixels, width, height }: IndexedImage,
): boolean {
  const head = writer.reserve(2 * u16.size);
  // A frame with no change still lists one row: not every player copes with none.
  let [firstRow, rows, end] = [0, 1, head + 5];
  for (let y = 0, hasChanged = false; y < height; y++) {
    const packets = packRowDelta(writer, before, pixels, y * width, (y + 1) * width);
    if (packets > MOST_PACKETS) return false;
    if (packets > 0) {
      if (!hasChanged) firstRow = y;
      hasChanged = true;
      rows = y + 1 - firstRow;
      end = writer.offset;
    } else if (!hasChanged) writer.offset--;
  }
  writer.offset = end;
  writer.patch(head, u16, firstRow).patch(head + u16.size, u16, rows);
  return true;
}
