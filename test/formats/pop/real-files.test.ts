import { expect, test } from 'vitest';
import { readLevel } from '../../../src/formats/pop/level-layout.js';
import { readBitmap } from '../../../src/formats/pop/picture-layout.js';
import { corpusFile, corpusFolder, describeWith } from '../../support/needs.js';
import { findings } from '../../support/trees.js';
import { resourcesOf } from './fixtures.js';

const dataOf = (file, id) => resourcesOf(corpusFile(`pop/${file}`)).get(id).data;
const originalLevel = (number) => readLevel(dataOf('levels/LEVELS.DAT', 2000 + number));

describeWith('corpus', "Prince of Persia's own files", () => {
  test.each([
    [0, [1, 9, 'left'], [2, 0, 0, 7], [1, 4, 0]],
    [1, [1, 0, 'left'], [5, 0, 0, 2], [2, 5, 4]],
    [2, [5, 13, 'left'], [0, 6, 22, 0], [5, 3, 8]],
    [3, [9, 24, 'right'], [5, 2, 0, 3], [0, 2, 4]],
    [4, [1, 16, 'right'], [8, 2, 0, 3], [4, 12, 5]],
    [7, [17, 22, 'left'], [16, 2, 17, 3], [3, 10, 3]],
    [12, [3, 24, 'right'], [0, 9, 7, 3], [0, 1, 0]],
    [15, [6, 15, 'right'], [255, 0, 255, 0], [8, 0, 14]],
  ])('level %i has its start, first links, guards, gates and potions', (number, begin, links, counts) => {
    const { start, rooms } = originalLevel(number);
    const count = (name) => rooms.flatMap(({ tiles }) => tiles.flat()).filter((tile) => tile === name).length;
    expect([start.room, start.row * 10 + start.column, start.facing]).toEqual(begin);
    expect(Object.values(rooms[0].links).map(Number)).toEqual(links);
    expect([rooms.filter(({ guard }) => guard).length, count('gate'), count('potion')]).toEqual(counts);
  });

  test("level 1's guards, and the gate that its first button opens", () => {
    const { rooms, doorChains } = originalLevel(1);
    const guard = { facing: 'left', skill: 0, colour: 2 };
    expect([rooms[2].guard, rooms[20].guard]).toEqual([
      { row: 1, column: 7, ...guard },
      { row: 0, column: 6, ...guard },
    ]);
    expect(rooms[5].modifiers[0][2]).toBe(7);
    expect(doorChains.find(({ firstEvent }) => firstEvent === 7).targets).toEqual([{ room: 8, row: 0, column: 9 }]);
  });

  test.each([
    [363, '5'.repeat(64) + '4'.repeat(32)],
    [1334, '000070008700887'],
    [236, `2${'4'.repeat(31)}${`${'5'.repeat(31)}2`.repeat(2)}`],
  ])('picture %i', (id, pixels) => {
    expect(readBitmap(dataOf('dungeon/VDUNGEON.DAT', id)).pixels.join('')).toBe(pixels);
  });

  test('they have no error, and need no kept layout', async () => {
    const files = Object.assign(
      {},
      ...['levels', 'dungeon', 'guard', 'sound'].map((name) => corpusFolder(`pop/${name}`)),
    );
    const isFault = ({ severity, code }) => severity === 'error' || /irregular-layout|not-rebuildable/.test(code);
    expect((await findings(files)).filter(isFault)).toEqual([]);
  });
});
