import {
  array,
  ByteReader,
  ByteWriter,
  damaged,
  described,
  junk,
  listOf,
  object,
  record,
  trailingJunk,
  truth,
  usually,
} from '../../binary/index.js';
import { i16, u8 } from '../../binary/little-endian.js';
import { defineFormat, defineRule, likely } from '../kit.js';
import { fromOne } from './counting.js';

const demoTooLong = defineRule(
  'raptor/demo-too-long',
  'error',
  'A demo has more frames than the game has room for.',
  'Keep it to 2799 frames.',
);

/** The game has room for 2800 records, and the header is one. */
const MOST_FRAMES = 2799;

const button = usually(false, truth(u8));

const frame = record(
  {
    fire: button,
    nextWeapon: button,
    megabomb: button,
    fourthButton: button,
    x: i16,
    y: i16,
    shipPicture: described('How far the ship banks.', i16),
    junk: junk(2),
  },
  12,
);

const start = { buttonsJunk: junk(4), episode: fromOne(i16), wave: fromOne(i16) };
const headerJunk = junk(2);
const header = record({ ...start, recordCount: i16, headerJunk }, frame.size);

export const demo = defineFormat({
  id: 'raptor/demo',
  title: 'Demo (_REC)',
  kind: 'data',
  model: object({
    ...start,
    headerJunk,
    frames: described('One for each game frame of 3/70 s.', listOf(frame, { maxItems: i16.max - 1 })),
    trailingJunk,
  }),

  identify: ({ name }) => (/_rec$/i.test(name) ? likely('it is named as a Raptor demo') : undefined),

  decode(bytes) {
    const reader = new ByteReader(bytes);
    const { recordCount, ...fields } = reader.read(header);
    if (recordCount < 1) throw damaged(`the header counts ${recordCount} records, though it is one itself`, 8);
    const frames = reader.read(array(frame, recordCount - 1), 'frames');
    return { ...fields, frames, trailingJunk: reader.read(trailingJunk) };
  },

  encode: (model) =>
    new ByteWriter()
      .write(header, { ...model, recordCount: model.frames.length + 1 })
      .write(array(frame, model.frames.length), model.frames, 'frames')
      .write(trailingJunk, model.trailingJunk)
      .finish(),

  check({ frames }, context) {
    if (frames.length > MOST_FRAMES)
      context.report(demoTooLong, `there are ${frames.length} frames; the limit is ${MOST_FRAMES}`, {
        path: ['frames', MOST_FRAMES],
      });
  },
});
