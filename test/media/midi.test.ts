import { expect, test } from 'vitest';
import { decodeMidi, encodeMidi } from '../../src/media/midi.js';
import { midiFile } from '../formats/raptor/fixtures.js';
import { be32, bytes, hex, le32 } from '../support/bytes.js';

const NOTE = hex('64 91 3c 40');
const note = (seconds) => ({ type: 'noteOn', channel: 1, note: 60, velocity: 64, seconds });

test('every kind of event comes back', () => {
  const events = [
    note(0),
    { type: 'program', channel: 2, program: 5, seconds: 0.5 },
    { type: 'controller', channel: 2, controller: 7, value: 99, seconds: 0.5 },
    { type: 'bend', channel: 15, bend: -8192, seconds: 1 },
    { type: 'pressure', channel: 1, pressure: 3, seconds: 1 },
    { type: 'pressure', channel: 1, note: 60, pressure: 4, seconds: 1 },
    { type: 'noteOff', channel: 1, note: 60, velocity: 0, seconds: 2 },
  ];
  expect(decodeMidi(encodeMidi({ events, seconds: 4 }, 128))).toEqual({ events, seconds: 4 });
});

test('time counted in frames ignores the tempo', () => {
  expect(decodeMidi(midiFile(0, 0xe728, bytes(hex('00 ff 51 03 000001'), NOTE))).events).toEqual([note(0.1)]);
});

test("a RIFF wrapper and a sequencer's own chunk are passed over", () => {
  const plain = midiFile(0, 100, NOTE);
  const padded = bytes(plain.subarray(0, 14), 'XFIH', be32(2), 1, 2, plain.subarray(14));
  const wrapped = bytes('RIFF', le32(padded.length + 12), 'RMIDdata', le32(padded.length), padded);
  expect(decodeMidi(wrapped).events).toEqual([note(0.5)]);
});

test.each([
  ['it does not start with MThd', bytes('OggS')],
  ['it is of format 2', midiFile(2, 96, NOTE)],
  ['gives a tick no length', midiFile(0, 0, NOTE)],
  ['it has 1 of its 2 tracks', midiFile(1, 96, NOTE, NOTE).subarray(0, -12)],
  ['ends too early', midiFile(0, 96, NOTE).subarray(0, -1)],
  ['an event is cut off', midiFile(0, 96, hex('00 90 3c'))],
  ['runs past the end of its track', midiFile(0, 96, hex('00 f0 8f ff ff ff 79'))],
])('says that %s', (message, file) => {
  expect(() => decodeMidi(file)).toThrow(message);
});
