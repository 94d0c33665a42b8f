import { describe, expect, it } from 'vitest';
import { bytes, zeros } from '../../../support/bytes.js';
import { codesAfterEdit, findings } from '../../../support/trees.js';
import { wad } from '../files/fixtures.js';
import { level, marathon1Map, menu, mergedMap, singleLevel, withChunk, withWords } from './fixtures.js';

const set = (table, at, fields) => (model) => Object.assign(model[table][at], fields);
const codesOf = async (map) => (await findings({ Map: map })).map(({ code }) => code);
const codesAfter = async (map, change) => [...new Set(await codesAfterEdit({ Map: map }, 'Map/level-00.json', change))];

describe('the rules of a level', () => {
  it('find nothing in good maps', async () => {
    for (const map of [singleLevel(), mergedMap(), marathon1Map()]) expect(await codesOf(map)).toEqual([]);
  });

  it.each([
    ['index-out-of-range', set('lines', 0, { sides: { clockwise: 6, counterclockwise: null } })],
    ['index-out-of-range', set('polygons', 0, { lights: { floor: 2, ceiling: 0 } })],
    ['index-out-of-range', set('sides', 0, { lights: { primary: -2, secondary: 0, transparent: 0 } })],
    ['index-out-of-range', set('objects', 1, { polygon: 2 })],
    ['index-out-of-range', set('platforms', 0, { polygon: null })],
    ['index-out-of-range', ({ endpoints }) => endpoints.pop()],
    ['index-out-of-range', set('polygons', 0, { neighbours: { first: 2, count: 2 } })],
    ['stray-index', set('polygons', 0, { ambientSound: 1 })],
    ['stray-index', set('annotations', 0, { polygon: 2 })],
    ['concave-polygon', set('endpoints', 3, { x: 1.25, y: 0.75 }), 'object-outside-polygon'],
    ['dented-polygon', set('endpoints', 4, { x: 3, y: 1.01 }), 'object-outside-polygon'],
    ['line-polygon-mismatch', set('lines', 0, { endpoints: [0, 2] })],
    ['line-polygon-mismatch', set('lines', 1, { polygons: { clockwise: 0, counterclockwise: null } })],
    ['stale-line', set('lines', 0, { polygons: { clockwise: 0, counterclockwise: 1 } })],
    ['no-player-start', ({ objects }) => objects.shift()],
    ['object-outside-polygon', set('objects', 0, { x: 3 })],
    ['dangling-permutation', set('polygons', 0, { type: 'teleporter', permutation: 2 })],
    ['dangling-permutation', set('polygons', 0, { type: 'automaticExit', permutation: 3 })],
    ['dangling-permutation', set('polygons', 0, { type: 'automaticExit', permutation: -3 })],
    ['dangling-permutation', set('polygons', 0, { type: 'platform', permutation: 1 })],
    ['idle-permutation', set('polygons', 0, { type: 'platformOnTrigger', permutation: 0 })],
    ['idle-permutation', set('sides', 1, { panelPermutation: 2 })],
    ['missing-terminal', set('sides', 1, { panelType: 'waterTerminal' })],
    ['no-geometry', ({ lines }) => lines.splice(0)],
  ])('find %s (%#)', async (code, change, ...others) => {
    const merged = (model) => change({ ...model, platforms: model.mergedPlatforms });
    expect(await codesAfter(mergedMap(), merged)).toEqual([code, ...others].map((each) => `marathon/${each}`));
  });

  it('find a polygon that runs counterclockwise', async () => {
    const mirror = ({ points }) => points.map((point) => Object.assign(point, { y: 2 - point.y }));
    expect(await codesAfter(singleLevel(), mirror)).toContain('marathon/concave-polygon');
  });

  it('find a table that 16 bits cannot index, and none that is just within', async () => {
    const [, points] = level().find(([tag]) => tag === 'PNTS');
    const withPoints = (count) => wad([withChunk(level(), 'PNTS', bytes(points, zeros(count * 4 - points.length)))]);
    expect([await codesOf(withPoints(32767)), await codesOf(withPoints(32768))]).toEqual([
      [],
      ['marathon/table-too-long'],
    ]);
  });

  it('take a derived index above 32,767 as Aleph One does', async () => {
    const chunks = withWords(withChunk(level({ style: 'merged' }), 'iidx', zeros(80_000)), 'POLY', 84, 39_998, 2);
    expect(await codesOf(wad([chunks]))).toEqual([]);
  });

  it('let a single level lead to levels and terminals that merging will add', async () => {
    const change = (model) => {
      set('polygons', 0, { type: 'automaticExit', permutation: 9 })(model);
      set('sides', 1, { panelType: 'waterTerminal' })(model);
    };
    expect(await codesAfter(singleLevel(), change)).toEqual([]);
  });
});

describe('the rules of a map', () => {
  const withGameTypes = (...types) =>
    wad(types.map((gameTypes) => ({ chunks: level({ gameTypes }), menu: menu('', gameTypes) })));

  it('find a hidden level before a visible one', async () => {
    expect(await codesOf(withGameTypes(1, 0, 4))).toEqual(['marathon/hidden-level-first']);
    expect(await codesOf(withGameTypes(1, 4, 0))).toEqual([]);
  });

  it('find two entries with one index', async () =>
    expect(await codesOf(wad([level(), { index: 0, chunks: level() }]))).toEqual(['marathon/repeated-entry-index']));
});
