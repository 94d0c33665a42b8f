import { describe, expect, it } from 'vitest';
import { be16, be32, bytes, filled, padded } from '../../../support/bytes.js';
import { wad } from '../files/fixtures.js';
import { info, level, marathon1Map, menu, singleLevel, withChunk } from '../maps/fixtures.js';
import { edited, expectSame, expectWords, itemRow, monsterRow, patchedLevel, refusals } from './editing.js';

const merged = level({ style: 'merged' });
const withMenu = (chunks, entry) => wad([{ chunks, menu: entry }]);

describe('level information', () => {
  it('is set field by field, with flags added and removed', () =>
    expectWords(
      {
        op: 'setInfo',
        set: {
          environment: 'pfhor',
          physicsModel: 'lowGravity',
          landscape: 3,
          missionFlags: { add: ['repair'] },
          environmentFlags: { add: ['vacuum'], remove: ['magnetic'] },
          gameTypes: ['carnage', 'rugby'],
        },
      },
      [
        ['Minf', 0, 4, 2, 3, 9, 1],
        ['Minf', 86, 0x44],
      ],
    ));

  it("reaches the menus' copy, and leaves its name", async () => {
    const op = { op: 'setInfo', set: { gameTypes: { add: ['cooperative'] } } };
    const result = await edited(withMenu(merged, menu('Other')), op);
    expectSame(result.bytes, withMenu(level({ style: 'merged', gameTypes: 3 }), menu('Other', 3)));
  });

  it('lengthens a short record to hold game types', async () => {
    const short = wad([withChunk(level(), 'Minf', info('Two Rooms').subarray(0, 86))]);
    expectSame((await edited(short, { op: 'setInfo', set: { gameTypes: ['singlePlayer'] } })).bytes, singleLevel());
  });

  it.each([
    [{ name: 'Été' }, '\x83t\x8e', '\x83t\x8e'],
    [{ automap: 'A' }, 'A', 'Two Rooms'],
    [{ menu: 'M' }, 'Two Rooms', 'M'],
  ])('takes the names %j', async (names, automap, inMenu) => {
    const result = await edited(withMenu(merged, menu('Two Rooms')), { op: 'setName', ...names });
    expectSame(result.bytes, withMenu(level({ style: 'merged', name: automap }), menu(inMenu)));
  });

  it('gives a single level a directory only for a second name', async () => {
    expectSame((await edited(singleLevel(), { op: 'setName', name: 'N' })).bytes, singleLevel({ name: 'N' }));
    const result = await edited(singleLevel(), { op: 'setName', menu: 'M' });
    expectSame(result.bytes, withMenu(level(), menu('M')));
    expect(result.codes).toEqual(['marathon/doubtful-edit']);
  });
});

describe('the comment', () => {
  const commented = (text) => singleLevel({ extra: [['JUCE', padded(512, text)]] });

  it('is added, replaced and removed', async () => {
    const full = 'x'.repeat(512);
    expectSame((await edited(singleLevel(), { op: 'setComment', text: 'Für' })).bytes, commented('F\x9fr'));
    expectSame((await edited(commented('Old'), { op: 'setComment', text: full })).bytes, commented(full));
    expectSame((await edited(commented('Old'), { op: 'removeComment' })).bytes, singleLevel());
  });

  it.each([Buffer.from('é\nb\n'), Buffer.from('\ufeffé\r\nb\r\n', 'utf16le')])('comes from a file', async (text) => {
    const result = await edited(singleLevel(), { op: 'setComment', file: 'note.txt' }, { 'In/NOTE.TXT': text });
    expectSame(result.bytes, commented('\x8e\nb'));
  });

  it('is refused above 512 characters', async () => {
    const text = 'x'.repeat(513);
    expect(await refusals(singleLevel(), { op: 'setComment', text })).toEqual([
      '[0].text: the text has 513 characters; the limit is 512',
    ]);
    expect(await refusals(singleLevel(), { op: 'setComment', file: 'a' }, { a: bytes(text) })).toEqual([
      '[0].file: a has 513 characters; the limit is 512',
    ]);
  });
});

