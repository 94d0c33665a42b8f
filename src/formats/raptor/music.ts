import {
  array,
  ByteReader,
  ByteWriter,
  described,
  doesNotFit,
  inFile,
  junk,
  listOf,
  object,
  optional,
  record,
  signature,
  usually,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { decodeMidi, encodeMidi } from '../../media/midi.js';
import { DRUM_CHANNEL, type Song, type SongEvent } from '../../media/song.js';
import { byNameAndStructure, defineFormat, defineRule, fileRef } from '../kit.js';
import { DRUM_NOTES } from './instruments.js';
import { isMus, MUS_SIGNATURE, MUS_TICKS_A_SECOND, readScore, writeScore } from './mus-score.js';
import { withGameInstruments } from './playing.js';

const eventsDropped = defineRule(
  'raptor/midi-events-dropped',
  'warning',
  'A MIDI file has aftertouch or controllers that MUS cannot hold. They were left out.',
  'Use only controllers 1, 7, 10, 11, 32, 64, 67, 91, 93, 120, 121, 123, 126 and 127, and bends of two semitones.',
);

/** Added to a drum's note in the list of instruments. */
const DRUM_OFFSET = 100;

const secondaryChannels = usually(0, u16);
const headerJunk = junk(2);
const header = record({
  signature: signature(MUS_SIGNATURE),
  scoreLength: u16,
  scoreOffset: u16,
  melodicChannels: u16,
  secondaryChannels,
  instrumentCount: u16,
  headerJunk,
});

/** The song that a MUS file plays, at Raptor's speed. */
export function readMus(bytes: Uint8Array): Song {
  const reader = new ByteReader(bytes);
  const { scoreOffset, scoreLength } = reader.read(header);
  return readScore(reader.seek(scoreOffset).section(scoreLength));
}

function instrumentsOf({ events }: Song): number[] {
  const programs = new Uint8Array(16);
  const used = new Set<number>();
  for (const event of events) {
    if (event.type === 'program') programs[event.channel] = event.program;
    if (event.type !== 'noteOn') continue;
    if (event.channel !== DRUM_CHANNEL) used.add(programs[event.channel]);
    else if (event.note >= DRUM_NOTES.first && event.note <= DRUM_NOTES.last) used.add(DRUM_OFFSET + event.note);
  }
  return [...used].sort((a, b) => a - b);
}

function describeDropped(dropped: readonly SongEvent[]): string {
  const kinds = dropped.map((event) => (event.type === 'controller' ? `controller ${event.controller}` : 'aftertouch'));
  return `MUS has no ${[...new Set(kinds)].join(', ')}; left out ${dropped.length} of the song's events`;
}

export const music = defineFormat({
  id: 'raptor/music',
  title: 'Music (_MUS)',
  kind: 'music',
  sources: 'MIDI',
  previews: "a WAV with the game's FM instruments, on request",
  manyEncodings: true,
  unverified: 'how the game plays a song that was converted from MIDI',
  model: object({
    file: fileRef,
    instruments: optional(
      described(
        'What the sound card loads first: programs, and 100 + a drum note. Made anew if the song needs another.',
        listOf(u16, { maxItems: (u16.max - header.size) >> 1 }),
      ),
    ),
    secondaryChannels,
    headerJunk,
  }),

  identify: (candidate) => byNameAndStructure(candidate, /_mus$/i, 'MUS music', () => isMus(candidate.bytes)),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { instrumentCount, secondaryChannels, headerJunk } = reader.read(header);
    const instruments = reader.read(array(u16, instrumentCount), 'instruments');
    const file = context.file('.mid', encodeMidi(readMus(bytes), MUS_TICKS_A_SECOND));
    return { file, instruments, secondaryChannels, headerJunk };
  },

  encode({ file, instruments: listed = [], ...fields }, context) {
    const midi = context.file(file);
    const song = inFile(file, () => decodeMidi(midi));
    const { bytes, melodicChannels, dropped } = inFile(file, () => writeScore(song));
    if (bytes.length > u16.max)
      throw doesNotFit(`the song takes ${bytes.length} bytes as MUS; the limit is ${u16.max}`, { file });
    if (dropped.length > 0) context.report(eventsDropped, describeDropped(dropped), { file });
    const needed = instrumentsOf(song);
    const instruments = needed.every((instrument) => listed.includes(instrument)) ? listed : needed;
    const list = array(u16, instruments.length);
    const sizes = {
      scoreLength: bytes.length,
      scoreOffset: header.size + list.size,
      instrumentCount: instruments.length,
    };
    return new ByteWriter()
      .write(header, { ...fields, ...sizes, melodicChannels })
      .write(list, instruments)
      .put(bytes)
      .finish();
  },

  // By way of MUS, so that an imported song is heard as the game would play it.
  play({ file }, context) {
    const midi = context.file(file);
    const { bytes } = inFile(file, () => writeScore(decodeMidi(midi)));
    return withGameInstruments(readScore(new ByteReader(bytes)), context);
  },

  adopt: (file) => (/\.midi?$/i.test(file) ? { file } : undefined),
});
