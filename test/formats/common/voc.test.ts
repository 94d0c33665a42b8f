import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import {
  ADPCM_KINDS,
  decodeAdpcm,
  encodeAdpcmExactly,
  encodeAdpcmNearly,
} from '../../../src/formats/common/creative-adpcm.js';
import { encodeWav } from '../../../src/media/index.js';
import { bytes, filled, hex, le16, le32, patched, seededRandom } from '../../support/bytes.js';
import { describeWith } from '../../support/needs.js';
import { decoded, findings } from '../../support/trees.js';
import { adpcmSound, pcmSound, vocBlock, vocFile } from './fixtures.js';

const treeOf = (file) => decoded({ 'A.VOC': file });
const built = async (tree) => (await tree.withoutSource().encode())['A.VOC'];
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
const wave = (length) => filled(length, (at) => 128 + Math.round(40 * Math.sin(at / 8)));
const withWav = (tree, rate, samples, channels = 1) => tree.set('A.VOC.wav', encodeWav({ rate, channels, samples }));

describe('Creative ADPCM', () => {
  test.each([
    ['adpcm4', '80 f2 7b a2 3c', '80 79 7e 8d 7f 75 7f 8d 7b'],
    ['adpcm4', 'fe 77 77 f8', 'fe ff ff ff ff c3 bf'],
    ['adpcm3', '80 6d e2', '80 83 8a 90 82 86 84'],
    ['adpcm2', '80 57 20', '80 81 84 8a 7e 86 82 84 85'],
  ])('%s decodes %s', (kind, data, samples) => {
    expect(Buffer.from(decodeAdpcm(hex(data), ADPCM_KINDS[kind]))).toEqual(hex(samples));
  });

  test.each(Object.keys(ADPCM_KINDS))('%s encodes whatever it can decode, clamped samples too', (name) => {
    const [kind, random] = [ADPCM_KINDS[name], seededRandom(3)];
    for (let round = 0; round < 100; round++) {
      const data = filled(1 + random(60), () => random(256));
      const samples = decodeAdpcm(data, kind);
      expect(decodeAdpcm(encodeAdpcmExactly(samples, kind), kind)).toEqual(samples);
    }
  });

  test('lossy coding follows a wave closely', () => {
    const samples = decodeAdpcm(encodeAdpcmNearly(wave(201), ADPCM_KINDS.adpcm4), ADPCM_KINDS.adpcm4);
    expect(Math.max(...wave(201).map((wanted, at) => Math.abs(wanted - samples[at])))).toBeLessThanOrEqual(2);
  });
});

describe('reading', () => {
  test.each([
    ['PCM', pcmSound(), 10000, [0x80, 0xff, 0, 0x40]],
    ['ADPCM', adpcmSound(), 4000, [...hex('80 79 7e 8d 7f 75 7f 8d 7b')]],
    ['a silence', vocFile(vocBlock(1, hex('9c 00 01')), vocBlock(3, le16(1), 0x9c)), 10000, [1, 128, 128]],
    ['a continuation', vocFile(vocBlock(1, hex('06 01 80f2')), vocBlock(2, 0x7b)), 4000, [...hex('80 79 7e 8d 7f')]],
    ['16 bits', vocFile(vocBlock(9, le32(44100), 16, 1, le16(4), le32(0), le16(-2, 300))), 44100, [-2, 300]],
    ['no closing block', pcmSound().subarray(0, -1), 10000, [0x80, 0xff, 0, 0x40]],
    ['a wrong check value', patched(pcmSound(), 24, 0), 10000, [0x80, 0xff, 0, 0x40]],
  ])('%s', async (_, file, rate, samples) => {
    const tree = await treeOf(file);
    for (const each of [tree, await tree.withoutSource().rebuilt()]) {
      expect([each.sound('A.VOC.wav').rate, [...each.sound('A.VOC.wav').samples]]).toEqual([rate, samples]);
    }
    expect((await tree.encode())['A.VOC']).toEqual(file);
  });

  test.each([
    [/continues a sound, but none/, vocFile(vocBlock(2, 1))],
    [/coding 6/, vocFile(vocBlock(1, 0x9c, 6, 1))],
    [/inside the header/, patched(pcmSound(), 20, 4)],
    [/too long/, vocFile(Array(200).fill(vocBlock(3, le16(0xffff), 0x9c)))],
    [/0 channels/, vocFile(vocBlock(9, le32(8000), 8, 0, le16(0), le32(0), 1))],
  ])('refuses with %s', async (message, file) => {
    const [fault] = (await decoded({ 'A.VOC': file }, { as: 'common/voc' })).manifest.diagnostics;
    expect(fault).toMatchObject({ message: expect.stringMatching(message), offset: expect.any(Number) });
  });
});

describe('an edited sound', () => {
  test('stays ADPCM where that is exact', async () => {
    const tree = withWav(await treeOf(adpcmSound()), 4000, hex('80 79 7e'));
    expect((await built(tree)).subarray(26)).toEqual(hex('01 040000 06 01 80f2 00 55'));
    expect(await tree.encodeDiagnostics()).toEqual([]);
  });

  test('otherwise becomes PCM, with a warning', async () => {
    const tree = withWav(await treeOf(adpcmSound()), 4000, hex('00 ff 00'));
    expect((await built(tree)).subarray(26)).toEqual(hex('01 050000 06 00 00ff00 00 55'));
    expect(codesOf(await tree.encodeDiagnostics())).toEqual(['written-as-pcm']);
  });

  test('stays ADPCM on request', async () => {
    const tree = withWav(await treeOf(adpcmSound()), 4000, hex('00 ff 00'));
    tree.editJson('A.VOC.json', (model) => Object.assign(model, { lossy: true }));
    expect((await built(tree)).subarray(26)).toEqual(hex('01 040000 06 01 007b 00 55'));
  });

  test('that fills a silence is written as sound', async () => {
    const tree = withWav(await treeOf(vocFile(vocBlock(3, le16(1), 0x9c))), 10000, hex('80 90'));
    expect(await built(tree)).toEqual(vocFile(vocBlock(1, hex('9c 00 8090'))));
  });

  test('of 44 kHz, 16 bits and stereo becomes what the games play', async () => {
    const tree = withWav(await treeOf(pcmSound()), 44100, new Int16Array(8820).fill(0x4000), 2);
    const { rate, channels, samples } = (await tree.rebuilt()).sound('A.VOC.wav');
    expect([rate, channels, samples[1000]]).toEqual([23255, 1, 192]);
    expect(samples.length / rate).toBeCloseTo(0.1, 3);
  });
});

test.each([
  ['a high rate', vocFile(vocBlock(1, 0xe9, 0, 1))],
  ['a block of a later version', vocFile(vocBlock(9, le32(8000), 8, 1, le16(0), le32(0), 1))],
])('check warns of %s', async (_, file) => {
  expect(codesOf(await findings({ 'A.VOC': file }))).toEqual(['voc-too-advanced']);
});

describeWith('ffmpeg', 'another decoder', () => {
  test('plays an edited sound as it was edited', async () => {
    const input = await built(withWav(await treeOf(adpcmSound()), 8000, bytes(0, 255, wave(500))));
    const played = execFileSync('ffmpeg', ['-v', 'error', '-f', 'voc', '-i', '-', '-f', 'u8', '-ar', '8000', '-'], {
      input,
      stdio: 'pipe',
    });
    expect(played).toEqual(bytes(0, 255, wave(500)));
  });
});
