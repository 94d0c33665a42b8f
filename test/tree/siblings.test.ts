import { describe, expect, test, vi } from 'vitest';
import { byNearness } from '../../src/tree/nearness.js';
import { SiblingIndex } from '../../src/tree/sibling-index.js';
import { randomFor } from '../../tools/fuzz/random.js';
import { glbFile } from '../formats/raptor/fixtures.js';
import { bytes } from '../support/bytes.js';

function foldersBetween(from, to) {
  const [here, there] = [from, to].map((path) => path.split('/').slice(0, -1));
  while (here.length > 0 && here[0] === there[0]) for (const folders of [here, there]) folders.shift();
  return here.length + there.length;
}

describe('the nearest path', () => {
  test('is the first of those with the fewest folders between', () => {
    for (let round = 0; round < 500; round++) {
      const { below, pick } = randomFor(1, round);
      const pathOf = (name) => [...Array.from({ length: below(5) }, () => pick(['a', 'b', 'c'])), name].join('/');
      const [paths, from] = [Array.from({ length: below(9) }, (_, at) => pathOf(`${at}`)), pathOf('a')];
      const [nearest] = paths.toSorted((a, b) => foldersBetween(from, a) - foldersBetween(from, b));
      expect(byNearness(paths, (path) => path)(from)).toBe(nearest);
    }
  });

  test('is found without going over the items again', () => {
    const paths = Array.from({ length: 100 }, (_, at) => `mod ${at}/A`);
    const pathOf = vi.fn((path) => path);
    expect(paths.map(byNearness(paths, pathOf))).toEqual(paths);
    expect(pathOf).toHaveBeenCalledTimes(100);
  });
});

describe('a sibling', () => {
  const holding = (mark) => glbFile([['WANTED', bytes(mark)]]);
  const nearestFirst = [
    ['game/wanted', bytes(0)],
    ['game/OWN.GLB', holding(1)],
    ['game/OTHER.GLB', holding(2)],
    ['game/mod/WANTED', bytes(3)],
    ['ABOVE.GLB', holding(4)],
    ['far/WANTED', bytes(5)],
  ];

  test.each(nearestFirst.map(([path], at) => [path, at]))('in %s comes before the rest', (_, at) => {
    const siblings = new SiblingIndex(new Map(nearestFirst.slice(at).reverse())).seenFrom('game/OWN.GLB');
    expect(siblings.find('Wanted').bytes[0]).toBe(at);
    expect(siblings.nearest(({ bytes }) => bytes.length === 1).bytes[0]).toBe(at);
  });

  test('is tested once, however many files ask', () => {
    const files = new Map(Array.from({ length: 100 }, (_, at) => [`mod ${at}/A`, bytes(at)]));
    const [index, passes] = [new SiblingIndex(files), vi.fn(() => true)];
    for (const [path, content] of files) expect(index.seenFrom(path).nearest(passes).bytes).toBe(content);
    expect(passes).toHaveBeenCalledTimes(100);
  });
});
