import { describe, expect, test } from 'vitest';
import * as big from '../../src/binary/big-endian.js';
import {
  array,
  bits,
  counted,
  cp437,
  cp437Glyphs,
  flags,
  junk,
  macRoman,
  named,
  orNull,
  packed,
  paddedText,
  parsePath,
  problemsIn,
  readAll,
  record,
  scaled,
  showPath,
  signature,
  signedBits,
  toBytes,
} from '../../src/binary/index.js';
import { f32, i16, u8, u16, u32 } from '../../src/binary/little-endian.js';
import { bytes, filled, hex, seededRandom } from '../support/bytes.js';

const monster = record({
  magic: signature('MN'),
  ...paddedText('name', 6, cp437),
  kind: named(u8, ['rat', 'bat']),
  traits: flags(u8, { flies: 1, bites: 4 }),
  speed: scaled(big.i32, 65536),
  target: orNull(i16, -1),
  place: packed(u16, { x: signedBits(6), y: bits(10) }),
  unused: junk(2),
  drops: counted(u8, record({ weight: f32 })),
});

const BAT = bytes('MN', 'B\x84t\0xy', 1, 7, hex('0001 8000 | ffff | 7e01 | 0000 | 01 cdcccc3d'));

describe('a record', () => {
  test('reads to named values', () => {
    expect(readAll(monster, BAT)).toEqual({
      name: 'Bät',
      nameJunk: '7879',
      kind: 'bat',
      traits: ['flies', 2, 'bites'],
      speed: 1.5,
      target: null,
      place: { x: -2, y: 5 },
      drops: [{ weight: 0.1 }],
    });
  });

  test('gives any bytes back, through JSON and within its schema', () => {
    const random = seededRandom(1);
    for (let round = 0; round < 500; round++) {
      const stored = bytes(
        'MN',
        filled(18, () => (random(3) === 0 ? 0 : random(256))),
        2,
        filled(8, () => [255, 128, 0, random(256)][random(4)]),
      );
      const model = JSON.parse(JSON.stringify(readAll(monster, stored)));
      expect(problemsIn(monster.schema, model)).toEqual([]);
      expect(Buffer.from(toBytes(monster, model))).toEqual(stored);
    }
  });

  test('keeps the junk behind a text in its place when the text grows', () => {
    expect(Buffer.from(toBytes(monster, { ...readAll(monster, BAT), name: 'Moth' })).subarray(2, 8)).toEqual(
      bytes('Moth\0y'),
    );
  });

  const placeOf = (work) => {
    try {
      work();
    } catch ({ code, place }) {
      return { code, ...place };
    }
  };

  test('names the field and offset at which the bytes end', () => {
    expect(placeOf(() => readAll(monster, BAT.subarray(0, 12)))).toEqual({
      code: 'damaged',
      path: ['speed'],
      offset: 10,
    });
  });

  test('holds a count against the bytes there are before it reads on', () => {
    expect(placeOf(() => readAll(counted(u32, array(u32, 1000)), hex('ffffffff 00')))).toMatchObject({
      code: 'damaged',
      offset: 4,
    });
  });

  test('names the field of a value that does not fit', () => {
    const tooFar = { ...readAll(monster, BAT), place: { x: 32, y: 0 } };
    expect(placeOf(() => toBytes(monster, tooFar))).toEqual({ code: 'does-not-fit', path: ['place', 'x'] });
  });

  test('has a schema that suggests the right key and the right name', () => {
    const { speed, ...rest } = readAll(monster, BAT);
    const problems = problemsIn(monster.schema, { ...rest, sped: speed, kind: 'Bat' });
    expect(problems.map(({ path, message }) => [path[0], message.match(/did you mean "(\w+)"/)?.[1]]).sort()).toEqual([
      ['kind', 'bat'],
      ['sped', 'speed'],
    ]);
  });
});

test.each([cp437, cp437Glyphs, macRoman])('$name gives all 256 bytes back', (encoding) => {
  const all = filled(256, Number);
  expect(Buffer.from(encoding.encode(encoding.decode(all)))).toEqual(all);
});

test('MacRoman agrees with the platform, and takes an accent that is stored apart', () => {
  const all = filled(256, Number);
  expect(macRoman.decode(all)).toBe(new TextDecoder('macintosh').decode(all));
  expect([...macRoman.encode('e\u0301')]).toEqual([0x8e]);
});

test('a field path is read back from its text', () => {
  expect(parsePath(showPath(['rooms', 3, 4, 'tile']))).toEqual(['rooms', 3, 4, 'tile']);
});
