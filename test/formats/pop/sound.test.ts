import { expect, test } from 'vitest';
import { encodeWav } from '../../../src/media/index.js';
import { bytes, le16, patched } from '../../support/bytes.js';
import { decoded, findings } from '../../support/trees.js';
import { datFile, digitised, midiFile, resourcesOf, SAMPLES, soundsFile } from './fixtures.js';

const FALL = 'X.DAT/10000-fatal-fall.wav';
const TUNE = 'X.DAT/10024-jingle.mid';

const sounds = () => decoded({ 'X.DAT': soundsFile() });
const dataOf = async (tree, id) => resourcesOf((await tree.encode())['X.DAT']).get(id).data;

test('both headers of a digitised sound are read', async () => {
  const tree = await sounds();
  const samples = Uint8Array.from(SAMPLES);
  const read = (path) => ({ rate: tree.sound(path).rate, samples: Uint8Array.from(tree.sound(path).samples) });
  expect(read(FALL)).toEqual({ rate: 11000, samples });
  expect(read('X.DAT/10015-level-door-slides.wav')).toEqual({ rate: 14000, samples });
  expect(tree.json('X.DAT/10015-level-door-slides.json')).toMatchObject({
    loops: true,
    version: '1.3',
    junk: '01020304',
  });
});

test('a WAV keeps a rate that the game plays, and CD quality is converted', async () => {
  const tree = await sounds();
  tree.set(FALL, encodeWav({ rate: 8000, channels: 1, samples: Uint8Array.of(1, 2) }));
  expect(await dataOf(tree, 10000)).toEqual(bytes(1, le16(8000, 2, 0), 8, 1, 2));
  tree.set(FALL, encodeWav({ rate: 44100, channels: 2, samples: new Int16Array(8820) }));
  expect(await dataOf(tree, 10000)).toEqual(bytes(1, le16(11000, 1100, 0), 8, Buffer.alloc(1100, 128)));
});

test("a mod's high rate is left alone", async () => {
  const fast = patched(digitised, 1, le16(44100));
  expect(await dataOf((await decoded({ 'X.DAT': datFile([10000, fast]) })).withoutSource(), 10000)).toEqual(fast);
});

test('a sound that is too long is refused', async () => {
  const tree = (await sounds()).set(FALL, encodeWav({ rate: 11000, channels: 1, samples: new Uint8Array(65528) }));
  expect(await tree.encodeDiagnostics()).toMatchObject([
    { file: FALL, message: expect.stringContaining('limit is 65527') },
  ]);
});

test('music is a MIDI file, and only one can replace it', async () => {
  const tree = await sounds();
  expect(tree.bytes(TUNE)).toEqual(midiFile());
  expect(await dataOf(tree.set(TUNE, midiFile(72)), 10024)).toEqual(bytes(2, midiFile(72)));
  expect(await tree.set(TUNE, 'ID3 a song').encodeDiagnostics()).toMatchObject([
    { code: 'unreadable-file', file: TUNE },
  ]);
});

test('check finds pop/cut-music', async () => {
  const tree = await sounds();
  expect(await findings(await tree.encode())).toEqual([]);
  tree.set(TUNE, midiFile().subarray(0, -1));
  expect(await findings(await tree.encode())).toMatchObject([{ code: 'pop/cut-music' }]);
});

test('a speaker sound is notes, with a preview of their pitch and length', async () => {
  const tree = await sounds();
  expect(tree.json('X.DAT/10047-chomper.json')).toMatchObject({
    ticksPerSecond: 100,
    notes: [
      { hertz: 440, ticks: 50 },
      { hertz: 1, ticks: 25 },
    ],
  });
  const { rate, samples } = tree.sound('X.DAT/10047-chomper.wav');
  expect(samples.length / rate).toBeCloseTo(0.75);
  expect(samples.filter((sample, at) => sample < 128 && samples[at - 1] > 128)).toHaveLength(220);
});

test('a note cannot be the end mark', async () => {
  const tree = (await sounds()).editJson('X.DAT/10047-chomper.json', ({ notes }) =>
    Object.assign(notes[1], { hertz: 18 }),
  );
  expect((await tree.encodeDiagnostics())[0].message).toContain('notes[1].hertz: 18 Hz marks the end');
});
