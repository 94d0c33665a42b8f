import { describe, expect, test } from 'vitest';
import { listFormats, renderMusic } from '../../src/index.js';
import { canRender } from '../../src/tree/render-music.js';
import { archiveFile, effectFiles } from '../formats/duke2/fixtures.js';
import { datFile } from '../formats/pop/fixtures.js';
import { glbFile, midiFile, musFile } from '../formats/raptor/fixtures.js';
import { listen } from '../media/fm/listening.js';
import { bytes, hex, le16, padded, zeros } from '../support/bytes.js';
import { corpusFile, describeWith } from '../support/needs.js';
import { decoded } from '../support/trees.js';

const heard = async (tree, id, options) => listen(await renderMusic(tree.files, id, options));
const failure = (tree, id, options) => renderMusic(tree.files, id, options).catch((error) => error);

/** Within a twentieth of a semitone. */
const near = (note) => expect.closeTo(note, 1);

/** Channel 1 holds a sine of 580 x 49716 / 2^16 = 440 Hz for 280 ticks, and is silent for 140. */
const imfFile = () => hex('00000000 24210000 64f00000 840f0000 a1440000 b1321801 b1128c00');

describe('an IMF song', () => {
  test.each([
    ['Duke Nukem II', { 'NUKEM2.CMP': archiveFile({ 'A.IMF': imfFile() }) }, 'NUKEM2.CMP/A.IMF', 1.5],
    ['Major Stryker', { 'CRUISING.IMF': imfFile() }, 'CRUISING.IMF', 0.75],
  ])('of %s has its pitch, and the length of its ticks', async (_, files, id, seconds) => {
    const sound = await heard(await decoded(files), id);
    expect([sound.rate, sound.channels, sound.seconds, sound.note(0.1, 0.2)]).toEqual([49716, 1, seconds, near(69)]);
    expect(sound.peak(seconds * 0.6, seconds * 0.65)).toBeGreaterThan(2000);
    expect(sound.peak(seconds * 0.7, seconds)).toBeLessThan(64);
  });

  test('is played as it has been edited', async () => {
    const tree = (await decoded({ 'A.IMF': imfFile() })).editJson('A.IMF.json', (song) => {
      song.ticksPerSecond = 700;
      song.events[5][1] = 0x2e;
    });
    const sound = await heard(tree, 'A.IMF');
    expect([sound.seconds, sound.note(0.1, 0.2)]).toEqual([expect.closeTo(0.6, 4), near(57)]);
  });

  test('with a register that the chip lacks names the field', async () => {
    const tree = (await decoded({ 'A.IMF': imfFile() })).editJson('A.IMF.json', ({ events }) => events[2].fill(261));
    expect(await failure(tree, 'A.IMF')).toMatchObject({
      code: 'invalid-tree',
      diagnostics: [{ file: 'A.IMF.json', path: 'events[2]' }],
    });
  });
});

test("Duke Nukem II's AdLib effect has its pitch, and dies away after its steps", async () => {
  const tree = (await decoded(effectFiles())).editJson('AUDIOT.MNI.json', ({ effects: { pain } }) => {
    const operators = (modulator, carrier) => ({ modulator, carrier });
    pain.adLib.instrument = {
      ...{ character: operators(0, 0x21), level: operators(63, 0), waveform: operators(0, 0) },
      ...{ attackDecay: operators(0, 0xf0), sustainRelease: operators(0, 0x08) },
    };
    Object.assign(pain.adLib, { octave: 6, notes: Array(70).fill(145) });
  });
  const sound = await heard(tree, 'AUDIOT.MNI/02-pain');
  expect(sound.note(0.1, 0.2)).toEqual(near(69));
  expect(sound.peak(0.49, 0.5)).toBeGreaterThan(2000);
  expect(sound.peak(0.58, 0.6)).toBeLessThan(2000);
  expect(sound.seconds).toBeGreaterThan(0.55);
  expect(sound.seconds).toBeLessThan(1);
});

