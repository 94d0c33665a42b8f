// Sounds as audio programs save them.
import { expect, test } from 'vitest';
import { convertSound } from '../../src/media/sound-convert.js';
import { soundsFile } from '../formats/omf/fixtures.js';
import { bytes, hex, le16, le32 } from '../support/bytes.js';
import { decoded } from '../support/trees.js';

const PATH = 'SOUNDS.DAT/001.wav';
const chunk = (name, body) => bytes(name, le32(body.length), body, body.length % 2 ? [0] : []);

function wavOf({ coding = 1, channels = 1, rate = 8000, bits, extension = [] }, data) {
  const frame = (channels * bits) / 8;
  const format = bytes(le16(coding, channels), le32(rate, rate * frame), le16(frame, bits), extension);
  return chunk(
    'RIFF',
    bytes(
      'WAVE',
      chunk('JUNK', bytes('odd')),
      chunk('fmt ', format),
      chunk('data', data),
      chunk('LIST', bytes('INFO')),
    ),
  );
}

const floats = (...values) => Buffer.from(Float32Array.from(values).buffer);
const treeWith = async (wav) => (await decoded({ 'SOUNDS.DAT': soundsFile() })).set(PATH, wav);

test.each([
  ['16 bits', wavOf({ bits: 16 }, le16(0, 0x7f00, 0x8000, 0))],
  ['16 bits in stereo', wavOf({ bits: 16, channels: 2 }, le16(256, -256, 0x7f00, 0x7f00, 0x8000, 0x8000, 0, 0))],
  [
    '24 bits, extensible',
    wavOf(
      { bits: 24, coding: 0xfffe, extension: bytes(le16(22, 24), le32(4, 1, 0, 0, 0)) },
      hex('000000 00007f 000080 000000'),
    ),
  ],
  ['floating point', wavOf({ bits: 32, coding: 3 }, floats(0, 127 / 128, -1, 0))],
])('%s, among other chunks, gives the same game file and a note', async (_, wav) => {
  const tree = await treeWith(wav);
  expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'sound-converted', severity: 'note', file: PATH }]);
  expect(await tree.encode()).toEqual({ 'SOUNDS.DAT': soundsFile() });
});

test.each([
  ['compressed', wavOf({ bits: 8, coding: 2 }, hex('0000')), 'plain PCM'],
  ['an MP3', bytes('ID3 and so on'), 'not a WAV'],
  ['cut off', wavOf({ bits: 8 }, Buffer.alloc(100)).subarray(0, 80), 'ends too early'],
])('a WAV that is %s is refused, with the cause', async (_, wav, cause) => {
  expect(await (await treeWith(wav)).encodeDiagnostics()).toMatchObject([
    { severity: 'error', file: PATH, message: expect.stringContaining(cause) },
  ]);
});

test('resampling keeps a low tone, and filters out one that the new rate cannot hold', () => {
  const peakAfter = (hertz) => {
    const samples = Float32Array.from({ length: 44_100 }, (_, at) => Math.sin((2 * Math.PI * hertz * at) / 44_100) / 2);
    const converted = convertSound({ rate: 44_100, channels: 1, samples }, { rate: 11_025, channels: 1, bits: 16 });
    expect(converted.samples).toHaveLength(11_025);
    return Math.max(...converted.samples.subarray(500, -500)) / 32_768;
  };
  expect(peakAfter(1000)).toBeCloseTo(0.5, 2);
  expect(peakAfter(8000)).toBeLessThan(0.002);
});
