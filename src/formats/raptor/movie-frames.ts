import { type ByteReader, type ByteWriter, damaged } from '../../binary/index.js';
import { SCREEN } from './picture-layout.js';

export const SCREEN_PIXELS = SCREEN.width * SCREEN.height;

const RUN_HEADER_SIZE = 8;

/** Paints a frame over `screen`. Returns its runs: a start and a count for each, in one list. */
export function paintFrame(reader: ByteReader, screen: Uint8Array): number[] {
  const { view } = reader;
  const runs: number[] = [];
  for (;;) {
    const header = reader.skip(RUN_HEADER_SIZE);
    if (view.getUint16(header, true) === 0) return runs;
    const start = view.getUint16(header + 4, true);
    const count = view.getUint16(header + 6, true);
    if (start + count > SCREEN_PIXELS)
      throw damaged(`a run of ${count} pixels from ${start} leaves the screen`, header);
    screen.set(reader.take(count), start);
    runs.push(start, count);
  }
}

/**
 * Writes the given runs, which may cover pixels that did not change, and new ones for all other changes. A run that
 * overlaps an earlier one or leaves the screen is passed over.
 */
export function writeFrame(writer: ByteWriter, before: Uint8Array, after: Uint8Array, runs: readonly number[]): void {
  const writeRun = (start: number, end: number) => {
    const header = writer.reserve(RUN_HEADER_SIZE);
    writer.view.setUint16(header, 1, true);
    writer.view.setUint16(header + 4, start, true);
    writer.view.setUint16(header + 6, end - start, true);
    writer.put(after.subarray(start, end));
  };
  const writeChanges = (from: number, to: number) => {
    for (let at = from; at < to; at++) {
      if (before[at] === after[at]) continue;
      const start = at;
      let end = at + 1;
      // A gap no longer than a header is cheaper to paint again.
      for (; at < to && at <= end + RUN_HEADER_SIZE; at++) if (before[at] !== after[at]) end = at + 1;
      writeRun(start, end);
      at--;
    }
  };
  let done = 0;
  for (let at = 0; at + 1 < runs.length; at += 2) {
    const start = runs[at];
    const end = start + runs[at + 1];
    if (start < done || end > SCREEN_PIXELS) continue;
    writeChanges(done, start);
    writeRun(start, end);
    done = end;
  }
  writeChanges(done, SCREEN_PIXELS);
  writer.reserve(RUN_HEADER_SIZE);
}
