import { describe, expect, test } from 'vitest';
import { encodeWav } from '../../../../src/media/index.js';
import { be16, be32, bytes, hex, patched } from '../../../support/bytes.js';
import { codesAfterEdit, decoded, findings } from '../../../support/trees.js';
import {
  definition,
  emptySlot,
  extended,
  signed,
  soundsFile,
  soundsHeader,
  soundsPatch,
  standard,
} from './fixtures.js';

const wavsIn = (tree) => [...tree.files.keys()].filter((path) => path.endsWith('.wav'));

async function expectExact(content) {
  const tree = await decoded({ S: content });
  expect((await tree.withoutSource().encode()).S).toEqual(content);
  return tree;
}

test('each permutation is a WAV, named by its source and slot', async () => {
  const tree = await expectExact(soundsFile());
  expect(wavsIn(tree).map((path) => [path, tree.sound(path).rate])).toEqual([
    ['S/8-bit/001-teleport-in-1.wav', 22254],
    ['S/8-bit/001-teleport-in-2.wav', 11025],
    ['S/16-bit/001-teleport-in-1.wav', 22050],
  ]);
  expect(tree.json('S.json').sources[0][1]).toMatchObject({
    ...{ slot: 1, code: 10, behaviour: 'loud', flags: ['ambient'] },
    ...{ skipChance: 8192, lowPitch: 1, highPitch: 1.25 },
  });
});

test('the early header has one source', async () => {
  const tree = await expectExact(
    bytes(soundsHeader(2, 0), emptySlot, definition({ group: 388, single: 26 }), standard),
  );
  expect(wavsIn(tree)).toEqual(['S/8-bit/001-teleport-in-1.wav']);
});

test('order, gaps, shared groups and stale numbers come back from the model', async () => {
  const shared = definition({ group: 585, single: 1, total: 999 });
  const tree = await expectExact(
    bytes(
      soundsHeader(1, 4),
      [shared, definition({ group: 516, offsets: [1, 1, 5], count: 2, single: 67 }), shared],
      definition({ code: -1, group: 77, offsets: [3], count: -1, single: 8 }),
      ['x', signed, 'y', standard, 'tail'],
    ),
  );
  expect(tree.codes).toEqual([]);
  expect(wavsIn(tree)).toHaveLength(2);
});

test('a permutation can be removed and another added, and the offsets follow', async () => {
  const tree = await decoded({ S: soundsFile() });
  tree.editJson('S.json', ({ sources }) => sources[1][1].permutations.push(sources[0][1].permutations.shift()));
  expect((await tree.encode()).S).toEqual(
    bytes(
      soundsHeader(2, 3),
      [emptySlot, definition({ group: 644, single: 67 }), emptySlot],
      [emptySlot, definition({ group: 711, offsets: [0, 72], single: 72, total: 98 }), emptySlot],
      [signed, extended, standard],
    ),
  );
});

test('an empty slot can be filled, and its stale numbers give way', async () => {
  const stale = definition({ code: -1, group: 77, offsets: [3], count: 0, single: 8 });
  const tree = await decoded({ S: bytes(soundsHeader(1, 1), stale) });
  tree.set('new.wav', encodeWav({ rate: 11025, channels: 1, samples: Uint8Array.of(1, 2) }));
  tree.editJson('S.json', ({ sources }) =>
    Object.assign(sources[0][0], { code: 10, permutations: [{ sound: 'new.wav' }] }),
  );
  const sound = hex('00000000 00000002 2b110000 00000000 00000000 00 3c | 0102');
  expect((await tree.encode()).S).toEqual(bytes(soundsHeader(1, 1), definition({ group: 324, single: 24 }), sound));
});

test.each([
  ['a sixth permutation', ([[, { permutations }]]) => permutations.push(...Array(4).fill(permutations[0])), /5/],
  ['a removed slot', (sources) => sources.map((slots) => slots.shift()), /slot 1 stands at position 0/],
  ['sources of two lengths', (sources) => sources[1].pop(), /2 slots; the first source has 3/],
])('refuses %s', async (_, change, message) => {
  const tree = (await decoded({ S: soundsFile() })).editJson('S.json', ({ sources }) => change(sources));
  expect(await tree.encodeDiagnostics()).toMatchObject([
    { severity: 'error', message: expect.stringMatching(message) },
  ]);
});

test('a patch names the slots of the second source from 215', async () => {
  const tree = await expectExact(soundsPatch());
  expect(wavsIn(tree)).toEqual(['S/16-bit/001-teleport-in-1.wav', 'S/16-bit/001-teleport-in-2.wav']);
  expect([...tree.sound(wavsIn(tree)[1]).samples]).toEqual([0x102, -1, -32768, 32767]);
});

describe('rules', () => {
  const SLOT = 260 + 64;

  test.each([
    ['damaged', patched(soundsFile(), 644 + 20, 7)],
    ['outside the file', patched(soundsFile(), SLOT + 36, be32(9999))],
  ])('a permutation that is %s is an error, and the others decode', async (_, content) => {
    const tree = await decoded({ S: content });
    expect(tree.manifest.diagnostics[0]).toMatchObject({ severity: 'error', code: 'marathon/broken-permutation' });
    expect(wavsIn(tree)).toHaveLength(2);
    expect((await tree.encode()).S).toEqual(content);
  });

  test('a count past five', async () => {
    expect(await findings({ S: patched(soundsFile(), SLOT + 16, be16(6)) })).toMatchObject([
      { severity: 'error', code: 'marathon/permutation-count' },
    ]);
  });

  test.each([
    ['marathon/unplayed-sound', { code: null }],
    ['marathon/pitch-range', { highPitch: 0.5 }],
  ])('%s', async (code, values) => {
    const change = ({ sources }) => Object.assign(sources[0][1], values);
    expect(await codesAfterEdit({ S: soundsFile() }, 'S.json', change)).toEqual([code]);
  });
});
