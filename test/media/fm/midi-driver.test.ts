import { expect, test } from 'vitest';
import { renderPiece } from '../../../src/media/fm/render.js';
import { encodeWav } from '../../../src/media/index.js';
import { listen } from './listening.js';

const voice = { modulator: [0, 63, 0, 15, 0], carrier: [0x21, 0, 0xf0, 15, 0], feedback: 0, transpose: 0 };
const SINES = { programs: [{ voices: [voice], detune: 0 }] };

const on = (seconds, note, velocity = 127, channel = 0) => ({ type: 'noteOn', seconds, note, velocity, channel });
const set = (seconds, controller, value) => ({ type: 'controller', seconds, controller, value, channel: 0 });
const play = (events, bank) => listen(encodeWav(renderPiece({ song: { events, seconds: 0.6 }, bank })));

test.each([36, 60, 71, 72, 96])('note %d has its pitch', (note) => {
  expect(play([on(0, note)], SINES).note(0.1, 0.3)).toBeCloseTo(note, 1);
});

test('velocity, volume and expression each give 12 dB less at half', () => {
  const sound = play([set(0, 7, 127), on(0, 69, 64), set(0.2, 7, 64), set(0.4, 11, 64)], SINES);
  const full = play([set(0, 7, 127), on(0, 69)], SINES).peak(0.1, 0.2);
  const drops = [0.1, 0.3, 0.5].map((at) => 20 * Math.log10(full / sound.peak(at, at + 0.05)));
  expect(drops.map(Math.round)).toEqual([12, 24, 36]);
});

test.each([
  ['a velocity of 0', [on(0.3, 69, 0)]],
  ['"all notes off"', [set(0.3, 123, 0)]],
  ['the pedal, once its key is up', [set(0.1, 64, 127), on(0.1, 69, 0), set(0.3, 64, 0)]],
  ['a reset of the pedal', [set(0.1, 64, 127), on(0.1, 69, 0), set(0.3, 121, 0)]],
])('a note is ended by %s', (_, events) => {
  const sound = play([on(0, 69), ...events], SINES);
  expect([sound.peak(0.25, 0.3) > 2000, sound.peak(0.4, 0.6)]).toEqual([true, 0]);
});

test.each([
  [17, true],
  [18, false],
])('after %d more notes, that the oldest still sounds is %s', (count, sounds) => {
  const others = (seconds, velocity) => Array.from({ length: count }, (_, at) => on(seconds, 80 + at, velocity));
  const sound = play([on(0, 69), ...others(0.1, 20), ...others(0.2, 0)], SINES);
  expect(sound.peak(0.4, 0.6) > 0).toBe(sounds);
});

test.each([-32768, 32767])('a transposition of %d is played within the range of the chip', (transpose) => {
  const sound = play([on(0, 69)], { programs: [{ voices: [{ ...voice, transpose }], detune: 0 }] });
  expect(sound.peak(0.4, 0.6) > 2000).toBe(transpose > 0);
});

test('the stock bank has each family of instruments in tune, and every drum', () => {
  for (let program = 0; program < 120; program += 8) {
    const sound = play([{ type: 'program', program, seconds: 0, channel: 0 }, on(0, 60)]);
    expect([program, Math.round(sound.note(0.15, 0.25))]).toEqual([program, 60]);
  }
  for (let note = 35; note <= 81; note++)
    expect(play([on(0, note, 127, 9)]).peak(0, 0.1), `${note}`).toBeGreaterThan(800);
});
