import { describe, expect, test } from 'vitest';
import { colourAt, encodePng, toRgba } from '../../../../src/media/index.js';
import { be16, be32, bytes, filled, hex, padded, patched, seededRandom, zeros } from '../../../support/bytes.js';
import { decoded } from '../../../support/trees.js';
import {
  bitmap,
  COLUMNS,
  collection,
  collectionHeader,
  firstColours,
  SPRITE,
  sequence,
  spriteFrame,
  spriteInRuns,
  spriteInSpans,
  TRANSPARENT,
  WALL,
  wall,
} from './fixtures.js';

const PNG = 'C/bitmaps/000.png';
const open = (content, as = 'marathon/collection') => decoded({ C: content }, { as });
const holding = (...bitmaps) => collection({ bitmaps, sequences: [], frames: [] });
const alphas = ({ palette }) => [0, 1, 2, 3].map((index) => palette[index * 4 + 3]);

/** The model alone must give the bytes back. */
async function expectExact(tree, content) {
  expect((await tree.withoutSource().encode()).C.toString('hex')).toBe(content.toString('hex'));
}

describe('bitmaps', () => {
  test.each([
    ['plain columns', wall, WALL],
    ['plain rows', bitmap(3, 2, 3, 0, hex('030405 060203')), WALL],
    ['padded rows', bitmap(3, 2, 4, 0, hex('03040500 06020300')), WALL],
    ['columns in spans', spriteInSpans, SPRITE],
    ['rows in spans', bitmap(3, 4, -1, 0, hex('0002 0003 05 | 0000 0001 03 | 0000 0003 040006 | 0000 0000')), SPRITE],
    ["Marathon 1's runs", spriteInRuns, SPRITE, 'marathon/m1-collection'],
  ])('%s', async (_, record, pixels, format = undefined) => {
    const tree = await open(holding(record), format);
    expect(tree.picture(PNG).width).toBe(3);
    expect([...tree.picture(PNG).pixels]).toEqual(pixels);
    await expectExact(tree, holding(record));
  });

  test('values 0 to 2 are transparent in a compressed or flagged bitmap only', async () => {
    const tree = await open(holding(wall, bitmap(1, 1, 1, TRANSPARENT, 1), bitmap(1, 1, -1, 0, hex('0000 0001 02'))));
    expect([0, 1, 2].map((at) => alphas(tree.picture(`C/bitmaps/00${at}.png`)))).toEqual([
      [255, 255, 255, 255],
      [0, 0, 0, 255],
      [0, 0, 0, 255],
    ]);
  });

  test('a repainted and resized sprite is packed anew, and its frames follow', async () => {
    const tree = await open(collection({ bitmaps: [spriteInSpans], sequences: [], frames: [spriteFrame] }));
    const { palette } = tree.picture(PNG);
    tree.set(PNG, encodePng(toRgba({ width: 2, height: 1, pixels: Uint8Array.of(0, 6), palette })));
    const frames = [patched(spriteFrame, 18, be16(2, 8, 6))];
    const bitmaps = [bitmap(2, 1, -1, 0xc000, hex('0000 0000 | 0000 0001 06'))];
    expect((await tree.encode()).C).toEqual(collection({ bitmaps, sequences: [], frames }));
  });

  test('a new one needs only its PNG', async () => {
    const tree = await open(holding(wall));
    tree.set('new.png', encodePng({ width: 1, height: 2, rgba: hex('00000000 112233ff') }));
    const added = { picture: { file: 'new.png' }, compressed: true, flags: ['columnOrder', 'transparent'] };
    tree.editJson('C.json', ({ bitmaps }) => bitmaps.push(added));
    expect((await tree.encode()).C).toEqual(holding(wall, bitmap(1, 2, -1, 0xc000, hex('0001 0002 03'))));
  });

  test('a colour that the table lacks is refused, even the black of its unused values', async () => {
    const tree = await open(holding(wall));
    tree.set(PNG, encodePng({ width: 1, height: 1, rgba: Uint8Array.of(0, 0, 0, 255) }));
    expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'off-palette', file: PNG }]);
  });

  test.each(['marathon/collection', 'marathon/m1-collection'])('any picture comes back from %s', async (format) => {
    const random = seededRandom(6);
    const tree = await open(holding(wall), format);
    for (let round = 0; round < 12; round++) {
      const [width, height] = [1 + random(9), 1 + random(300)];
      const pixels = filled(width * height, () => random(2) * random(7));
      tree.editPicture(PNG, (image) => Object.assign(image, { width, height, pixels }));
      tree.editJson('C.json', ({ bitmaps }) =>
        Object.assign(bitmaps[0], { compressed: round % 3 > 0, flags: round % 2 ? ['columnOrder'] : [] }),
      );
      expect(Buffer.from((await open((await tree.encode()).C, format)).picture(PNG).pixels)).toEqual(pixels);
    }
  });

  test('one with no pixels has no PNG', async () => {
    const content = holding(bitmap(0, 5, 5, COLUMNS, []));
    const tree = await open(content);
    expect(tree.json('C.json').bitmaps).toEqual([{ size: [0, 5], compressed: false, flags: ['columnOrder'] }]);
    await expectExact(tree, content);
  });

  test('a damaged one is kept as bytes, and the others decode', async () => {
    const content = holding(bitmap(1, 2, -1, COLUMNS, hex('0001 0003 0304')), wall);
    const tree = await open(content);
    expect(tree.manifest.diagnostics).toMatchObject([
      { code: 'marathon/unreadable-bitmap', message: 'bitmaps[0]: line 0 has pixels 1 to 3, and is 2 long' },
    ]);
    expect([...tree.picture('C/bitmaps/001.png').pixels]).toEqual(WALL);
    await expectExact(tree, content);
  });

  test('values with no colour are black, with one warning for the collection', async () => {
    const tree = await open(holding(bitmap(1, 1, 1, 0, 200), wall, bitmap(1, 1, 1, 0, 7)));
    expect(colourAt(tree.picture(PNG).palette, 200)).toBe('#000000');
    expect(tree.manifest.diagnostics).toMatchObject([
      { code: 'marathon/colour-outside-table', message: expect.stringMatching(/value 200 .* 1 more/) },
    ]);
  });

  test('a few bytes cannot ask for gigabytes', async () => {
    const tree = await open(holding(bitmap(32767, 32767, -1, COLUMNS, zeros(4 * 32767))));
    expect(tree.assets('marathon/bitmap').flatMap(({ files }) => files.filter(({ width }) => width))).toEqual([]);
    expect(tree.manifest.diagnostics[0].message).toMatch(/32767x32767/);
  });
});

