import { expect, it } from 'vitest';
import { OPERATIONS_SCHEMA } from '../../../../src/tree/edit.js';
import { patched } from '../../../support/bytes.js';
import { corpusFile, corpusFolder, describeWith } from '../../../support/needs.js';
import { decoded, findings } from '../../../support/trees.js';
import { edited } from './editing.js';

/** Marathon 1's map is given a count of one level, for speed. */
function real(name) {
  const map = corpusFile(`marathon/${name}`);
  return name === 'm1/Map.scen' ? patched(map, 128 + 76, 0, 1) : map;
}

const allMaps = () => Object.entries(corpusFolder('marathon')).filter(([name]) => /\.sce[An]$/.test(name));
const errorsIn = async (files) => (await findings(files)).filter(({ severity }) => severity === 'error');

async function firstLevel(map) {
  const tree = await decoded({ Map: map }, { previews: false });
  return tree.json(tree.manifest.assets.find(({ kind }) => kind === 'level').files[0].path);
}

const valueAt = (model, path) => path.match(/\w+/g).reduce((value, step) => value?.[step], model);

/** One of each operation, such that every one has something to change. */
function everyOperation({ objects, lights, info }) {
  const kinds = objects.flatMap(({ group, subtype }, at) => (group === 'playerStart' ? [] : { at, group, subtype }));
  const other = kinds.findLast(({ subtype }) => subtype !== kinds[0].subtype);
  const newest = objects.length;
  return [
    { op: 'setInfo', set: { landscape: (info.landscape + 1) % 4 } },
    { op: 'setName', name: 'Renamed' },
    { op: 'setComment', text: 'Edited' },
    { op: 'removeComment' },
    { op: 'setPlacement', table: 'items', types: [60, 61], set: { initial: 3, random: 2 } },
    { op: 'autoFillPlacement', minimumFactor: 2, maximumFactor: 3 },
    { op: 'zeroPlacement', table: 'items', types: 60 },
    { op: 'clearPlacement', keepInitial: true },
    { op: 'setPolygons', polygons: 2, set: { type: 'teleporter', permutation: 3 } },
    { op: 'setPlatforms', platforms: 0, set: { delay: 777 } },
    { op: 'addLight', from: 0 },
    { op: 'setLights', lights: lights.length, set: { phase: 77 } },
    { op: 'addObject', set: { group: 'item', subtype: 1, z: 0.5 } },
    { op: 'duplicateObjects', objects: newest, set: { x: 1, y: 1 } },
    { op: 'centreObjects', objects: newest + 1 },
    { op: 'zeroHeights' },
    { op: 'setObjects', objects: newest, set: { flags: ['networkOnly'] } },
    { op: 'copyObject', from: other.at, objects: kinds[0].at },
    { op: 'changeSubtype', group: other.group, from: other.subtype, to: 20 },
    { op: 'removeObjects', objects: other.at },
    { op: 'setLines', lines: 'all', set: { flags: { add: ['decorative'] } } },
    { op: 'setSides', sides: 0, set: { primary: { texture: { collection: 17, bitmap: 200 } } } },
    { op: 'convertTextures', rules: ['17,200-18,200'] },
    { op: 'embedShapesPatch', file: 'patch' },
    { op: 'extractShapesPatch' },
    { op: 'removeShapesPatch' },
  ].map((op) => ({ ...op, levels: 0 }));
}

describeWith('corpus', 'real maps', () => {
  it('have no error', async () => expect(await errorsIn(Object.fromEntries(allMaps()))).toEqual([]), 120_000);

  it.each(['pfhortran/Quartz.sceA', 'chronicles/Stars-End.sceA', 'm1/Map.scen'])(
    '%s takes every operation, and then holds what the report says',
    async (name) => {
      const ops = everyOperation(await firstLevel(real(name)));
      expect(ops).toHaveLength(OPERATIONS_SCHEMA.items.anyOf.length);
      const patch = real('patches/End-Times.ShPa');
      const { bytes, operations, files } = await edited(real(name), ops, { patch });
      expect(operations.filter(({ changeCount }) => changeCount === 0).map(({ op }) => op)).toEqual([
        'extractShapesPatch',
      ]);
      expect(patch.equals(files.get('Map.level-00.ShPa'))).toBe(true);
      expect(await errorsIn({ Map: bytes })).toEqual([]);

      const model = await firstLevel(bytes);
      const last = new Map(operations.flatMap(({ changes }) => changes.map((change) => [change.path, change.new])));
      for (const [path, value] of last) {
        // Objects have moved in their list since, a row of zeros is left out, and a light was changed after it was added.
        if (/^(objects|menu)|^lights\[\d+\]$/.test(path)) continue;
        expect(valueAt(model, path) ?? 0, path).toEqual(value ?? 0);
      }
    },
    120_000,
  );

  it('come back byte for byte after a texture script and its undo', async () => {
    const rules = [17, 18, 19, 20, 21, 27, 28, 29, 30].flatMap((collection) =>
      Array.from({ length: 40 }, (_, bitmap) => `${collection},${bitmap}-${collection},${bitmap + 200}`),
    );
    for (const [name, map] of allMaps()) {
      const convert = (rules) => ({ op: 'convertTextures', levels: 'all', rules });
      const { bytes, files, codes } = await edited(map, convert([...rules, '27,200,9-17,199,0']));
      expect([codes, bytes.equals(map)], name).toEqual([[], false]);
      const undone = await edited(bytes, convert(`${files.get('Map.undo')}`.split('\n')));
      expect(undone.bytes.equals(map), name).toBe(true);
    }
  }, 120_000);

  it('get the lists of sound sources that Forge made, when the sources are taken out and put back', async () => {
    const heardIn = ({ polygons, derivedIndexes: pool, objects }) =>
      polygons.map(({ soundSources: start }) => pool.slice(start, pool.indexOf(-1, start)).map((at) => objects[at]));
    const map = real('pfhortran/Quartz.sceA');
    const before = await firstLevel(map);
    const sources = before.objects.flatMap(({ group }, at) => (group === 'soundSource' ? at : []));
    const { bytes } = await edited(map, [
      { op: 'removeObjects', objects: sources },
      ...sources.map((at) => ({ op: 'addObject', set: before.objects[at] })),
    ]);
    expect(new Set(heardIn(before).map(({ length }) => length)).size).toBeGreaterThan(1);
    expect(heardIn(await firstLevel(bytes))).toEqual(heardIn(before));
  });
});
