import { describe, expect, test } from 'vitest';
import { corpusFolder, describeWith } from '../../support/needs.js';
import {
  decodedForTiled,
  differingPixels,
  layerOf,
  mapsOf,
  paint,
  propertyOf,
  rasterised,
  rgbaOf,
  savedByTiled,
  TILED,
} from '../../support/tiled.js';
import { decoded, findings } from '../../support/trees.js';
import { pixelAt } from '../common/fixtures.js';
import { END, episodeFiles, LEVEL, levelFile } from './fixtures.js';

const MAP = `${LEVEL}.tmj`;
const actorsOf = (map) => layerOf(map, 'actors').objects;
const edited = async (change) => (await decodedForTiled(episodeFiles(), { previews: false })).editJson(MAP, change);
const levelFrom = async (tree) => (await decoded(await tree.encode(), { previews: false })).json(`${LEVEL}.json`);

const areSame = (files, others) => Object.entries(files).map(([name, content]) => content.equals(others[name]));

function changeTilesAndActors(map) {
  paint(map, 'tiles', 15, 7, 'masked', 9);
  paint(map, 'tiles', 16, 7, 'solid', 239);
  Object.assign(actorsOf(map)[1], { x: 5 * 16, y: 20 * 16 });
  propertyOf(actorsOf(map)[1], 'modifiers').value = 'ofWhiteShips 259';
  propertyOf(map, 'flags.lightning').value = true;
  propertyOf(map.tilesets[1].tiles[1], 'blocking').value = false;
  propertyOf(map.tilesets[1].tiles[7], 'road').value = true;
}

function expectChanges({ nearLayer, farLayer, actors, flags, tileAttributes }) {
  expect(tileAttributes).toEqual({ road: [247], animated: [3], shootable: [241], blocking: [] });
  expect([nearLayer[7][15], farLayer[7][0]]).toEqual([9, 479]);
  expect(actors.map(({ y }) => y)).toEqual([20, 51, 80, 520]);
  expect(actors[0]).toEqual({ type: 'splittingLineFormation', x: 5, y: 20, modifiers: ['ofWhiteShips', 'hardOnly'] });
  expect(flags).toEqual(['alwaysSet', 'lightning', 'fastFarLayer']);
}

describe('a map', () => {
  test('has the header, named actors and tile attributes', async () => {
    const map = (await decodedForTiled(episodeFiles(), { previews: false })).json(MAP);
    expect([map.width, map.height, propertyOf(map, 'music').value]).toEqual([32, 523, 'song.imf']);
    expect(actorsOf(map).map((actor) => [actor.name, actor.width, propertyOf(actor, 'modifiers').value])).toEqual([
      ['endOfLevel', 16, ''],
      ['splittingLineFormation', 48, 'ofSpheres, mediumOrHardOnly'],
      ['84', 16, ''],
      ['hardOnly', 16, ''],
      ['greenTank', 16, ''],
    ]);
    const ticked = ({ properties }) => properties.filter(({ value }) => value).map(({ name }) => name);
    const [masked, solid] = map.tilesets.map(({ tiles }) => tiles.map(ticked));
    expect([masked[2], masked[3], solid[1]]).toEqual([[], ['animated'], ['shootable', 'blocking']]);
  });

  test('gives back its edits, with the actors in the order that the game needs', async () => {
    expectChanges(await levelFrom(await edited(changeTilesAndActors)));
  });

  test('takes a new actor that has only a name', async () => {
    const tree = await edited((map) => actorsOf(map).push({ id: 9, name: 'pickupM', x: 16, y: 60 * 16 }));
    expect((await levelFrom(tree)).actors[1]).toEqual({ type: 'pickupM', x: 1, y: 60 });
  });

  test.each([
    [/object 5 "greenTonk".*greenTank/, (map) => Object.assign(actorsOf(map)[4], { name: 'greenTonk', y: 0 })],
    [/object 2 .*hardOnly/, (map) => Object.assign(actorsOf(map)[1].properties[0], { value: 'hardOnli' })],
    [/object 5 .*belongs in the far layer/, (map) => Object.assign(actorsOf(map)[4], { x: 0 })],
    [/tile 5, .*blocking/, (map) => map.tilesets[0].tiles[5].properties.push({ name: 'blokking', value: true })],
    [
      /animation of tile 239/,
      (map) => Object.assign(propertyOf(map.tilesets[0].tiles[239], 'animated'), { value: true }),
    ],
    [/embed it/, (map) => map.tilesets.splice(0, 1, { firstgid: 1, source: 'masked.tsj' })],
    [/cell \(20, 3\).*no tile 480/, (map) => paint(map, 'tiles', 20, 3, 'solid', 240)],
  ])('is where check places %s', async (message, change) => {
    expect(await findings((await edited(change)).files)).toMatchObject([
      { file: MAP, message: expect.stringMatching(message) },
    ]);
  });

  test('of a level alone has numbered tiles, and keeps unknown attributes', async () => {
    const files = { 'WORLDAL1.DR1': levelFile({ attributes: { 479: 0x15 } }) };
    const tree = await decodedForTiled(files);
    const sheet = tree.picture('WORLDAL1.DR1.sheet-masked.png');
    expect([pixelAt(sheet, 1, 1), pixelAt(sheet, 17, 1)]).toEqual(['clear', 8]);
    expect(areSame(files, await tree.withoutSource().encode())).toEqual([true]);
  });

  test('is not made of a level whose actors it would reorder', async () => {
    const tree = await decodedForTiled(episodeFiles({ actors: [[1, 5, 99], END] }), { previews: false });
    expect([mapsOf(tree), tree.codes]).toEqual([[], ['not-for-tiled']]);
  });
});

describeWith(TILED, 'a map of Major Stryker that Tiled has saved', () => {
  test('gives back its edits', async () => {
    expectChanges(await levelFrom(savedByTiled(await edited(changeTilesAndActors))));
  });
});

describeWith(['corpus', ...TILED], "Major Stryker's levels in Tiled", () => {
  test('each is saved again, encodes to its bytes, and is drawn as we draw it', async () => {
    const files = corpusFolder('stryker/episode1');
    const tree = await decodedForTiled(files);
    expect(mapsOf(tree)).toHaveLength(12);
    expect(areSame(files, await savedByTiled(tree).withoutSource().encode())).toEqual([true, true]);
    for (const path of mapsOf(tree)) {
      const ours = await rgbaOf(tree.bytes(path.replace(/tmj$/, 'png')));
      expect([path, differingPixels(await rasterised(tree, path, ['tiles']), ours)]).toEqual([path, 0]);
    }
  });
});
