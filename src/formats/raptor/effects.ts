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
import { encodeWav, squareWave } from '../../media/index.js';
import { type Candidate, defineFormat, fromRecord, likely } from '../kit.js';

export const TONES_A_SECOND = 140;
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
    context.preview('.wav', () =>
      encodeWav(squareWave(model.tones.map((tone) => ({ hertz: speakerHertz(tone), seconds: 1 / TONES_A_SECOND })))),
    );
    return model;
  },
});

const instrument = { bank: u16, program: described('The MIDI instrument, counted from 0.', u16) };
const toneHeader = record({ type: signature('\x01\0'), count: u16, ...instrument });
const toneModel = object({ ...instrument, tones: described(TONES, listOf(u8, { maxItems: u16.max })) });

export type ToneEffect = Value<typeof toneModel>;

export function readToneEffect(bytes: Uint8Array): ToneEffect {
  const reader = new ByteReader(bytes);
  const { count, bank, program } = reader.read(toneHeader);
  const tones = reader.read(array(u8, count), 'tones');
  reader.expectEnd();
  return { bank, program, tones };
}

/** The MIDI note of a tone, with a half for a quarter tone above it; undefined for silence. */
export const noteOfTone = (tone: number) => (tone === 0 ? undefined : 29 + (tone - 1) / 2);

export const toneEffect = defineFormat({
  id: 'raptor/tone-effect',
  title: 'Sound effect as tones of one instrument',
  kind: 'sound',
  model: toneModel,
  identify: identifyBy(readToneEffect),
  decode: readToneEffect,
  encode: ({ tones, ...fields }) =>
    new ByteWriter()
      .write(toneHeader, { ...fields, count: tones.length })
      .put(tones)
      .finish(),
});

const noteLayout = record({ type: signature('\x02\0'), ...instrument, note: u16, duration: u16, junk: junk(2) }, 12);

export const readNoteEffect = (bytes: Uint8Array) => readAll(noteLayout, bytes);

export const noteEffect = defineFormat({
  id: 'raptor/note-effect',
  title: 'Sound effect as one MIDI note',
  kind: 'sound',
  identify: identifyBy(readNoteEffect),
  ...fromRecord(noteLayout),
});
