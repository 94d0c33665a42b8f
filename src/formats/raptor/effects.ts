// The effects that are synthesised. Each starts with its type, which counts rather than its slot after the marker.
import {
  array,
  attempt,
  ByteReader,
  ByteWriter,
  counted,
  described,
  junk,
  listOf,
  object,
  readAll,
  record,
  signature,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import type { Song, SongEvent, SongMessage } from '../../media/song.js';
import { previewSpeaker } from '../common/pc-speaker.js';
import { type Candidate, defineFormat, fromRecord, likely } from '../kit.js';
import { withGameInstruments } from './playing.js';

const TONES_A_SECOND = 140;
const TONES = 'One for each 1/140 s: 0 is silence, and 1 to 127 count quarter tones.';

/** A small number and a length are too little to tell a loose file by. */
const identifyBy =
  (read: (bytes: Uint8Array) => unknown) =>
  ({ bytes, container }: Candidate) =>
    container === 'raptor/glb' && attempt(() => read(bytes))
      ? likely('its length fits its type of sound effect')
      : undefined;

const speakerLayout = record({ type: signature('\0\0'), tones: described(TONES, counted(u16, u8)) });

const speakerHertz = (tone: number) => (tone === 0 ? 0 : 175 * 2 ** ((tone - 1) / 24));

export const speakerEffect = defineFormat({
  id: 'raptor/speaker-effect',
  title: 'Sound effect for the PC speaker',
  kind: 'sound',
  previews: 'WAV',
  identify: identifyBy((bytes) => readAll(speakerLayout, bytes)),
  ...fromRecord(speakerLayout),
  decode(bytes, context) {
    const model = readAll(speakerLayout, bytes);
    previewSpeaker(context, model.tones, speakerHertz, TONES_A_SECOND);
    return model;
  },
});

const instrument = { bank: u16, program: described('The MIDI instrument, counted from 0.', u16) };
const toneHeader = record({ type: signature('\x01\0'), count: u16, ...instrument });
const toneModel = object({ ...instrument, tones: described(TONES, listOf(u8, { maxItems: u16.max })) });

type ToneEffect = Value<typeof toneModel>;

function readToneEffect(bytes: Uint8Array): ToneEffect {
  const reader = new ByteReader(bytes);
  const { count, bank, program } = reader.read(toneHeader);
  const tones = reader.read(array(u8, count), 'tones');
  reader.expectEnd();
  return { bank, program, tones };
}

const LOWEST_NOTE = 29;
const QUARTER_TONE_BEND = 2048;

/** An even tone is the note of the odd one below it, bent. Only a change of note strikes the key again. */
function songOfTones({ program, tones }: ToneEffect): Song {
  const events: SongEvent[] = [{ type: 'program', program: program & 127, channel: 0, seconds: 0 }];
  let held: number | undefined;
  for (const [at, tone] of [...tones, 0].entries()) {
    const send = (message: SongMessage) => events.push({ ...message, channel: 0, seconds: at / TONES_A_SECOND });
    const note = tone === 0 ? undefined : Math.min(LOWEST_NOTE + ((tone - 1) >> 1), 127);
    if (held !== undefined && note !== held) send({ type: 'noteOff', note: held, velocity: 0 });
    if (note !== undefined) send({ type: 'bend', bend: tone % 2 === 0 ? QUARTER_TONE_BEND : 0 });
    if (note !== undefined && note !== held) send({ type: 'noteOn', note, velocity: 127 });
    held = note;
  }
  return { events, seconds: tones.length / TONES_A_SECOND };
}

export const toneEffect = defineFormat({
  id: 'raptor/tone-effect',
  title: 'Sound effect as tones of one instrument',
  kind: 'sound',
  previews: "a WAV with the game's FM instruments, on request",
  model: toneModel,
  identify: identifyBy(readToneEffect),
  decode: readToneEffect,
  encode: ({ tones, ...fields }) =>
    new ByteWriter()
      .write(toneHeader, { ...fields, count: tones.length })
      .put(tones)
      .finish(),
  play: (effect, context) => ({ ...withGameInstruments(songOfTones(effect), context), ringsOut: true }),
});

const noteLayout = record({ type: signature('\x02\0'), ...instrument, note: u16, duration: u16, junk: junk(2) }, 12);

const readNoteEffect = (bytes: Uint8Array) => readAll(noteLayout, bytes);

export const noteEffect = defineFormat({
  id: 'raptor/note-effect',
  title: 'Sound effect as one MIDI note',
  kind: 'sound',
  identify: identifyBy(readNoteEffect),
  ...fromRecord(noteLayout),
});
