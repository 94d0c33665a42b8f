import { describe, expect, test } from 'vitest';
import { adLibSong } from '../../../src/formats/duke2/adlib-effect.js';
import { bytes, hex, le32 } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { archiveFile, demoFile, effectFiles, playerFiles, scriptFile } from './fixtures.js';

describe('effects', () => {
  const effectsOf = (tree) => tree.json('AUDIOT.MNI.json').effects;

  test('are named, each with its two versions', async () => {
    expect(effectsOf(await decoded(effectFiles())).pain).toMatchObject({
      pcSpeaker: { priority: 2, tones: [3, 0, 20] },
      adLib: {
        instrument: { level: { modulator: 3, carrier: 4 } },
        octave: 30,
        notes: [102, 0],
        label: { name: 'FX01' },
      },
    });
  });

  test('sound for a 140th of a second a tone', async () => {
    const { rate, samples } = (await decoded(effectFiles())).sound('AUDIOT.MNI/13-jump.wav');
    expect(samples.length).toBe(Math.round((3 * rate) / 140));
    const step = samples.subarray(0, Math.floor(rate / 140));
    // Tone 14 is 1420 Hz: ten waves.
    expect(step.filter((sample, at) => at > 0 && sample > step[at - 1])).toHaveLength(10);
  });

  test('give the writes that play them on an OPL2', async () => {
    const song = adLibSong(effectsOf(await decoded(effectFiles())).shot.adLib);
    expect(song.ticksPerSecond).toBe(140);
    expect(bytes(song.events)).toEqual(
      hex('200100 230200 400300 430400 600500 630600 800700 830800 e00900 e30a00 c00000 a06400 b03801 b00001 b00000'),
    );
  });

  test('move the offsets after one that grows', async () => {
    const tree = await decoded(effectFiles());
    const files = await tree
      .editJson('AUDIOT.MNI.json', ({ effects }) => effects.shot.pcSpeaker.tones.push(7))
      .encode();
    expect(files['AUDIOT.MNI'].subarray(0, 11)).toEqual(hex('04000000 0000 01001407 00'));
    expect(files['AUDIOHED.MNI'].subarray(0, 12)).toEqual(le32(0, 11, 21));
  });

  test('come back from the model where a tool left out the labels', async () => {
    const files = effectFiles({ label: '' });
    const tree = await decoded(files);
    expect(effectsOf(tree).allLetters.adLib.label).toBeUndefined();
    expect(await tree.withoutSource().encode()).toEqual(files);
  });

  test('keep their lengths where the table is in the archive', async () => {
    const tree = await decoded({ 'NUKEM2.CMP': archiveFile(effectFiles()), 'AUDIOT.MNI': effectFiles()['AUDIOT.MNI'] });
    tree.editJson('AUDIOT.MNI.json', ({ effects }) => effects.shot.pcSpeaker.tones.reverse());
    expect((await tree.encode())['AUDIOT.MNI'].subarray(6, 9)).toEqual(hex('14 00 01'));
    tree.editJson('AUDIOT.MNI.json', ({ effects }) => effects.shot.pcSpeaker.tones.pop());
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { message: expect.stringContaining('without AUDIOHED.MNI') },
    ]);
  });
});

describe('a script', () => {
  test('is text with its control bytes and spaces, under any name', async () => {
    const tree = await decoded({ 'MINE.MNI': scriptFile() });
    expect(tree.text('MINE.MNI.txt')).toContain('\n//SETKEYS \x151\n//XYTEXT 2 3 ≥Hello \n');
  });

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['a BOM', (text) => `\ufeff${text}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('saved with %s gives the same bytes', async (_, save) => {
    const tree = await decoded({ 'TEXT.MNI': scriptFile() });
    expect((await tree.editText('TEXT.MNI.txt', save).encode())['TEXT.MNI']).toEqual(scriptFile());
  });

  test('with a character that the game lacks is refused at its line', async () => {
    const tree = (await decoded({ 'TEXT.MNI': scriptFile() })).editText('TEXT.MNI.txt', (text) =>
      text.replace('Hello', '€'),
    );
    expect(await tree.encodeDiagnostics()).toMatchObject([{ file: 'TEXT.MNI.txt', line: 6 }]);
  });
});

describe('a demo', () => {
  test('lists the keys and how long they are held', async () => {
    expect((await decoded({ 'NUKUM2.MNI': demoFile() })).json('NUKUM2.MNI.json')).toMatchObject({
      steps: [
        { keys: ['right'], updates: 3 },
        { keys: ['right', 'jump', 'fire'], updates: 1 },
        { keys: ['nextLevel'], updates: 1 },
        { keys: [64], updates: 1 },
      ],
      trailingJunk: '0102',
    });
  });

  test.each([
    ['are the end mark', { keys: [255], updates: 1 }],
    ['limit of 1048576 updates', { keys: [], updates: 2 ** 40 }],
  ])('refuses steps: %s', async (message, step) => {
    const tree = (await decoded({ 'NUKEM2.MNI': demoFile() })).editJson('NUKEM2.MNI.json', ({ steps }) =>
      steps.push(step),
    );
    expect(await tree.encodeDiagnostics()).toMatchObject([{ message: expect.stringContaining(message) }]);
  });
});

test("the player's files have named fields", async () => {
  const tree = await decoded(playerFiles());
  expect(tree.json('NUKEM2.-GT.json')).toMatchObject({
    keys: { up: 'up', down: 'down', left: 'left', right: 'right', jump: 'control', fire: 'alt' },
    ...{ soundBlaster: true, adLib: false, pcSpeaker: false, music: true, gameSpeed: 4 },
    joystick: { calibrated: true, calibration: [10, 20, 30, 40], fireButton: 1 },
  });
  expect(tree.json('NUKEM2.-NM.json').slots.slice(0, 3)).toEqual([
    { name: 'FIRST', nameJunk: '6c6400000000000000000000' },
    { name: 'EIGHTEEN LETTERS!!' },
    { name: '' },
  ]);
  expect(tree.json('NUKEM2.-S3.json')).toMatchObject({
    ...{ weapon: 'flameThrower', health: 9, ammo: 64, difficulty: 'medium', episode: 1, level: 7, score: 123456 },
    hintsShown: { rapidFire: true, healthAtom: false, earthquake: true },
  });
  expect(tree.json('NUKEM2.-V1.json').entries.slice(0, 2)).toEqual([
    { name: 'FIFTEEN LETTERS', score: 70000 },
    { name: 'René', score: 5 },
  ]);
});