describe("Raptor's music", () => {
  const sine = (transpose) => bytes(hex('00 00 0f 00 00 3f | 00 | 21 f0 0f 00 00 00 | 00'), le16(transpose));
  const patches = {
    0: bytes(le16(0), 128, 0, sine(-12)),
    1: bytes(le16(0), 128, 0, sine(-5)),
    2: bytes(le16(1), 128, 50, sine(-12)),
    3: bytes(le16(4), 160, 0, zeros(16), sine(-12)),
    129: bytes(le16(1), 128, 45, sine(0)),
    130: bytes(le16(0), 128, 0, sine(-24)),
  };
  const bank = bytes(
    '#OPL_II#',
    Array.from({ length: 175 }, (_, at) => padded(36, patches[at] ?? [])),
    zeros(175 * 32),
  );
  const withBank = (...members) => decoded({ 'A.GLB': glbFile([['GENMIDI_OP2', bank], ...members]) });

  test.each([
    ['a note', '40 00 00 | 90 c5 7f 23 | 80 45 23', 69],
    ["an instrument's transposition", '40 00 01 | 90 c5 7f 23 | 80 45 23', 76],
    ['a fixed pitch', '40 00 02 | 90 c5 7f 23 | 80 45 23', 62],
    ['a detuned second voice', '40 00 03 | 90 c5 7f 23 | 80 45 23', 69.5],
    ['a bend', '20 c0 | 90 c5 7f 23 | 80 45 23', 70],
    ['a note panned to the right', '40 04 7f | 90 c5 7f 23 | 80 45 23', 69],
    ['a drum of fixed pitch', '9f a4 7f 23 | 8f 24 23', 57],
    ['another drum', '9f a5 7f 23 | 8f 25 23', 48],
  ])("plays %s with the game's bank, at 70 ticks a second", async (_, score, note) => {
    const notes = [];
    const tree = await withBank(['A_MUS', musFile(hex(`${score} 60`))]);
    const sound = await heard(tree, 'A.GLB/A_MUS', { onDiagnostic: (each) => notes.push(each) });
    expect([sound.seconds, sound.note(0.1, 0.2), notes]).toEqual([1, near(note), []]);
    expect(sound.peak(0.45, 0.5)).toBeGreaterThan(1000);
    expect(sound.peak(0.55, 1)).toBeLessThan(64);
  });

  test('without its bank has stock instruments, and a note', async () => {
    const tree = await decoded({ A_MUS: musFile(hex('40 00 49 | 90 c5 7f 46 60')) }, { renderMusic: true });
    const sound = listen(tree.bytes('A_MUS.fm.wav'));
    expect([sound.seconds, Math.round(sound.note(0.3, 0.5))]).toEqual([1, 69]);
    expect(tree.manifest.diagnostics).toMatchObject([
      { code: 'raptor/stock-instruments', severity: 'note', asset: 'A_MUS' },
    ]);
  });

  test('an effect steps in quarter tones, 140 a second', async () => {
    const tones = [81, 82, 0, 57].flatMap((tone) => Array(35).fill(tone));
    const sound = await heard(await withBank(['ZAP', bytes(le16(1, 140, 0, 0), tones)]), 'A.GLB/ZAP');
    const notes = [0.1, 0.35, 0.85].map((at) => sound.note(at, at + 0.1));
    expect([sound.seconds, ...notes]).toEqual([expect.closeTo(1, 1), near(69), near(69.5), near(57)]);
    expect(sound.peak(0.55, 0.74)).toBeLessThan(64);
  });

  test('is rendered from the manifest, its own files and the bank alone', async () => {
    const { files } = await withBank(['A_MUS', musFile()], ['B_MUS', musFile()]);
    const read = new Set();
    const watched = { keys: () => files.keys(), get: (path) => read.add(path) && files.get(path) };
    await renderMusic(watched, 'A.GLB/A_MUS');
    expect([...read].sort()).toEqual([
      ...['A.GLB/A_MUS.json', 'A.GLB/A_MUS.mid', 'A.GLB/GENMIDI_OP2.json', 'manifest.json'],
    ]);
  });
});

