import {
  attempt,
  type Codec,
  described,
  doesNotFit,
  listOf,
  readAll,
  record,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { encodeWav, squareWave } from '../../media/index.js';
import { defineFormat, fromRecord } from '../kit.js';
import { loopsAs } from './sound-kind.js';

/** It stands in place of a frequency, with no length after it. */
const END_MARK = 18;
const LOWEST_TONE = 2;

const note = record({ hertz: described(`0 and 1 are silence, and ${END_MARK} cannot be used.`, u16), ticks: u8 });

const notes: Codec<Value<typeof note>[]> = {
  ...listOf(note),
  size: u16.size,
  read(reader) {
    const list: Value<typeof note>[] = [];
    while (reader.peek(u16, list.length) !== END_MARK) list.push(reader.read(note, list.length));
    reader.skip(u16.size);
    return list;
  },
  write(writer, list) {
    for (const [at, each] of list.entries()) {
      if (each.hertz === END_MARK) {
        throw doesNotFit(`${END_MARK} Hz marks the end of a sound; take 17 or 19`, { path: [at, 'hertz'] });
      }
      writer.write(note, each, at);
    }
    writer.write(u16, END_MARK);
  },
};

const sound = record({ loops: loopsAs('speaker'), ticksPerSecond: u16, notes, trailingJunk });

export const isSpeakerSound = (bytes: Uint8Array) =>
  bytes.length % note.size === sound.size % note.size &&
  bytes.at(-2) === END_MARK &&
  bytes.at(-1) === 0 &&
  attempt(() => readAll(sound, bytes)) !== undefined;

const synthesise = ({ notes, ticksPerSecond }: Value<typeof sound>) =>
  squareWave(
    notes.map(({ hertz, ticks }) => ({ hertz: hertz < LOWEST_TONE ? 0 : hertz, seconds: ticks / ticksPerSecond })),
  );

export const speakerSound = defineFormat<Value<typeof sound>>({
  id: 'pop/speaker-sound',
  title: 'PC speaker sound',
  kind: 'sound',
  previews: 'WAV',
  ...fromRecord(sound),

  decode(bytes, context) {
    const model = readAll(sound, bytes);
    context.preview('.wav', () => (model.ticksPerSecond > 0 ? encodeWav(synthesise(model)) : undefined));
    return model;
  },
});
