import { describe, expect, it } from 'vitest';
import { be16, bytes, padded } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import { wad } from '../files/fixtures.js';
import { level, marathon1Map, scripts, singleLevel, withChunk, withWords } from './fixtures.js';

const PATH = 'Map/level-00.json';
const treeOf = async (map) => (await decoded({ Map: map }, { previews: false })).withoutSource();

describe('a level', () => {
  it('has its records in natural units and by name', async () => {
    const model = (await treeOf(singleLevel())).json(PATH);
    expect(model).toMatchObject({
      info: {
        environment: 'water',
        missionFlags: ['extermination'],
        environmentFlags: ['magnetic'],
        name: 'Two Rooms',
      },
      annotations: [{ x: 0.25, y: 1, polygon: 0, text: 'Café' }],
      objects: [
        { group: 'playerStart', subtype: 'slate', facing: 90, x: 0.5 },
        { group: 'monster', subtype: 'minorFighter', facing: 180, z: 0.25, flags: ['blind'], activation: 'goal' },
        { group: 'item', subtype: 'shotgun' },
        { group: 'soundSource', subtype: 'wind', volume: 200 },
      ],
      placement: {
        items: { shotgun: { maximum: 4, random: -1, chance: 0.5 } },
        monsters: { minorFighter: { initial: 1 } },
      },
      platforms: [
        { type: 'sphtPlatform', maximumHeight: null, flags: ['startsActive', 'fromFloor', 'playerControlled'] },
      ],
      liquids: [{ type: 'lava', currentDirection: 45, low: -0.5, texture: { collection: 18, bitmap: 12 } }],
      ambientSounds: [{ sound: 'wind', volume: 128 }],
      randomSounds: [{ sound: 'owl', period: 300, pitch: 1, deltaPitch: 0.25 }],
    });
    expect(model.lights[1]).toMatchObject({
      index: 1,
      secondaryActive: { function: 'smooth', intensity: 0.5 },
      tag: 7,
    });
    expect(model.lines[1]).toMatchObject({
      endpoints: [1, 2],
      flags: ['transparent'],
      polygons: { counterclockwise: 1 },
    });
    expect(model.sides[1]).toMatchObject({
      flags: ['controlPanel'],
      panelType: 'waterLightSwitch',
      panelPermutation: 1,
    });
    expect(model.polygons[1]).toMatchObject({ type: 'platform', endpoints: [1, 4, 5, 2], sides: [3, 4, 5, null] });
  });

  it('of Marathon 1 has its own lights and polygon types, and its empty chunks', async () => {
    const chunks = withWords(level({ style: 'marathon1' }), 'POLY', 0, 3);
    const model = (await treeOf(wad([chunks], { version: 0, dataVersion: 0 }))).json(PATH);
    expect(model.lights[0]).toMatchObject({ type: 'strobe', mode: 'on', minimumIntensity: 0.25, period: 60 });
    expect([model.polygons[0].type, model.objects[1].subtype]).toEqual(['minorDamage', 8]);
    expect(model.chunks.slice(-2)).toEqual(['door', 'door']);
  });

  it.each([
    ['info', [], { landscape: 2 }, 'authored', 'Minf', 4, 2],
    ['points', [4], { y: -1.5 }, 'authored', 'PNTS', 18, -1536],
    ['endpoints', [4], { y: 0.001 }, 'merged', 'EPNT', 72, 1],
    ['lines', [1], { flags: ['decorative', 1] }, 'authored', 'LINS', 36, 0x101],
    ['sides', [1], { panelType: 'jjaroWires' }, 'authored', 'SIDS', 102, 53],
    ['polygons', [1], { heights: { floor: -1, ceiling: 1 } }, 'authored', 'POLY', 172, -1024],
    ['lights', [1], { phase: 9 }, 'authored', 'LITE', 104, 9],
    ['annotations', [0], { text: 'Ca™é' }, 'authored', 'NOTE', 10, 0xaa8e],
    ['objects', [0], { facing: 270 }, 'authored', 'OBJS', 4, 384],
    ['placement', ['monsters', 'minorFighter'], { chance: 1 }, 'authored', 'plac', 874, 0xffff],
    ['platforms', [0], { minimumHeight: null }, 'authored', 'plat', 8, -1],
    ['mergedPlatforms', [0], { tag: 2 }, 'merged', 'PLAT', 94, 2],
    ['liquids', [0], { transferMode: 'wobble' }, 'authored', 'medi', 26, 5],
    ['ambientSounds', [0], { sound: 'alienHarmonics' }, 'authored', 'ambi', 2, 27],
    ['randomSounds', [0], { direction: 90 }, 'authored', 'bonk', 12, 128],
    ['derivedIndexes', [], { 1: 5 }, 'merged', 'iidx', 2, 5],
  ])('takes an edit of its %s in one word', async (table, steps, fields, style, ...word) => {
    const tree = await treeOf(singleLevel({ style }));
    tree.editJson(PATH, (model) =>
      Object.assign(
        steps.reduce((value, step) => value[step], model[table]),
        fields,
      ),
    );
    expect(await tree.encode()).toEqual({ Map: wad([withWords(level({ style }), ...word)]) });
  });

  it('keeps junk, numbers with no name, and unknown chunks', async () => {
    const odd = [
      ['POLY', 0, 99, 0x1234],
      ['POLY', 22, 0xbeef],
      ['Minf', 40, 0x6162],
      ['OBJS', 32, 9, -7],
      ['LINS', 30, 1],
    ];
    const map = wad([
      odd.reduce((chunks, word) => withWords(chunks, ...word), level({ extra: [['p\x8cth', bytes(1)]] })),
    ]);
    const tree = await treeOf(map);
    expect([tree.json(PATH).polygons[0].type, tree.json(PATH).objects[2].group]).toEqual([99, 9]);
    expect(await tree.encode()).toEqual({ Map: map });
  });

  it('keeps a table that is not whole records as raw', async () => {
    const map = wad([withChunk(level(), 'medi', be16(1, 2, 3))]);
    const tree = await treeOf(map);
    expect([tree.codes, tree.json(PATH).polygons.length]).toEqual([['marathon/damaged-table'], 2]);
    expect(await tree.encode()).toEqual({ Map: map });
  });

  it.each([
    [({ points }) => Object.assign(points[0], { x: 40 }), 'points[0].x'],
    [({ info }) => Object.assign(info, { name: 'x'.repeat(67) }), 'info.name'],
    [({ lines }) => lines.shift(), 'lines[0].index'],
    [({ polygons }) => polygons[0].lines.pop(), 'polygons[0].lines'],
    [(model) => Object.assign(model, { comment: { text: 'x'.repeat(513) } }), 'comment.text'],
  ])('refuses what it cannot hold %#', async (change, path) => {
    const tree = (await treeOf(singleLevel())).editJson(PATH, change);
    expect(await tree.encodeDiagnostics()).toMatchObject([{ severity: 'error', file: PATH, path }]);
  });

  it('shows a comment of any length up to its zero', async () => {
    const map = singleLevel({ extra: [['JUCE', padded(9, 'Hi', 0, 'old')]] });
    const tree = await treeOf(map);
    expect(tree.json(PATH).comment).toMatchObject({ text: 'Hi', size: 9 });
    expect(await tree.encode()).toEqual({ Map: map });
  });

  it('has its scripts as text files, each in the encoding that it had', async () => {
    const map = (last) =>
      singleLevel({ extra: [['LUAS', scripts({ old: '-- \x8e\r', compiled: '\x1bLua\0', new: last })]] });
    const tree = await treeOf(map(Buffer.from('-- é\n')));
    expect(['old', 'new'].map((name) => tree.text(`Map/level-00/LUAS/${name}.lua`))).toEqual(['-- é\n', '-- é\n']);
    tree.set('Map/level-00/LUAS/new.lua', '\ufeffx = "ü"\r\n');
    expect(await tree.encode()).toEqual({ Map: map(Buffer.from('x = "ü"\n')) });
  });
});

describe('an overhead map', () => {
  it('has the rooms where they are, coloured by type', async () => {
    const tree = await decoded({ Map: marathon1Map(['A']) });
    const { width, pixels, palette } = tree.picture('Map/level-00.png');
    const colourAt = (x, y) => [...palette.subarray(4 * pixels[y * width + x]).subarray(0, 3)];
    const middle = width / 2;
    expect(colourAt(middle + 100, 70)).toEqual([0x8c, 0x34, 0x34]);
    expect(colourAt(middle - 20, 70)).toEqual([0x1f, 0x44, 0x78]);
    expect(colourAt(middle + 140, 70)).toEqual([0x10, 0x14, 0x18]);
    expect(colourAt(middle - 96, 80)).toEqual([0xff, 0xff, 0xff]);
  });

  it('names objects and notes in its SVG, as text', async () => {
    const svg = (await decoded({ Map: singleLevel({ name: '<script>&' }) })).text('Map/level-00.svg');
    expect(svg).toContain('object 2: item shotgun');
    expect(svg).toContain('>Café</text>');
    expect(svg).not.toContain('<script>');
  });
});
