import { expect, test } from 'vitest';
import { encodeWav } from '../../../../src/media/index.js';
import { be16, be32, bytes, hex, patched } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import { resourceFork, wad } from '../files/fixtures.js';
import { extended, signed, sndResource, standard } from './fixtures.js';

const open = (content) => decoded({ S: content }, { as: 'marathon/snd' });
const heard = ({ rate, channels, samples }) => [rate, channels, samples.BYTES_PER_ELEMENT * 8, [...samples]];
const signedWords = patched(signed, 62, be16(16), hex('8001 02')).subarray(0, 66);

test.each([
  ['standard', standard, [22254, 1, 8, [0x80, 0xff, 0, 0x81]]],
  ['extended, 16 bits', extended, [22050, 2, 16, [0x102, -1, -32768, 32767]]],
  ['extended, 8 bits', patched(extended, 48, be16(8)).subarray(0, 68), [22050, 2, 8, [1, 2, 255, 255]]],
  ['signed, 8 bits', signed, [11025, 1, 8, [0x80, 0xff, 0]]],
  ['signed, 16 bits', patched(signedWords, 22, be32(1)), [11025, 1, 16, [-32767]]],
])('a header that is %s', async (_, sound, expected) => {
  const tree = await open(sndResource(sound));
  expect(heard(tree.sound('S.wav'))).toEqual(expected);
  expect((await tree.withoutSource().encode()).S).toEqual(sndResource(sound));
});

test('the model has the exact rate and the loop', async () => {
  const { rate, loopStart, loopEnd } = (await open(sndResource())).json('S.json');
  expect([rate, loopStart, loopEnd]).toEqual([22254.54546, 1, 4]);
});

test.each([
  ['format 2', bytes(hex('0002 0000 0001 8050 0000 0000000e'), standard)],
  ["format 2 with format 1's offset", bytes(hex('0002 0000 0001 8050 0000 00000014'), standard)],
  ['junk around the sound', bytes(hex('0001 0000 0001 8051 0000 00000010 abcd'), standard, 'tail')],
])('%s', async (_, content) => {
  const tree = await open(content);
  expect([...tree.sound('S.wav').samples]).toEqual([0x80, 0xff, 0, 0x81]);
  expect((await tree.withoutSource().encode()).S).toEqual(content);
});

test.each([
  ['a real compression', patched(signed, 40, 'ima4'), /"ima4"/],
  ['an unknown header', patched(standard, 20, 7), /7 is not a kind/],
  ['no channels', patched(extended, 4, be32(0)), /0 channels/],
  ['more samples than there are', patched(standard, 4, be32(0x7fffffff)), /2147483647/],
])('%s is named, and the bytes are kept', async (_, sound, message) => {
  const tree = await open(sndResource(sound));
  expect(tree.manifest.diagnostics).toMatchObject([{ message: expect.stringMatching(message) }]);
  expect(tree.bytes('S.bin')).toEqual(sndResource(sound));
});

test('a loop past the end is a warning', async () => {
  expect((await open(sndResource(patched(standard, 16, be32(9))))).codes).toEqual(['marathon/loop-outside-sound']);
});

test('a 44 kHz stereo WAV in place of a plain sound gets the extended header', async () => {
  const tree = await open(sndResource(patched(standard, 12, be32(0, 0))));
  tree.set('S.wav', encodeWav({ rate: 44100, channels: 2, samples: Int16Array.of(0x102, -1, -32768, 32767) }));
  expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'marathon/rate-from-wav' }]);
  const sound = patched(patched(extended, 8, hex('ac440000')), 26, hex('400e'));
  expect((await tree.encode()).S).toEqual(patched(sndResource(sound), 9, 0xc0));
});

test('a rate past 16 bits is converted', async () => {
  const tree = await open(sndResource());
  tree.set('S.wav', encodeWav({ rate: 96000, channels: 1, samples: new Int16Array(200) }));
  const sound = (await open((await tree.encode()).S)).sound('S.wav');
  expect([sound.rate, sound.samples.length]).toEqual([48000, 100]);
});

test('a bare WAV can be listed as a new resource', async () => {
  const tree = await decoded({ Fork: resourceFork([['snd ', 1, sndResource()]]) });
  tree.set('new.wav', encodeWav({ rate: 11025, channels: 1, samples: Uint8Array.of(1, 2) }));
  tree.editJson('Fork.json', ({ members }) => members.push({ type: 'snd ', id: 2, file: 'new.wav' }));
  expect(heard((await tree.rebuilt()).sound('Fork/snd 2.wav'))).toEqual([11025, 1, 8, [1, 2]]);
});

test('is read from the chunk of a wad', async () => {
  const tree = await decoded({ 'Images.imgA': wad([{ index: 1500, chunks: [['snd ', sndResource()]] }]) });
  expect(tree.assets('marathon/snd')).toMatchObject([{ name: 'snd  1500' }]);
});
