import { describe, expect, test } from 'vitest';
import { be32, bytes, hex, le16, le32, padded, zeros } from '../support/bytes.js';
import { decoded } from '../support/trees.js';
import { definition, soundsHeader } from './marathon/sounds/fixtures.js';
import { sprite } from './omf/fixtures.js';
import { enciphered } from './raptor/fixtures.js';

const SIZE = 60_000;
const LARGE_SOUND = bytes(be32(0, SIZE), hex('56ee8ba3 00000000 00000000 00 3c'), zeros(SIZE));
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Each makes a file in which `count` entries lead to one large record. */
const FILES = {
  // Entries with equal offsets are one group, so each starts a byte earlier and finds its sound a byte later.
  'marathon/sounds': (count) =>
    bytes(
      soundsHeader(1, count),
      times(count, (at) => definition({ group: 260 + 64 * count - at, offsets: [at], single: 22 + SIZE })),
      LARGE_SOUND,
    ),
  'omf/sounds': (count) => bytes(le32(0, ...times(count, () => 4 + 4 * count)), le16(SIZE), 131, zeros(SIZE)),
  'omf/pic': (count) =>
    bytes(padded(200, le32(count)), le32(...times(count, () => 200 + 4 * count)), [
      [zeros(147), 1],
      sprite({ stream: padded(SIZE, hex('0700')) }),
    ]),
  'raptor/glb': (count) =>
    bytes(
      enciphered(padded(28, le32(0, count))),
      times(count, () => enciphered(padded(28, le32(0, 28 * (count + 1), SIZE), 'DATA'))),
      zeros(SIZE),
    ),
  'duke2/actor-table': (count) => bytes(le16(...times(count, () => count)), le16(SIZE / 16, 0), zeros(SIZE)),
};

describe.each(Object.entries(FILES))('%s', (as, make) => {
  const overlaps = ({ manifest }) => manifest.diagnostics.filter(({ message }) => message.includes('overlap'));

  test('a few entries may share their bytes', async () => {
    const tree = await decoded({ FILE: make(2) }, { as });
    expect(tree.manifest.inputs[0].format).toBe(as);
    expect(overlaps(tree)).toEqual([]);
  });

  test('many that share them are refused, and the file is kept', async () => {
    const tree = await decoded({ FILE: make(500) }, { as });
    expect(overlaps(tree)).toMatchObject([{ severity: 'error', code: 'damaged', offset: expect.any(Number) }]);
    expect((await tree.encode()).FILE).toEqual(make(500));
  });
});

test("Duke Nukem II's actors may overlap four times, and the error names the one that is too many", async () => {
  const tree = await decoded({ FILE: FILES['duke2/actor-table'](5) }, { as: 'duke2/actor-table' });
  expect(tree.manifest.diagnostics).toMatchObject([{ code: 'damaged', path: 'actors[4]' }]);
});

test.each([
  [100, []],
  [500, ['damaged']],
])('%i Marathon slots with one and the same sound give %j', async (count, codes) => {
  const slot = definition({ group: 260 + 64 * count, single: 22 + SIZE });
  const file = bytes(soundsHeader(1, count), Array(count).fill(slot), LARGE_SOUND);
  const tree = await decoded({ FILE: file });
  expect(tree.codes).toEqual(codes);
  expect((await tree.encode()).FILE).toEqual(file);
});
