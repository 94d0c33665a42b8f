import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { edit, OPERATIONS_SCHEMA } from '../../src/tree/edit.js';
import { edited, expectSame, refusals } from '../formats/marathon/edit/editing.js';
import {
  appleDouble,
  appleSingle,
  entry,
  macBinary,
  resourceFork,
  wad,
  wadHeader,
} from '../formats/marathon/files/fixtures.js';
import {
  level,
  marathon1Map,
  mergedMap,
  savedGame,
  singleLevel,
  withChunk,
} from '../formats/marathon/maps/fixtures.js';
import { be16, be32, bytes, padded, patched } from '../support/bytes.js';
import { fileSet } from '../support/trees.js';

const comment = { op: 'setComment', text: 'Hi' };
const extra = [['JUCE', padded(512, 'Hi')]];
const resources = resourceFork([['STR ', 128, bytes(2, 'Hi')]]);

describe('edit', () => {
  it.each([
    ['MacBinary', (data) => macBinary({ data, resources })],
    ['MacBinary I', (data) => macBinary({ data, version: 0 })],
    [
      'AppleSingle',
      (data) =>
        appleSingle([
          [1, data],
          [2, resources],
        ]),
    ],
    ['two wrappers', (data) => macBinary({ data: appleSingle([[1, data]]) })],
  ])('saves a map in %s as it came', async (_, wrap) =>
    expectSame((await edited(wrap(singleLevel()), comment)).bytes, wrap(singleLevel({ extra }))),
  );

  it('keeps a stale tail, a checksum that was not the true one, and entries that are not levels', async () => {
    const map = (chunks) =>
      wad([chunks, { index: 1100, chunks: [['text', bytes('a')]] }], { checksum: 5, tail: 'old' });
    expectSame((await edited(map(level()), comment)).bytes, map(level({ extra })));
  });

  it('keeps gaps, and a directory that stands before the entries', async () => {
    const map = (body) =>
      bytes(wadHeader({ directoryOffset: 130 }), 'ab', be32(143, body.length), be16(0), 'cde', body, 'f');
    expectSame((await edited(map(entry(level())), comment)).bytes, map(entry(level({ extra }))));
  });

  it('finds the map in a folder, and passes on its AppleDouble', async () => {
    const files = {
      'Pack/Map': singleLevel(),
      'Pack/Read Me': bytes('x'),
      '__MACOSX/Pack/._Map': appleDouble([[2, resources]]),
    };
    const result = await edit(fileSet(files), { ops: [comment] });
    expect([result.map, ...result.files.keys()]).toEqual(['Pack/Map', 'Pack/Map', '__MACOSX/Pack/._Map']);
  });

  it.each([
    [1, [1]],
    ['Third', [2]],
    [
      [2, 'First', 0],
      [2, 0],
    ],
    ['all', [0, 1, 2]],
  ])('chooses the levels %j', async (levels, numbers) => {
    const [report] = (await edited(mergedMap(), { ...comment, levels })).operations;
    expect([report.levels, report.changes.map(({ level }) => level)]).toEqual([numbers, numbers]);
  });

  it('reports what each operation changed, and nothing for one that changed nothing', async () => {
    const op = { op: 'changeSubtype', group: 'item', from: 'shotgun', to: 'smg' };
    expect((await edited(singleLevel(), [op, op])).operations).toEqual([
      {
        op: 'changeSubtype',
        levels: [0],
        changeCount: 3,
        changes: [
          { level: 0, path: 'objects[2].subtype', old: 'shotgun', new: 'smg' },
          { level: 0, path: 'placement.items.shotgun.initial', old: 1, new: 0 },
          { level: 0, path: 'placement.items.smg.initial', old: 0, new: 1 },
        ],
        files: [],
      },
      { op: 'changeSubtype', levels: [0], changeCount: 0, changes: [], files: [] },
    ]);
  });

  it('has no result if a later operation fails, and leaves its input as it was', async () => {
    const map = singleLevel();
    const failure = edited(map, [comment, { op: 'zeroHeights' }, { op: 'removeObjects', objects: 9 }]);
    await expect(failure).rejects.toMatchObject({ code: 'invalid-edit', diagnostics: [{ path: '[2].objects' }] });
    expectSame(map, singleLevel());
  });

  it.each([
    [comment, '[0]: the map has 3 levels; choose with "levels": a number, a name, a list or "all"'],
    [
      { op: 'setName', levels: 0, menu: 'a\nb' },
      expect.stringContaining('[0].menu: level 0: a name cannot have a line break'),
    ],
    [{ ...comment, levels: 3 }, '[0].levels: the map has no level 3: its levels run from 0 to 2'],
    [{ ...comment, levels: 'second' }, '[0].levels: the map has no level "second"; did you mean "Second"?'],
    [
      { op: 'setName', levels: 0, name: '日' },
      '[0].name: level 0: the character "日" (U+65E5) does not exist in MacRoman',
    ],
    [
      { op: 'duplicateObjects', levels: 0, objects: 0, set: { x: 32 } },
      expect.stringContaining('[0].set.x: 32 is too large'),
    ],
  ])('refuses %j', async (op, message) => expect(await refusals(mergedMap(), op)).toEqual([message]));

  it('refuses a second name where the directory has no room', async () =>
    expect(await refusals(marathon1Map(['A']), { op: 'setName', menu: 'B' })).toEqual([
      expect.stringContaining('no room'),
    ]));

  it('stops at the number of objects that the game can index', async () =>
    expect(await refusals(singleLevel(), Array(13).fill({ op: 'duplicateObjects', objects: 'all' }))).toEqual([
      expect.stringMatching(/^\[12\].*more than 32767 objects/),
    ]));

  it('edits around a damaged table, but not in it', async () => {
    const map = (options) => wad([withChunk(level(options), 'OBJS', bytes(1, 2, 3))]);
    expectSame((await edited(map(), comment)).bytes, map({ extra }));
    expect(await refusals(map(), { op: 'zeroHeights' })).toEqual([expect.stringContaining('OBJS chunk is damaged')]);
  });

  it('warns of a damaged level that it passes over', async () => {
    const { diagnostics } = await edited(patched(mergedMap(), 132, be32(1)), { ...comment, levels: 'all' });
    expect(diagnostics).toMatchObject([{ message: 'entry 0 is damaged, and is left as it is' }]);
  });

  it.each([
    [{ Map: bytes('text') }, 'no-map', 'Map is not a Marathon map: it is not a wad'],
    [{ Map: savedGame() }, 'no-map', 'other things than levels'],
    [{ Map: singleLevel().subarray(0, 900) }, 'no-map', 'it is damaged: the directory cannot start'],
    [{ A: singleLevel(), B: singleLevel() }, 'ambiguous-map', 'there are 2 maps: A, B'],
  ])('needs one map %#', (files, code, why) =>
    expect(edit(fileSet(files), { ops: [] })).rejects.toMatchObject({ code, message: expect.stringContaining(why) }),
  );
});