describe('placement', () => {
  const [shotgun, fighter] = [itemRow(22), monsterRow(8)];

  it.each([
    [
      { op: 'setPlacement', table: 'monsters', types: ['minorTick', 8], set: { maximum: 5, chance: 1 } },
      [
        ['plac', monsterRow(1) + 6, 5, 0, 0xffff],
        ['plac', fighter + 6, 5, 0, 0xffff],
      ],
    ],
    [{ op: 'zeroPlacement', table: 'items', types: 'shotgun' }, [['plac', shotgun, 0, 0, 0, 0, 0, 0]]],
    [{ op: 'clearPlacement', keepInitial: true }, [['plac', shotgun, 0, 1, 0, 0, 0, 0]]],
    [{ op: 'clearPlacement', table: 'monsters' }, [['plac', fighter + 2, 0]]],
    [
      { op: 'clearPlacement' },
      [
        ['plac', shotgun, 0, 0, 0, 0, 0, 0],
        ['plac', fighter + 2, 0],
      ],
    ],
  ])('%j', (op, patches) => expectWords(op, patches));

  it('is filled only where there is an initial count', () =>
    expectWords(
      { op: 'autoFillPlacement', table: 'items', minimumFactor: 1.5, maximumFactor: 4, chance: 0.56 },
      [['plac', shotgun + 4, 5, 12, -1, 36700]],
      patchedLevel(level(), [
        ['plac', shotgun + 2, 3],
        ['plac', itemRow(1) + 6, 9],
      ]),
    ));

  it('gets a chunk if the level has none', async () => {
    const bare = withChunk(level(), 'plac');
    const result = await edited(wad([bare]), { op: 'setPlacement', table: 'items', types: 0, set: { initial: 2 } });
    expectSame(result.bytes, wad([[...bare, ['plac', padded(1536, be16(0, 2))]]]));
  });
});

describe('polygons, platforms and lights', () => {
  const onFirst = (type, permutation) => ({ op: 'setPolygons', polygons: 0, set: { type, permutation } });

  it.each([
    ['base', 4, 7, 8, 'no team 8'],
    ['platform', 5, 0, 1, 'no platform 1'],
    ['lightOnTrigger', 6, 1, 2, 'no light 2'],
    ['platformOnTrigger', 7, 1, 0, 'polygon 0 is not a platform'],
    ['lightOffTrigger', 8, 1, -1, 'no light -1'],
    ['platformOffTrigger', 9, 1, 2, 'no polygon 2'],
    ['teleporter', 10, 1, 2, 'no polygon 2'],
    ['goal', 12, 10, 11, 'no goal 11'],
    ['automaticExit', 18, -2, -3, 'no polygon 2'],
  ])('a polygon of type %s has its permutation checked', async (type, number, good, bad, why) => {
    await expectWords(onFirst(type, good), [['POLY', 0, number, 0, good]]);
    expect(await refusals(singleLevel(), onFirst(type, bad))).toEqual([expect.stringContaining(why)]);
  });

  it('an exit leads to a level of its map', async () => {
    const ops = { ...onFirst('automaticExit', 2), levels: 0 };
    expect(await refusals(wad([merged, merged]), ops)).toEqual([expect.stringContaining('the map has no level 2')]);
  });

  it("uses Marathon 1's numbers there, and refuses a type that it lacks", async () => {
    const { operations, bytes: map } = await edited(marathon1Map(['A']), onFirst('glue', 0));
    expect(operations[0].changes).toEqual([{ level: 0, path: 'polygons[0].type', old: 'normal', new: 'glue' }]);
    expect(map.readInt16BE(map.indexOf('POLY') + 12)).toBe(11);
    expect(await refusals(map, onFirst('hill', 0))).toEqual([
      expect.stringMatching(/set.type: level 0: "hill" is not/),
    ]);
  });

  it('warns of a platform that loses its polygon', async () => {
    const { codes } = await expectWords({ op: 'setPolygons', polygons: 1, set: { type: 'hill' } }, [['POLY', 128, 3]]);
    expect(codes).toEqual(['marathon/doubtful-edit']);
  });

  it('sets surfaces, lights and liquids', () =>
    expectWords(
      {
        op: 'setPolygons',
        polygons: [0],
        set: { textures: { floor: { collection: 18, bitmap: 2 } }, lights: { ceiling: 1 }, liquid: null },
      },
      [
        ['POLY', 40, 0x1202],
        ['POLY', 50, 1],
        ['POLY', 116, -1],
      ],
    ));

  it('sets platforms in both styles', async () => {
    const op = { op: 'setPlatforms', platforms: 'all', set: { delay: 5, flags: { add: ['monsterControlled'] } } };
    await expectWords(op, [['plat', 4, 5, -1, 512, 0, 0x6041]]);
    await expectWords(op, [['PLAT', 4, 0x6041, 32, 5]], merged);
  });

  it('sets and adds lights', async () => {
    const set = { flags: [], primaryActive: { intensity: 0.5 } };
    const patches = (start) => [
      ['LITE', start + 2, 0],
      ['LITE', start + 12, 0, 0x8000],
    ];
    await expectWords({ op: 'setLights', lights: 1, set }, patches(100));
    const [, lights] = level().find(([tag]) => tag === 'LITE');
    const three = withChunk(level(), 'LITE', bytes(lights, lights.subarray(100)));
    const result = await edited(singleLevel(), { op: 'addLight', from: 1, set });
    expectSame(result.bytes, wad([patchedLevel(three, patches(200))]));
  });
});

