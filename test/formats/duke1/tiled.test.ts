import { describe, expect, test } from 'vitest';
import { corpusFolder, describeWith } from '../../support/needs.js';
import {
  decodedForTiled,
  differingPixels,
  layerOf,
  mapsOf,
  paint,
  rasterised,
  rgbaOf,
  savedByTiled,
  TILED,
} from '../../support/tiled.js';
import { decoded, findings } from '../../support/trees.js';
import { pixelAt } from '../common/fixtures.js';
import { CELLS, EXIT, levelFile, levelFiles, START } from './fixtures.js';

const [LEVEL, MAP] = ['WORLDAL1.DN1', 'WORLDAL1.DN1.tmj'];
const actorsOf = (map) => layerOf(map, 'actors').objects;
const edited = async (change) => (await decodedForTiled(levelFiles(), { previews: false })).editJson(MAP, change);

function changeTilesAndActors(map) {
  paint(map, 'tiles', 1, 0, 'tiles', 383);
  paint(map, 'secondBackdrop', 9, 9, 'mark', 0);
  Object.assign(actorsOf(map)[1], { name: 'soda', x: 20 * 16, y: 0 });
}

const CHANGED = levelFile([1, 0, 0x2fe0], [2, 0, 0x0620], [20, 0, 0x3052], [2, 2, 0x1840], START, [9, 9, 0x20], EXIT);

describe('a map', () => {
  test('has the active tiles as objects, and marks the second backdrop', async () => {
    const map = (await decodedForTiled(levelFiles(), { previews: false })).json(MAP);
    expect(actorsOf(map).map(({ name, x, y }) => [name, x / 16, y / 16])).toEqual([
      ['playerStart', 3, 2],
      ['emptyBox', 5, 5],
      ['exit', 127, 89],
    ]);
    expect(['secondBackdrop', 'tiles'].map((name) => layerOf(map, name).data.slice(0, 3))).toEqual([
      [0, 385, 0],
      [0, 0, 50],
    ]);
    const attributeOf = (tile) => map.tilesets[0].tiles.find(({ id }) => id === tile)?.properties[0].name;
    expect([1, 46, 47, 191, 192].map(attributeOf)).toEqual(['backdrop', 'animated', undefined, undefined, 'solid']);
  });

  test('gives back its edits', async () => {
    expect((await (await edited(changeTilesAndActors)).encode())[LEVEL].equals(CHANGED)).toBe(true);
  });

  test.each([
    [/object 3 "exot".*exit/, (map) => Object.assign(actorsOf(map)[2], { name: 'exot', y: 0 })],
    [/object 3 .*another actor is at \(3, 2\)/, (map) => Object.assign(actorsOf(map)[2], { x: 48, y: 32 })],
    [/object 2 .*has no end/, (map) => Object.assign(actorsOf(map)[1], { name: 'rightBeltStart', y: 0 })],
    [/layer "secondBackdrop", cell \(4, 7\)/, (map) => paint(map, 'secondBackdrop', 4, 7, 'tiles', 60)],
  ])('is where check places %s', async (message, change) => {
    expect(await findings((await edited(change)).files)).toMatchObject([
      { severity: 'error', file: MAP, message: expect.stringMatching(message) },
    ]);
  });

  test('of a level alone has numbered tiles, and keeps cells past them', async () => {
    const file = levelFile(...CELLS, [7, 7, 0x8100]);
    const tree = await decodedForTiled({ [LEVEL]: file });
    const sheet = tree.picture(`${LEVEL}.sheet-tiles.png`);
    expect([pixelAt(sheet, 17, 1), pixelAt(sheet, 33, 1)]).toEqual(['clear', 8]);
    expect((await tree.withoutSource().encode())[LEVEL].equals(file)).toBe(true);
  });
});

describeWith(TILED, 'a map of Duke Nukem that Tiled has saved', () => {
  test('gives back its edits', async () => {
    expect((await savedByTiled(await edited(changeTilesAndActors)).encode())[LEVEL].equals(CHANGED)).toBe(true);
  });
});

/** Our picture has the bridge that the game lays on loading, where the map has the stored tiles. */
function clearBridge({ actors, tiles }, ...pictures) {
  for (const { x, y } of actors.filter(({ type }) => type === 'explodingBridge')) {
    const wall = tiles[y].findIndex((tile, column) => column > x && tile >= 192);
    for (let row = y * 16; row < y * 16 + 16; row++) {
      for (const { data, width } of pictures) data.fill(0, (row * width + x * 16) * 4, (row * width + wall * 16) * 4);
    }
  }
}

describeWith(['corpus', ...TILED], "Duke Nukem's levels in Tiled", () => {
  test('each is saved again, encodes to its bytes, and is drawn as we draw it', async () => {
    const files = corpusFolder('duke1/shareware');
    const [tree, models] = [await decodedForTiled(files), await decoded(files, { previews: false })];
    const built = await savedByTiled(tree).withoutSource().encode();
    expect(mapsOf(tree)).toHaveLength(8);
    for (const path of mapsOf(tree)) {
      const name = path.replace('.tmj', '');
      const pictures = [await rasterised(tree, path, ['tiles']), await rgbaOf(tree.bytes(`${name}.png`))];
      clearBridge(models.json(`${name}.json`), ...pictures);
      expect([name, built[name].equals(files[name]), differingPixels(...pictures)]).toEqual([name, true, 0]);
    }
  });
});