describe('a file of operations', () => {
  const fromFile = (text) =>
    edited(singleLevel(), undefined, {}, { ops: { name: 'ops.json', bytes: Buffer.from(text) } });
  const mistakesIn = async (text) =>
    (await fromFile(text).catch((error) => error)).diagnostics.map(
      ({ file, line, message }) => `${file}:${line} ${message}`,
    );

  it('may be UTF-16', async () => {
    const text = Buffer.from(`\ufeff${JSON.stringify([comment])}\r\n`, 'utf16le');
    expectSame((await fromFile(text)).bytes, singleLevel({ extra }));
  });

  it('has every mistake reported with its line', async () => {
    const lines = [
      '{ "op": "setNmae" }',
      '{ "op": "setInfo", "set": { "gametypes": [] } }',
      '{ "op": "setLines", "lines": 0, "set": { "flags": { "add": ["soild"] } } }',
      '7',
    ];
    expect(await mistakesIn(`[\n${lines.join(',\n')}\n]`)).toEqual([
      'ops.json:2 [0].op: "setNmae" is not known here; did you mean "setName"?',
      'ops.json:3 [1].set.gametypes: unknown key "gametypes"; did you mean "gameTypes"?',
      'ops.json:4 [2].set.flags.add[0]: "soild" is not known here; did you mean "solid"?',
      'ops.json:5 [3]: expected an object, found 7',
    ]);
    expect(await mistakesIn('[\n{ "op" 1 }]')).toEqual(['ops.json:2 this is not valid JSON: colon expected']);
    expect(await mistakesIn('{}')).toEqual([expect.stringContaining('expected a list, found an object')]);
    expect(await mistakesIn('[\n\n{ "op": "removeObjects", "objects": 9 }]')).toEqual([
      expect.stringMatching(/^ops.json:3 /),
    ]);
  });

  it('has a schema that another validator agrees with', () => {
    const isValid = new Ajv({ strict: true }).compile(OPERATIONS_SCHEMA);
    expect(
      isValid([comment, { op: 'setSides', levels: [0, 'A'], sides: 'all', set: { flags: { add: ['panelIsOn'] } } }]),
    ).toBe(true);
    expect(isValid([{ ...comment, txt: '' }])).toBe(false);
    expect(isValid([{ op: 'setSides', set: {} }])).toBe(false);
  });
});