describe('the model', () => {
  test('colours go by their value byte, and show their high bytes', async () => {
    const tree = await open(collection());
    expect(tree.json('C.json').colourTables[0].slice(3)).toEqual([
      '#112233',
      { colour: '#44ff55006601', flags: ['selfLit'] },
      { colour: '#606060', value: 6 },
      { colour: '#505050', value: 5 },
    ]);
    const { palette } = tree.picture(PNG);
    expect([3, 4, 5, 6].map((value) => colourAt(palette, value))).toEqual(['#112233', '#445566', '#505050', '#606060']);
  });

  test('a frame states its box only where that does not follow', async () => {
    expect((await open(collection())).json('C.json').frames).toEqual([
      { flags: [], minimumLight: 0.5, bitmap: 0, origin: { x: 1, y: 4 }, key: { x: 2, y: 1 } },
      {
        ...{ flags: ['mirrorLeftRight'], minimumLight: 0, bitmap: 0, origin: { x: 0, y: 4 }, key: { x: 0, y: 0 } },
        world: { left: -9, right: 9, top: 7, bottom: -7, keyX: 0, keyY: 0 },
      },
    ]);
  });

  test('sequences', async () => {
    const [walk, run] = (await open(collection())).json('C.json').sequences;
    expect(walk).toEqual({
      ...{ name: 'walk', views: 'one', frames: [[0, 1]], ticksPerFrame: 6, keyFrame: 1, loopFrame: 0, scale: 0 },
      ...{ transferMode: 'static', transferPeriod: 12, firstFrameSound: null, keyFrameSound: 1, lastFrameSound: null },
    });
    expect(run).toMatchObject({ name: 'run', views: 'four', frames: [[0], [1], [null], [0]] });
  });

  test.each(Object.entries({ 0: 0, 1: 1, 2: 8, 3: 4, 4: 4, 5: 8, 6: 6, 8: 8, 9: 5, 10: 1, 11: 5 }))(
    'the view code %s stands for %i views',
    async (viewCode, count) => {
      const content = collection({ sequences: [sequence({ viewCode, perView: 1, frames: Array(count).fill(1) })] });
      const tree = await open(content);
      expect(tree.json('C.json').sequences[0].frames).toEqual(Array(count).fill([1]));
      await expectExact(tree, content);
    },
  );

  test.each([
    ['too few views', ({ sequences }) => sequences[1].frames.pop(), /frames for 3 views.* needs 4/],
    ['views of two lengths', ({ sequences }) => sequences[1].frames[2].push(0), /2/],
    ['a long name', ({ sequences }) => Object.assign(sequences[0], { name: 'x'.repeat(34) }), /33/],
    ['colour tables of two lengths', ({ colourTables }) => colourTables[1].pop(), /6.*7|7.*6/],
    ['a box past 16 bits', ({ frames }) => Object.assign(frames[0].origin, { y: 30000 }), /60000/],
    ['a box of no bitmap', ({ frames }) => Object.assign(frames[0], { bitmap: 9 }), /no bitmap 9/],
  ])('refuses %s', async (_, change, message) => {
    expect(await (await open(collection())).editJson('C.json', change).encodeDiagnostics()).toMatchObject([
      { severity: 'error', file: 'C.json', line: expect.any(Number), message: expect.stringMatching(message) },
    ]);
  });
});

