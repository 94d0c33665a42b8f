// The players take turns in the stream, with 256 ticks each.
import { i16, u32 } from '../../../binary/big-endian.js';
import { type ByteReader, type ByteWriter, damaged, doesNotFit, unsupported, within } from '../../../binary/index.js';
import { type ActionRun, actionsOf, MOST_RUN_TICKS, runOf } from './action-run.js';

export const RUN_SIZE = 6;
const BLOCK_TICKS = 256;
const END_MARK = BLOCK_TICKS + 1;

/** Eight players who change their controls in every tick fill this in three hours. */
const MOST_STREAM_BYTES = 2 ** 24;

export interface Track {
  runs: ActionRun[];
  /** The recorder writes no end mark when it stops at the end of a block. */
  unclosed?: boolean;
}

export const ticksIn = ({ runs }: Track) => runs.reduce((sum, { ticks }) => sum + ticks, 0);

/** Stops at the end of the data, or once every player has an end mark. */
export function readTracks(reader: ByteReader, playerCount: number): Track[] {
  if (reader.remaining > MOST_STREAM_BYTES)
    throw unsupported(`the actions take ${reader.remaining} bytes; the limit is ${MOST_STREAM_BYTES}`, reader.offset);
  const tracks = Array.from({ length: playerCount }, (): Track => ({ runs: [], unclosed: true }));
  for (let open = tracks; open.length > 0 && reader.remaining > 0; open = open.filter(({ unclosed }) => unclosed)) {
    for (const track of open) readBlock(reader, track);
  }
  return tracks;
}

function readBlock(reader: ByteReader, track: Track): void {
  for (let left = BLOCK_TICKS; left > 0 && reader.remaining > 0; ) {
    const [ticks, actions] = [i16.read(reader), u32.read(reader)];
    if (ticks === END_MARK) {
      delete track.unclosed;
      return;
    }
    if (ticks < 0 || ticks > left)
      throw damaged(`a run of ${ticks} ticks does not fit the ${left} left in its block`, reader.offset - RUN_SIZE);
    track.runs.push(runOf(ticks, actions));
    left -= ticks;
  }
}

/** A track as blocks of `[ticks, actions]`, with runs cut where a block ends. The last block is short or empty. */
function blocksOf(track: Track): [number, number][][] {
  if (ticksIn(track) > MOST_RUN_TICKS)
    throw doesNotFit(`there are ${ticksIn(track)} ticks; the limit is ${MOST_RUN_TICKS}`);
  const blocks: [number, number][][] = [[]];
  let room = BLOCK_TICKS;
  for (const [at, run] of track.runs.entries()) {
    const actions = within([at], () => actionsOf(run));
    let left = run.ticks;
    do {
      const ticks = Math.min(left, room);
      blocks[blocks.length - 1].push([ticks, actions]);
      left -= ticks;
      room -= ticks;
      if (room === 0) blocks.push([]);
      room ||= BLOCK_TICKS;
    } while (left > 0);
  }
  if (!track.unclosed) blocks[blocks.length - 1].push([END_MARK, 0]);
  return blocks;
}

export function writeTracks(writer: ByteWriter, tracks: readonly Track[]): void {
  const players = tracks.map((track, at) => within(['players', at, 'runs'], () => blocksOf(track)));
  let stopped: number | undefined;
  for (let round = 0; players.some(({ length }) => round < length); round++) {
    for (const [at, blocks] of players.entries()) {
      for (const [ticks, actions] of blocks[round] ?? []) {
        if (stopped !== undefined)
          throw doesNotFit("other players' runs would be read as this one's; remove this", {
            path: ['players', stopped, 'unclosed'],
          });
        i16.write(writer, ticks);
        u32.write(writer, actions);
      }
      if (tracks[at].unclosed && round === blocks.length - 1) stopped ??= at;
    }
  }
}