describe("Prince of Persia's MIDI", () => {
  const tune = midiFile(
    1,
    96,
    hex('00 ff 51 03 0f4240 | 00 ff 2f 00'),
    hex('00 c0 49 | 00 90 48 7f | 60 48 00 | 30 ff 2f 00'),
  );
  const decodedTune = async (others) => {
    const tree = await decoded({ 'MIDISND1.DAT': datFile([10024, bytes(2, tune)]), ...others });
    return [tree, tree.assets('pop/music')[0]];
  };

  test('has its pitch, and the length of its tempo', async () => {
    const [tree, { id }] = await decodedTune();
    const sound = await heard(tree, id);
    expect([sound.seconds, Math.round(sound.note(0.3, 0.5))]).toEqual([1.5, 72]);
  });

  test("is played with the game's instruments when they are given", async () => {
    const doubled = hex('0000 00 | 00 3f 00 0f 00 | 22 00 f0 0f 00 | 000000');
    const [tree, { id }] = await decodedTune({ 'PRINCE.DAT': datFile([1, bytes(74, zeros(73 * 16), doubled)]) });
    expect((await heard(tree, id)).note(0.3, 0.5)).toEqual(near(84));
  });

  test('that cannot be read names its file', async () => {
    const [tree, { id, files }] = await decodedTune();
    const { path } = files.find(({ type }) => type === 'audio/midi');
    expect(await failure(tree.set(path, 'RIFF'), id)).toMatchObject({
      code: 'invalid-tree',
      message: expect.stringContaining(`${path}: error: this MIDI file cannot be read`),
    });
  });
});

describe('rendering', () => {
  const tooLong = () => bytes(imfFile(), Array(6).fill(hex('0000 ffff')));

  test('is offered for the formats that an FM chip plays', () => {
    const ids = listFormats().flatMap(({ id, renderable }) => (renderable ? [id] : []));
    expect(ids.sort()).toEqual(['common/imf', 'duke2/effect', 'pop/music', 'raptor/music', 'raptor/tone-effect']);
    expect(listFormats().filter(({ id, renderable = false }) => canRender(id) !== renderable)).toEqual([]);
  });

  test('refuses another kind of asset, an unknown one, and a song past the limits', async () => {
    const tree = await decoded({ ...effectFiles(), 'LONG.IMF': tooLong(), 'A.IMF': imfFile() });
    expect(await failure(tree, 'AUDIOT.MNI')).toMatchObject({ code: 'not-music' });
    expect(await failure(tree, 'LONG.IMG')).toMatchObject({ code: 'no-such-asset' });
    expect(await failure(tree, 'LONG.IMF')).toMatchObject({
      code: 'limit-exceeded',
      message: 'LONG.IMF: it lasts 1406 s; the limit for rendering is 600 s',
    });
    expect(await failure(tree, 'A.IMF', { limits: { maxOutputBytes: 9999 } })).toMatchObject({
      code: 'limit-exceeded',
    });
  });

  test('when decoding adds previews, goes on past a song that is too long, and changes no game file', async () => {
    const files = { 'LONG.IMF': tooLong(), 'SONG.IMF': imfFile() };
    const progress = [];
    const tree = await decoded(files, { renderMusic: true, onProgress: (fraction) => progress.push(fraction) });
    const { assets, diagnostics } = tree.json('manifest.json');
    expect(assets[1].files[1]).toEqual({ path: 'SONG.IMF.fm.wav', type: 'audio/wav', role: 'preview', label: 'FM' });
    expect(diagnostics).toMatchObject([{ code: 'not-rendered', severity: 'warning', asset: 'LONG.IMF' }]);
    expect(tree.bytes('SONG.IMF.fm.wav').equals(await renderMusic(tree.files, 'SONG.IMF'))).toBe(true);
    expect([progress.at(-1), progress]).toEqual([1, progress.toSorted((a, b) => a - b)]);
    expect(await tree.encode()).toEqual(files);
    expect((await decoded(files)).files.has('SONG.IMF.fm.wav')).toBe(false);
  });
});

describeWith('corpus', 'real songs', () => {
  test.each([
    ['duke2/shareware/NUKEM2.CMP', 'FANFAREA.IMF', 7.5],
    ['raptor/shareware-1.2/FILE0000.GLB', 'BOSS1_MUS', 4],
  ])('%s: %s is heard for %d s', async (path, member, seconds) => {
    const name = path.split('/').at(-1);
    const sound = await heard(await decoded({ [name]: corpusFile(path) }, { previews: false }), `${name}/${member}`);
    expect(sound.seconds).toBeCloseTo(seconds, 1);
    expect(sound.peak(1, 3)).toBeGreaterThan(2000);
  });
});
