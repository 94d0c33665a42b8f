// Expected values follow from the chip's documented rates, levels and depths.
import { describe, expect, test } from 'vitest';
import { renderPiece } from '../../../src/media/fm/render.js';
import { encodeWav } from '../../../src/media/index.js';
import { listen } from './listening.js';

/** Channel 0's carrier as a steady sine of 440 Hz. */
const SINE = [0x23, 0x21, 0x63, 0xf0, 0x83, 0x0f, 0xa0, 0x44, 0xb0, 0x32];

/** Each step is pairs of a register and its value, and last the milliseconds to wait. */
function play(...steps) {
  const events = steps.flatMap((step) =>
    Array.from({ length: step.length >> 1 }, (_, at) => [
      ...step.slice(2 * at, 2 * at + 2),
      2 * at + 3 === step.length ? step.at(-1) : 0,
    ]),
  );
  return listen(encodeWav(renderPiece({ registers: { ticksPerSecond: 1000, events } })));
}

const sineWith = (...writes) => play([...SINE, ...writes, 600]);
const FULL = sineWith().peak(0.2, 0.3);
const decibels = (sound, at, span = 0.005) => 20 * Math.log10(sound.peak(at, at + span) / FULL);
const within = (value, wanted, margin) => expect(Math.abs(value - wanted), `${value}`).toBeLessThan(margin);

describe('an operator', () => {
  test.each([
    [0, 57],
    [1, 69],
    [3, 88.02],
  ])('with multiplier %d sounds note %d', (multiplier, note) => {
    expect(sineWith(0x23, 0x20 + multiplier).note(0.1, 0.2)).toBeCloseTo(note, 1);
  });

  test.each([
    ['level 16', [0x43, 16], -12],
    ['key scaling of 3 dB an octave', [0x43, 0x40], -9.75],
    ['key scaling of 1.5 dB an octave', [0x43, 0x80], -4.875],
    ['key scaling of 6 dB an octave', [0x43, 0xc0], -19.5],
    ['sustain level 5', [0x63, 0xfa, 0x83, 0x5f], -15],
  ])('is softened by %s', (_, writes, wanted) => {
    within(decibels(sineWith(...writes), 0.3), wanted, 0.6);
  });

  // 96 dB take 6.55 s at rate 3 here, and 1.96 s with the rates scaled by key.
  test.each([
    ['decays', [0x63, 0xf3, 0x83, 0xff], 6.55],
    ['decays faster with key scaling', [0x23, 0x31, 0x63, 0xf3, 0x83, 0xff], 1.96],
    ['that does not hold fades at its release rate', [0x23, 0x01, 0x83, 0x03], 6.55],
  ])('%s', (_, writes, seconds) => {
    within(decibels(sineWith(...writes), 0.5) / ((-96 * 0.5) / seconds), 1, 0.1);
  });

  test('attacks in the time of its rate, and again at each press', () => {
    const sound = play([...SINE, 0x63, 0x40, 400], [0xb0, 0x12, 100], [0xb0, 0x32, 400]);
    for (const start of [0, 0.5]) {
      expect(decibels(sound, start + 0.05)).toBeLessThan(-20);
      within(decibels(sound, start + 0.25), 0, 0.3);
    }
  });

  test.each([
    [1, 69, 1 - 1 / Math.PI],
    [2, 81, 2 / Math.PI],
    [3, 81, 1 - 1 / Math.PI],
  ])('with waveform %d repeats at note %d', (waveform, note, peak) => {
    const sound = sineWith(0xe3, waveform);
    expect(sound.note(0.2, 0.3)).toBeCloseTo(note, 0);
    within(sound.peak(0.2, 0.3) / FULL, peak, 0.04);
  });

  test.each([
    [0x00, 1],
    [0x80, 4.8],
  ])('has a tremolo of 3.7 Hz, with depth %d of %d dB', (depth, swing) => {
    const sound = sineWith(0x23, 0xa1, 0xbd, depth);
    within(decibels(sound, 1 / 3.7) - decibels(sound, 1.5 / 3.7), swing, 0.3);
  });

  test('has a deep vibrato of 14 cents at 6.1 Hz', () => {
    const sound = sineWith(0x23, 0x61, 0xbd, 0x40);
    const noteIn = (eighth) => sound.note(eighth / 8 / 6.07, (eighth + 1.2) / 8 / 6.07);
    within(noteIn(10) - noteIn(14), 0.26, 0.04);
  });
});

describe('a channel', () => {
  const lowModulator = [0x20, 0x20, 0x60, 0xf0];

  test('modulates its carrier, or adds its two operators', () => {
    const [modulated, added] = [0, 1].map((connection) => sineWith(...lowModulator, 0xc0, connection));
    expect([modulated, added].map((sound) => Math.round(sound.note(0.2, 0.3)))).toEqual([57, 57]);
    within(modulated.peak(0.2, 0.3) / FULL, 1, 0.1);
    within(added.peak(0.2, 0.3) / FULL, 1.76, 0.1);
  });

  test('is noise with full feedback', () => {
    const alone = (feedback) => sineWith(...lowModulator, 0x43, 63, 0xc0, feedback * 2 + 1).note(0.2, 0.3);
    expect([alone(3), alone(7)]).toEqual([expect.closeTo(57, 1), undefined]);
  });

  test.each([3, 4, 5, 8].map((channel, at) => [channel, [0x0b, 0x0c, 0x0d, 0x15][at]]))(
    '%d has its carrier at offset %d',
    (channel, offset) => {
      const sound = play([0xa0 + channel, 0x44, 0xb0 + channel, 0x32, 0x20 + offset, 0x21, 0x60 + offset, 0xf0, 300]);
      expect(sound.note(0.1, 0.2)).toBeCloseTo(69, 1);
    },
  );
});

test.each([
  ['bass drum', 0x10, 0x13, 69],
  ['tom', 0x04, 0x12, 69],
  ['snare', 0x08, 0x14, undefined],
  ['hi-hat', 0x01, 0x11, undefined],
  ['cymbal', 0x02, 0x15, undefined],
])('in rhythm mode, the %s has its key and its operator', (_, key, offset, note) => {
  const pitches = [0xa6, 0x44, 0xb6, 0x12, 0xa7, 0x03, 0xb7, 0x0e, 0xa8, 0x44, 0xb8, 0x12];
  const operator = [0x20 + offset, 0x21, 0x60 + offset, 0xf0];
  const sound = play([...pitches, ...operator, 0xbd, 0x3f - key, 100], [0xbd, 0x20 + key, 300]);
  expect(sound.peak(0, 0.1)).toBe(0);
  expect(sound.peak(0.2, 0.3)).toBeGreaterThan(1.3 * FULL);
  if (note) expect(sound.note(0.2, 0.3)).toBeCloseTo(note, 1);
});
