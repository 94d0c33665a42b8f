import {
  array,
  ByteWriter,
  bits,
  cp437,
  described,
  exactly,
  flags,
  hasSignature,
  junk,
  object,
  packed,
  paddedText,
  readAll,
  record,
  signature,
  trailingJunk,
  truth,
  type Value,
} from '../../binary/index.js';
import { i16, u8, u16 } from '../../binary/little-endian.js';
import type { FmOperator } from '../../media/fm/piece.js';
import { byNameAndStructure, defineFormat } from '../kit.js';

const SIGNATURE = '#OPL_II#';
const COUNT = 175;

/** The drums follow the 128 programs. */
export const DRUM_NOTES = { first: 35, last: 81 };

const bit = truth(bits(1));
const character = packed(u8, { multiplier: bits(4), keyScaleRate: bit, sustains: bit, vibrato: bit, tremolo: bit });
const onset = packed(u8, { decay: bits(4), attack: bits(4) });
const fade = packed(u8, { release: bits(4), sustainLevel: bits(4) });

const operator = record({
  character,
  onset,
  fade,
  waveform: u8,
  keyScaleLevel: described('The upper two bits of register 0x40, in place: 0, 64, 128 or 192.', u8),
  attenuation: described('0 is loudest, and 63 softest.', u8),
});

const voice = record(
  {
    modulator: operator,
    feedback: described('Register 0xC0: twice the feedback, plus 1 if both operators are heard.', u8),
    carrier: operator,
    junk: junk(1),
    transpose: described('Semitones added to the note.', i16),
  },
  16,
);

const patch = record(
  {
    flags: flags(u16, { fixedPitch: 1, twoVoices: 4 }),
    detune: described('Of the second voice; 128 is none.', u8),
    fixedNote: u8,
    voices: array(voice, 2),
  },
  36,
);

const name = record(paddedText('name', 32, cp437));
const instrument = object({ ...name.fields, ...patch.fields });

const start = signature(SIGNATURE);
const patches = array(patch, COUNT);
const names = array(name, COUNT);
const layout = record({ start, patches, names, trailingJunk });

export type Instrument = Value<typeof instrument>;

export const isInstrumentBank = (bytes: Uint8Array) => hasSignature(bytes, SIGNATURE);

export function readInstrumentBank(bytes: Uint8Array) {
  const { patches, names, trailingJunk } = readAll(layout, bytes);
  return { instruments: patches.map((each, at): Instrument => ({ ...names[at], ...each })), trailingJunk };
}

export const operatorRegisters = (values: Value<typeof operator>): FmOperator => [
  character.toNumber(values.character),
  (values.keyScaleLevel & 0xc0) | (values.attenuation & 0x3f),
  onset.toNumber(values.onset),
  fade.toNumber(values.fade),
  values.waveform,
];

export const instrumentBank = defineFormat({
  id: 'raptor/instruments',
  title: 'FM instruments (GENMIDI_OP2)',
  kind: 'data',
  model: object({
    instruments: described('The 128 MIDI programs, then the drum notes 35 to 81.', exactly(COUNT, instrument)),
    trailingJunk,
  }),
  identify: (candidate) =>
    byNameAndStructure(candidate, /_op2$/i, 'an OP2 bank', () => isInstrumentBank(candidate.bytes)),
  decode: readInstrumentBank,
  encode: (model) =>
    new ByteWriter()
      .write(start, undefined)
      .write(patches, model.instruments, 'instruments')
      .write(names, model.instruments, 'instruments')
      .write(trailingJunk, model.trailingJunk)
      .finish(),
});