describe('as editors leave it', () => {
  const junkyWall = patched(wall, 6, hex('8021 0008 beef'), zeros(14), hex('00c0ffee'));
  const oddSequence = sequence({ name: padded(34, 2, 'go', 0, 'ne'), perView: 1, frames: [0] });
  // The bitmap comes first and serves twice; the colours come last; the size is wrong.
  const untidy = bytes(
    patched(collectionHeader({ tables: 1, counts: [1, 0, 2], offsets: [603, -1, 595], size: 12 }), 10, be32(699)),
    [hex('dead'), junkyWall, hex('55')],
    be32(546, 546, 607),
    oddSequence,
    [firstColours, 'tail'],
  );

  test('order, gaps, shared records and junk come back from the model', async () => {
    const tree = await open(untidy);
    expect(tree.codes).toEqual([]);
    expect(tree.assets('marathon/bitmap')).toHaveLength(1);
    await expectExact(tree, untidy);
  });

  test('an edit parts a shared record', async () => {
    const tree = await open(untidy);
    tree.editJson('C.json', ({ bitmaps }) => Object.assign(bitmaps[1], { compressed: true }));
    const rebuilt = await open((await tree.encode()).C);
    expect(rebuilt.json('C.json').bitmaps.map(({ compressed }) => compressed)).toEqual([false, true]);
    expect([...rebuilt.picture('C/bitmaps/001.png').pixels]).toEqual(WALL);
  });

  test('padding to four bytes is one setting, which holds for a new size', async () => {
    const content = holding(padded(60, spriteInSpans), wall);
    const tree = await open(content);
    await expectExact(tree, content);
    tree.editPicture(PNG, ({ pixels }) => pixels.fill(3));
    const full = bitmap(3, 4, -1, 0xc000, Array(3).fill(hex('0000 0004 03030303')));
    expect((await tree.encode()).C).toEqual(holding(padded(68, full), wall));
  });

  test('with no colour table, the pictures are grey', async () => {
    const content = collection({ colours: [] });
    const tree = await open(content);
    expect(colourAt(tree.picture(PNG).palette, 5)).toBe('#050505');
    await expectExact(tree, content);
  });
});
