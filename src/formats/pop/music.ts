import { ByteReader, ByteWriter, damaged, FormatError, hasSignature, object, type Value } from '../../binary/index.js';
import { defineFormat, fileRef } from '../kit.js';
import { isSoundOf, loopsAs } from './sound-kind.js';

const MIDI_SIGNATURE = 'MThd';

const loops = loopsAs('midi');
const model = object({ file: fileRef, loops });

export const isMusic = (bytes: Uint8Array) => isSoundOf('midi', bytes) && hasSignature(bytes, MIDI_SIGNATURE, 1);

export const music = defineFormat<Value<typeof model>>({
  id: 'pop/music',
  title: 'Music',
  kind: 'music',
  sources: 'MIDI',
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

  adopt: (file) => (/\.midi?$/i.test(file) ? { file, loops: false } : undefined),
});
