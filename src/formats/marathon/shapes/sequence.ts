import { i16, u16 } from '../../../binary/big-endian.js';
import {
  type ByteReader,
  ByteWriter,
  type Codec,
  described,
  doesNotFit,
  fromHex,
  grid,
  type Hex,
  hex,
  isZero,
  junk,
  listOf,
  macRoman,
  named,
  object,
  optional,
  orNull,
  record,
  string,
  toHex,
  usually,
  type Value,
} from '../../../binary/index.js';
import { transferMode } from '../maps/fields.js';

/** The game's record ends in room for one more frame. */
export const SPARE_BYTES = 2;

const LONGEST_NAME = 33;

const VIEW_COUNTS: Record<number, number> = { 1: 1, 10: 1, 3: 4, 4: 4, 9: 5, 11: 5, 2: 8, 5: 8, 8: 8 };

const viewCode = named(i16, {
  1: 'one',
  2: 'eightFromTwo',
  3: 'fourFromThree',
  4: 'four',
  5: 'eightFromFive',
  8: 'eight',
  9: 'fiveFromThree',
  10: 'unanimated',
  11: 'five',
});

/** The game takes a code that it does not know as the count itself. */
function viewCount(views: Value<typeof viewCode>): number {
  const code = viewCode.toNumber(views);
  return VIEW_COUNTS[code] ?? Math.max(code, 0);
}

const start = record({ type: usually(0, i16), flags: usually(0, u16) });
const sound = described('A slot of the Sounds file; in Marathon 1, a resource id.', orNull(i16, -1));
const playing = record(
  {
    ticksPerFrame: described('There are 30 ticks a second.', i16),
    keyFrame: described('The position, in a view, at which the action happens, such as a shot.', i16),
    transferMode,
    transferPeriod: i16,
    firstFrameSound: sound,
    keyFrameSound: sound,
    lastFrameSound: sound,
    scale: described("Overrides the collection's, unless it is 0.", i16),
    loopFrame: described('The position at which play resumes after the last.', i16),
    junk: junk(28),
  },
  46,
);
const frameIndex = orNull(i16, -1);

export const sequence = object({
  name: string({ maxLength: LONGEST_NAME }),
  nameJunk: optional(hex),
  views: described('From how many sides it is seen. The frames of an unanimated one are alternatives.', viewCode),
  frames: described('For each view, front first, its frames in time.', listOf(listOf(frameIndex))),
  framesPerView: optional(described('The stored count of a sequence that has no frames.', i16)),
  ...playing.fields,
  ...start.fields,
});

export type Sequence = Value<typeof sequence>;

/** A length, the text, and what a longer name left behind, which keeps its place when the name is edited. */
const nameField: Codec<{ name: string; nameJunk?: Hex }> = {
  schema: {},
  size: 1 + LONGEST_NAME,
  read(reader) {
    const length = reader.byte();
    const text = reader.take(LONGEST_NAME);
    const rest = text.subarray(length);
    const nameJunk = isZero(rest) ? undefined : toHex(rest.subarray(rest.findIndex((byte) => byte !== 0)));
    return { name: macRoman.decode(text.subarray(0, length)), nameJunk };
  },
  write(writer, { name, nameJunk }) {
    const text = macRoman.encode(name);
    writer.byte(text.length).put(text);
    const room = LONGEST_NAME - text.length;
    const stale = fromHex(nameJunk);
    const kept = stale.subarray(Math.max(0, stale.length - room));
    writer.reserve(room - kept.length);
    writer.put(kept);
  },
};

export function readSequence(reader: ByteReader): Sequence {
  const first = reader.read(start);
  const name = reader.read(nameField, 'name');
  const views = reader.read(viewCode, 'views');
  const count = reader.read(i16, 'frames');
  const rest = reader.read(playing);
  const frames = count > 0 ? reader.read(grid(frameIndex, count, viewCount(views)), 'frames') : [];
  const framesPerView = frames.length === 0 && count !== 0 ? count : undefined;
  return { ...name, views, frames, framesPerView, ...rest, ...first };
}

export function packSequence(model: Sequence): Uint8Array {
  const { views, frames, framesPerView = 0 } = model;
  const count = frames[0]?.length ?? framesPerView;
  const rows = count > 0 ? viewCount(views) : frames.length;
  if (frames.length !== rows) {
    const message = `there are frames for ${frames.length} views; "views": ${JSON.stringify(views)} needs ${rows}`;
    throw doesNotFit(message, { path: ['frames'] });
  }
  return new ByteWriter()
    .write(start, model)
    .write(nameField, model, 'name')
    .write(viewCode, views)
    .write(i16, count, 'frames')
    .write(playing, model)
    .write(grid(frameIndex, count, rows), frames, 'frames')
    .finish();
}
