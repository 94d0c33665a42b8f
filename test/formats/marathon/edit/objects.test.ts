import { describe, expect, it } from 'vitest';
import { be16, bytes } from '../../../support/bytes.js';
import { wad } from '../files/fixtures.js';
import { level, singleLevel, withChunk } from '../maps/fixtures.js';
import { edited, expectSame, expectWords, itemRow, monsterRow, patchedLevel, refusals } from './editing.js';

const [, OBJECTS] = level().find(([tag]) => tag === 'OBJS');
const record = (at) => OBJECTS.subarray(at * 16, at * 16 + 16);
const [start, fighter, shotgun, sound] = [0, 1, 2, 3].map(record);
const initial = (row, count) => ['plac', row + 2, count];

async function expectObjects(op, objects, patches = [], before = level(), after = before) {
  const result = await edited(wad([before]), op);
  expectSame(result.bytes, wad([patchedLevel(withChunk(after, 'OBJS', bytes(objects)), patches)]));
  return result;
}

describe('objects', () => {
  it('adds scenery in the centre of polygon 0', () =>
    expectObjects({ op: 'addObject' }, [OBJECTS, be16(1, 0, 0, 0, 1024, 1024, 0, 0)]));

  it('adds an item, and counts it', () =>
    expectObjects(
      { op: 'addObject', set: { group: 'item', subtype: 'shotgun', polygon: 1, facing: 90, flags: ['networkOnly'] } },
      [OBJECTS, be16(2, 22, 128, 1, 3072, 1024, 0, 0x20)],
      [initial(itemRow(22), 2)],
    ));

  it('removes objects by the indexes that they had, and counts them off', () =>
    expectObjects(
      { op: 'removeObjects', objects: [1, 2, 1] },
      [start, sound],
      [initial(itemRow(22), 0), initial(monsterRow(8), 0)],
    ));

  it('duplicates each once', () =>
    expectObjects(
      { op: 'duplicateObjects', objects: 'all' },
      [OBJECTS, OBJECTS],
      [initial(itemRow(22), 2), initial(monsterRow(8), 2)],
    ));

  it('copies all but the place', () =>
    expectObjects(
      { op: 'copyObject', from: 1, objects: [2, 3] },
      [start, fighter, be16(0, 8, 256, 0, 1536, 1536, 0, 0x2004), be16(0, 8, 256, 0, 1024, 1024, 512, 0x2004)],
      [initial(itemRow(22), 0), initial(monsterRow(8), 3)],
    ));

  it.each([
    [
      { op: 'centreObjects', objects: [0, 1] },
      [
        ['OBJS', 8, 1024, 1024],
        ['OBJS', 28, 0],
      ],
    ],
    [
      { op: 'zeroHeights' },
      [
        ['OBJS', 28, 0],
        ['OBJS', 60, 0],
      ],
    ],
    [
      { op: 'setObjects', objects: 1, set: { flags: { add: ['deaf'], remove: ['blind'] }, activation: 'random' } },
      [['OBJS', 30, 0x3008]],
    ],
    [{ op: 'setObjects', objects: 3, set: { volume: -2 } }, [['OBJS', 52, -2]]],
    [{ op: 'setObjects', objects: 0, set: { subtype: 'red' } }, [['OBJS', 2, 1]]],
    [
      { op: 'changeSubtype', group: 'item', from: 22, to: 'smg' },
      [['OBJS', 34, 34], initial(itemRow(22), 0), initial(itemRow(34), 1)],
    ],
    [{ op: 'changeSubtype', group: 'monster', from: 22, to: 1 }, []],
  ])('%j', (op, patches) => expectWords(op, patches));

  it.each([
    [{ op: 'removeObjects', objects: 0 }, 'marathon/doubtful-edit'],
    [{ op: 'setObjects', objects: 0, set: { polygon: 1 } }, 'marathon/object-outside-polygon'],
  ])('warns of %j', async (op, code) => expect((await edited(singleLevel(), op)).codes).toEqual([code]));

  it.each([
    [{ op: 'addObject', set: { polygon: 2 } }, '[0].set.polygon: level 0: there is no polygon 2: the level has 0 to 1'],
    [{ op: 'removeObjects', objects: 4 }, '[0].objects: level 0: there is no object 4: the level has 0 to 3'],
    [{ op: 'addObject', set: { group: 'item', subtype: 'wind' } }, '"wind" names no item'],
    [{ op: 'changeSubtype', group: 'item', from: 'smg', to: 'red' }, '[0].to: level 0: "red" names no item'],
  ])('refuses %j', async (op, why) =>
    expect(await refusals(singleLevel(), op)).toEqual([expect.stringContaining(why)]),
  );
});

describe("a merged level's lists of sound sources", () => {
  const listing = (pool, first, second) =>
    patchedLevel(withChunk(level({ style: 'merged' }), 'iidx', be16(...pool)), [
      ['POLY', 120, first],
      ['POLY', 248, second],
    ]);
  const before = listing([3, -1, 3, -1], 0, 2);

  it('are renumbered when an earlier object goes', () =>
    expectObjects(
      { op: 'removeObjects', objects: 2 },
      [start, fighter, sound],
      [initial(itemRow(22), 0)],
      before,
      listing([2, -1, 2, -1], 0, 2),
    ));

  it('lose a source that goes', () =>
    expectObjects(
      { op: 'removeObjects', objects: 3 },
      [start, fighter, shotgun],
      [],
      before,
      listing([-1, -1, -1, -1], 0, 2),
    ));

  it('gain a new source in the polygons within 10 world units', () =>
    expectObjects(
      { op: 'addObject', set: { group: 'soundSource', subtype: 'fan', x: -9, y: 1 } },
      [OBJECTS, be16(5, 8, 256, 0, -9216, 1024, 0, 0)],
      [],
      before,
      listing([3, -1, 3, -1, 3, 4, -1], 4, 2),
    ));
});
