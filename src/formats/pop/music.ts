import { u16, u32 } from '../../binary/big-endian.js';
import {
  attempt,
  ByteReader,
  ByteWriter,
  damaged,
  FormatError,
  hasSignature,
  inFile,
  object,
  type Value,
} from '../../binary/index.js';
import type { FmBank, FmOperator } from '../../media/fm/piece.js';
import { decodeMidi } from '../../media/midi.js';
import { defineFormat, defineRule, fileRef } from '../kit.js';
import { instruments } from './instruments.js';
import { isSoundOf, loopsAs } from './sound-kind.js';

const MIDI_SIGNATURE = 'MThd';

const loops = loopsAs('midi');
const model = object({ file: fileRef, loops });

const cutMusic = defineRule(
  'pop/cut-music',
  'warning',
  'A MIDI file ends before its last track does, so the game plays what follows it in memory.',
  'Save the tune again as a Standard MIDI File.',
);

const TRACK_COUNT_OFFSET = 10;

/** Where the header and all the tracks that it counts end. */
function endOfTracks(midi: Uint8Array): number {
  const trackCount = new ByteReader(midi, TRACK_COUNT_OFFSET).read(u16);
  const reader = new ByteReader(midi);
  for (let chunk = 0; chunk <= trackCount; chunk++) {
    reader.skip(MIDI_SIGNATURE.length);
    reader.skip(reader.read(u32));
  }
  return reader.offset;
}

type Instrument = Value<typeof instruments.model>['instruments'][number];

function bankOf(own: readonly Instrument[]): FmBank {
  const registers = (operator: Instrument['carrier']): FmOperator => [
    operator.characteristic,
    operator.scalingAndLevel,
    operator.attackAndDecay,
    operator.sustainAndRelease,
    operator.waveform,
  ];
  const programs = own.map(({ modulator, carrier, feedbackAndConnection: feedback }) => ({
    voices: [{ modulator: registers(modulator), carrier: registers(carrier), feedback, transpose: 0 }],
    detune: 0,
  }));
  return { programs };
}

export const isMusic = (bytes: Uint8Array) => isSoundOf('midi', bytes) && hasSignature(bytes, MIDI_SIGNATURE, 1);

export const music = defineFormat<Value<typeof model>>({
  id: 'pop/music',
  title: 'Music',
  kind: 'music',
  sources: 'MIDI',
  previews: 'a WAV, on request',
  unverified: "the WAV's sound with the instruments of PRINCE.DAT",
  model,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const doesLoop = reader.read(loops, 'loops');
    if (!isMusic(bytes)) throw damaged(`expected "${MIDI_SIGNATURE}"`, reader.offset);
    return { file: context.file('.mid', reader.rest()), loops: doesLoop };
  },

  encode(model, context) {
    const midi = context.file(model.file);
    if (!hasSignature(midi, MIDI_SIGNATURE)) {
      const message = `it is no Standard MIDI File: it does not start with "${MIDI_SIGNATURE}"`;
      throw new FormatError('unreadable-file', message, { file: model.file });
    }
    return new ByteWriter(loops.size + midi.length).write(loops, model.loops).put(midi).finish();
  },

  check({ file }, context) {
    const midi = context.asset.bytes.subarray(loops.size);
    if (!attempt(() => endOfTracks(midi)))
      context.report(cutMusic, `its tracks need more than its ${midi.length} bytes`, { file });
  },

  play({ file }, context) {
    const midi = context.file(file);
    const own = context.findModel(instruments)?.instruments;
    return { song: inFile(file, () => decodeMidi(midi)), bank: own && bankOf(own) };
  },

  adopt: (file) => (/\.midi?$/i.test(file) ? { file, loops: false } : undefined),
});
