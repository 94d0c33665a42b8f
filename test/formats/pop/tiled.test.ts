import { describe, expect, test } from 'vitest';
import { TILE_NAMES } from '../../../src/formats/pop/tile-names.js';
import { corpusFile, describeWith } from '../../support/needs.js';
import { decodedForTiled, layerOf, mapsOf, paint, propertyOf, savedByTiled, TILED } from '../../support/tiled.js';
import { levelsFile } from './fixtures.js';

describe('a level in Tiled', async () => {
  const tree = await decodedForTiled({ 'LEVELS.DAT': levelsFile() });

  const edited = (change) => tree.copy().editJson(mapsOf(tree)[0], change);
  const named = (map, layer, name) => layerOf(map, layer).objects.find((object) => object.name === name);
  const cornerOf = (map, room) => {
    const { x, y } = named(map, 'rooms', `room ${room}`);
    return [x / map.tilewidth, y / map.tileheight];
  };
  const moveTo = (map, object, room, column, row) => {
    const [x, y] = cornerOf(map, room);
    return Object.assign(object, { x: (x + column) * map.tilewidth, y: (y + row) * map.tileheight });
  };

  test('encodes to the same bytes', async () => {
    expect(mapsOf(tree)).toHaveLength(2);
    expect((await tree.encode())['LEVELS.DAT']).toEqual(levelsFile());
  });

  test('takes a changed tile and link, and a moved guard and start', async () => {
    const rebuilt = await edited((map) => {
      const [x, y] = cornerOf(map, 3);
      paint(map, 'tiles', x + 4, y + 1, 'types', TILE_NAMES.indexOf('spikes'));
      paint(map, 'modifiers', x + 4, y + 1, 'numbers', 7);
      propertyOf(named(map, 'rooms', 'room 3'), 'below').value = '9';
      propertyOf(moveTo(map, named(map, 'actors', 'guard'), 3, 6, 2), 'skill').value = 11;
      moveTo(map, named(map, 'actors', 'start'), 2, 9, 0);
    }).rebuilt();
    const { rooms, start } = rebuilt.json(mapsOf(tree)[0].replace(/tmj$/, 'json'));
    expect([rooms[2].tiles[1][4], rooms[2].modifiers[1][4], rooms[2].links.below]).toEqual(['spikes', 7, 9]);
    expect([rooms[1].guard, rooms[2].guard]).toMatchObject([null, { row: 2, column: 6, skill: 11 }]);
    expect(start).toMatchObject({ room: 2, row: 0, column: 9 });
  });

  test.each([
    [
      'a second guard in a room',
      (map) => layerOf(map, 'actors').objects.push(named(map, 'actors', 'guard')),
      /has a guard already/,
    ],
    ['a guard in no room', (map) => Object.assign(named(map, 'actors', 'guard'), { x: -map.tilewidth }), /in no room/],
    ['no start', (map) => layerOf(map, 'actors').objects.pop(), /needs an object named "start"/],
    ['a lost room', (map) => layerOf(map, 'rooms').objects.pop(), /all 24 rooms/],
    ['rooms that overlap', (map) => moveTo(map, named(map, 'rooms', 'room 5'), 1, 0, 0), /overlaps room 1/],
  ])('refuses %s', async (_, change, message) => {
    const [{ file, message: said }] = await edited(change).encodeDiagnostics();
    expect([file, said]).toEqual([mapsOf(tree)[0], expect.stringMatching(message)]);
  });
});

describeWith(['corpus', ...TILED], 'real levels that Tiled has saved', () => {
  test.each(['levels', 'citadel', 'edited'])('encode to their bytes: %s', async (folder) => {
    const original = corpusFile(`pop/${folder}/LEVELS.DAT`);
    const tree = await decodedForTiled({ 'LEVELS.DAT': original }, { previews: false });
    expect(mapsOf(tree)).toHaveLength(16);
    expect((await savedByTiled(tree).encode())['LEVELS.DAT'].equals(original)).toBe(true);
  });
});
