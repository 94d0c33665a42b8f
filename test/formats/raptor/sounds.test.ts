import { describe, expect, test } from 'vitest';
import { operatorRegisters, readInstrumentBank } from '../../../src/formats/raptor/instruments.js';
import { readMus } from '../../../src/formats/raptor/music.js';
import { encodeWav } from '../../../src/media/index.js';
import { bytes, hex, le16 } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { guardedSamples, instrumentsFile, midiFile, musFile, soundArchive } from './fixtures.js';

const sounds = await decoded(soundArchive());
const WAV = 'SOUND.GLB/ZAP_FX/samples.wav';

describe('effects', () => {
  test('samples are exported with their guards', () => {
    const { rate, samples } = sounds.sound(WAV);
    expect([rate, Buffer.from(samples)]).toEqual([11025, guardedSamples()]);
  });

  test('a 44 kHz stereo WAV is converted and guarded', async () => {
    const samples = Int16Array.from({ length: 8000 }, (_, at) => Math.sin(at / 40) * 20000);
    const tree = await sounds
      .copy()
      .set(WAV, encodeWav({ rate: 44100, channels: 2, samples }))
      .rebuilt();
    const stored = tree.sound(WAV);
    expect([stored.rate, stored.samples.length, new Set(stored.samples.subarray(-17)).size]).toEqual([11025, 1032, 1]);
  });

  test('a WAV that has guards gets no more', async () => {
    const samples = bytes(guardedSamples(), 128);
    const tree = await sounds
      .copy()
      .set(WAV, encodeWav({ rate: 11025, channels: 1, samples }))
      .rebuilt();
    expect(Buffer.from(tree.sound(WAV).samples)).toEqual(samples);
  });

  test('the speaker plays tone 25 at 350 Hz for 1/140 s', () => {
    const { rate, samples } = sounds.sound('SOUND.GLB/ZAP_FX/pc-speaker.wav');
    expect(samples.length / rate).toBeCloseTo(3 / 140, 3);
    expect(samples.findIndex((sample) => sample < 128)).toBe(Math.ceil(rate / 700));
  });

  test('tones and notes name their instruments', () => {
    expect(sounds.json('SOUND.GLB/ZAP_FX/fm.json')).toMatchObject({ bank: 0, program: 81, tones: [1, 64] });
    expect(sounds.json('SOUND.GLB/ZAP_FX/sound-canvas.json')).toMatchObject({ program: 127, note: 60, duration: 35 });
  });
});

test('an FM instrument gives its registers back', () => {
  const [{ name, flags, detune, voices }] = readInstrumentBank(instrumentsFile()).instruments;
  expect([name, flags, detune, voices[0].transpose]).toEqual(['Tin piano', ['twoVoices'], 130, -12]);
  expect(voices[0].modulator.onset).toEqual({ attack: 15, decay: 2 });
  expect(operatorRegisters(voices[0].modulator)).toEqual([0xa1, 0x5a, 0xf2, 0x53, 1]);
});

describe('music', () => {
  const importing = async (midi) => (await decoded({ TUNE_MUS: musFile() })).set('TUNE_MUS.mid', midi);

  test('becomes MIDI at 70 ticks a second', () => {
    const track = '00 b0 7b 00 | 00 c0 1e | 00 90 3c 64 | 00 99 24 50 | 46 80 3c 00 | 00 90 3e 64 | 00 e0 00 60';
    const end = '00 b0 07 5a | 00 80 3e 00 | 81 02 ff 2f 00';
    expect(sounds.bytes('SOUND.GLB/TUNE_MUS.mid')).toEqual(midiFile(0, 35, hex(track + end)));
    expect(readMus(musFile()).seconds).toBe(200 / 70);
  });

  test('comes from a format 1 file with a tempo change, an opening silence and running status', async () => {
    const tempos = hex('00 ff 51 03 0f4240 | 60 ff 51 03 03d090 | 00 ff 2f 00');
    const notes = hex('30 c5 13 | 00 95 40 7f | 30 40 00 | 00 43 7f | 60 99 26 30 | 8f 00 ff 2f 00');
    const { TUNE_MUS } = await (await importing(midiFile(1, 96, tempos, notes))).encode();
    const score = hex('bf 0b 23 | 40 00 13 | 90 c0 7f 23 | 00 40 | 90 43 12 | 9f a6 30 82 5e | 60');
    expect(TUNE_MUS).toEqual(bytes('MUS\x1a', le16(score.length, 20, 1, 0, 2, 0, 19, 138), score));
  });

  test('says which events it cannot hold', async () => {
    const tree = await importing(midiFile(0, 96, hex('00 b0 65 00 | 00 d0 10 | 00 90 3c 40')));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { code: 'raptor/midi-events-dropped', message: expect.stringContaining('controller 101, aftertouch') },
    ]);
  });

  test('is refused past 65535 bytes', async () => {
    const tree = await importing(midiFile(0, 96, hex('00 90 3c 40'.repeat(33000))));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { code: 'does-not-fit', file: 'TUNE_MUS.mid', message: expect.stringContaining('the limit is 65535') },
    ]);
  });

  test.each([
    ['70 00 60', 'no event 0 of type 7'],
    ['80 3c ff ff ff ff 7f 60', 'longer than'],
    ['10 3c', 'ends too early'],
  ])('with the score %s is damaged', (score, message) => {
    expect(() => readMus(musFile(hex(score)))).toThrow(message);
  });
});