describe('lines and sides', () => {
  it('sets the flags of lines, and in a merged level their length and heights', async () => {
    await expectWords({ op: 'setLines', lines: 1, set: { flags: { add: ['solid'] } } }, [['LINS', 36, 0x6000]]);
    const op = { op: 'setLines', lines: 1, set: { length: -1, highestFloor: 0.25, lowestCeiling: 0.5 } };
    await expectWords(op, [['LINS', 38, -1024, 256, 512]], merged);
    expect(await refusals(singleLevel(), op)).toEqual([expect.stringContaining('unless Forge merged')]);
  });

  it('sets the textures, modes, lights and panel of a side, and its line follows', () =>
    expectWords(
      {
        op: 'setSides',
        sides: 0,
        set: {
          type: 'high',
          flags: ['controlPanel', 'repairSwitch'],
          primary: { y: 0.5 },
          transparent: { texture: { collection: 19, bitmap: 3, colourTable: 1 } },
          transferModes: { primary: 'landscape' },
          lights: { secondary: 1 },
          panelType: 'lavaLightSwitch',
          panelPermutation: 1,
        },
      },
      [
        ['SIDS', 0, 1, 6, 256, 512],
        ['SIDS', 20, 0x3303],
        ['SIDS', 38, 13, 1, 9],
        ['SIDS', 54, 1],
        ['LINS', 4, 0x5200],
      ],
    ));

  it('warns of a switch that works nothing', async () => {
    const { codes } = await edited(singleLevel(), { op: 'setSides', sides: 1, set: { panelPermutation: 9 } });
    expect(codes).toEqual(['marathon/idle-permutation']);
  });
});

describe('shapes patches', () => {
  const patch = bytes(be32(17, 8), 'endc');
  const embed = { op: 'embedShapesPatch', levels: [0, 2], file: 'a.ShPa' };
  const plain = wad([merged, merged, merged]);
  const withPatch = [...merged, ['ShPa', patch]];
  const patchedMap = wad([withPatch, merged, withPatch]);

  it('are embedded in several levels, extracted and removed', async () => {
    expectSame((await edited(plain, embed, { 'a.ShPa': patch })).bytes, patchedMap);
    const { files, bytes: map } = await edited(patchedMap, [
      { op: 'extractShapesPatch', levels: 'all' },
      { op: 'removeShapesPatch', levels: 'all' },
    ]);
    expect([...files.keys()]).toEqual(['Map', 'Map.level-00.ShPa', 'Map.level-02.ShPa']);
    expectSame(files.get('Map.level-02.ShPa'), patch);
    expectSame(map, plain);
  });

  it('give a warning above 256 KB', async () => {
    const ofBlocks = (count) => ({ 'a.ShPa': filled(count * 12, (at) => patch[at % 12]) });
    expect((await edited(plain, embed, ofBlocks(21845))).codes).toEqual([]);
    expect((await edited(plain, embed, ofBlocks(21846))).codes).toEqual(['marathon/large-shapes-patch']);
  });

  it('must be patches, be given, and fit the limit', async () => {
    expect(await refusals(plain, embed, { 'a.ShPa': bytes('text') })).toEqual([
      expect.stringContaining('not a shapes'),
    ]);
    expect(await refusals(plain, embed)).toEqual([expect.stringContaining('"a.ShPa" is not among the files')]);
    const limits = { maxOutputBytes: 23 };
    await expect(edited(plain, embed, { 'a.ShPa': patch }, { limits })).rejects.toMatchObject({
      code: 'limit-exceeded',
    });
  });
});
