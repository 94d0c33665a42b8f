import { execFileSync } from 'node:child_process';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { encodePng, readPicture, toRgba } from '../../../../src/media/index.js';
import { be16, be32, bytes, filled, hex, patched, seededRandom, zeros } from '../../../support/bytes.js';
import { describeWith } from '../../../support/needs.js';
import { decoded } from '../../../support/trees.js';
import { resourceFork } from '../files/fixtures.js';
import {
  colourTable,
  INDICES,
  indexedMap,
  indexedPict,
  pict,
  pict16,
  pict32,
  pixelMap,
  planarMap,
  quickTime,
} from './fixtures.js';

const [MODEL, PNG] = ['a.pct.json', 'a.pct.png'];
const open = (content) => decoded({ 'a.pct': content }, { as: 'marathon/pict' });
const rgbOf = (image) => Buffer.from(toRgba(image).rgba.filter((_, at) => at % 4 < 3));
const shown = async (tree, path = PNG) => rgbOf(await readPicture(tree.bytes(path)));
const TWO_PIXELS = hex('010203 040506');

/** Runs and noise in at most `colours` colours, all of which 15 bits hold. */
function painting(width, height, colours) {
  const random = seededRandom(width + colours);
  const channel = () => ((five) => five * 8 + (five >> 2))(random(32));
  const choices = Array.from({ length: colours }, () => [channel(), channel(), channel(), 255]);
  const rgba = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; ) {
    const colour = choices[random(colours)];
    for (let run = random(60) ? 1 + random(3) : 140; run > 0 && at < width * height; run--) rgba.set(colour, 4 * at++);
  }
  return { width, height, rgba };
}

/** A PICT file that we wrote from this picture. */
async function written(image, values) {
  const tree = await open(bytes(zeros(512), pict32));
  tree.set(PNG, encodePng(image)).editJson(MODEL, (model) => Object.assign(model, values));
  return (await tree.encode())['a.pct'];
}

describe('indexed pixels', () => {
  test.each([
    ['packed', indexedMap(), INDICES],
    ['unpacked', indexedMap({ opcode: 0x90, rows: INDICES }), INDICES],
    ['behind a region', indexedMap({ opcode: 0x99, region: be16(10, 0, 0, 2, 8) }), INDICES],
    ['in padded rows', indexedMap({ width: 7 }), INDICES.filter((_, at) => at % 8 < 7)],
    ['of 4 bits', pixelMap({ width: 3, depth: 4, rowBytes: 2, rows: hex('3120') }), [3, 1, 2]],
    ['of 2 bits', pixelMap({ width: 5, depth: 2, rowBytes: 2, rows: hex('1bc0') }), [0, 1, 2, 3, 3]],
    [
      'with one-byte counts',
      pixelMap({ width: 250, depth: 8, rowBytes: 250, rows: hex('04 8103 8703') }),
      Array(250).fill(3),
    ],
    [
      'with two-byte counts',
      pixelMap({ width: 252, depth: 8, rowBytes: 252, rows: hex('0004 8103 8503') }),
      Array(252).fill(3),
    ],
  ])('%s', async (_, operation, indices) => {
    const tree = await open(pict(8, 2, operation));
    expect(tree.codes).toEqual([]);
    expect([...tree.picture(PNG).pixels]).toEqual(indices);
  });

  test("entries colour their value, but in a device's table their position", async () => {
    const lastOfRow = async (table) => (await shown(await open(pict(8, 2, indexedMap({ table }))))).subarray(18, 24);
    expect(await lastOfRow(colourTable)).toEqual(hex('00ff00 0000ff'));
    expect(await lastOfRow(patched(colourTable, 4, be16(0x8000)))).toEqual(hex('0000ff 00ff00'));
  });

  test('version 1 has one-byte opcodes, and a set bit is black', async () => {
    const box = be16(0, 0, 1, 3);
    const tree = await open(bytes(be16(0), box, hex('1101 a0 0082 90 0002'), box, box, box, hex('0000 a000 ff')));
    expect(await shown(tree)).toEqual(hex('000000 ffffff 000000'));
  });
});

describe('direct colour', () => {
  test('16 bits run in pixels, and widen to the full range', async () => {
    expect(await shown(await open(pict16))).toEqual(hex('ff0000 ff0000 ff0000 081018'));
  });

  test.each([
    ['in planes', {}],
    ['of pack type 0', { packType: 0 }],
    ['behind an alpha plane', { planes: 4, rows: hex('09 ff00 05 0104 0205 0306') }],
    ['unpacked', { packType: 1, rows: hex('00010203 00040506') }],
    ['in three bytes', { packType: 2, rows: TWO_PIXELS }],
  ])('32 bits %s', async (_, more) => {
    expect(await shown(await open(pict(2, 1, planarMap(more))))).toEqual(TWO_PIXELS);
  });
});

describe('several operations', () => {
  test('strips are joined by their destinations', async () => {
    const upper = planarMap({ rows: hex('02 fb09') });
    expect(await shown(await open(pict(2, 2, planarMap({ top: 1 }), upper)))).toEqual(
      bytes(hex('090909 090909'), TWO_PIXELS),
    );
  });

  test('strips of one palette stay indexed', async () => {
    const tree = await open(pict(8, 4, indexedMap(), indexedMap({ top: 2 })));
    expect([...tree.picture(PNG).pixels]).toEqual([...INDICES, ...INDICES]);
  });

  test('JPEG strips are drawn, without the notice for machines that lack QuickTime', async () => {
    const jpeg = (background) =>
      sharp({ create: { width: 8, height: 8, channels: 3, background } })
        .jpeg()
        .toBuffer();
    const strips = [quickTime('jpeg', 8, 8, await jpeg('#404040')), quickTime('jpeg', 8, 8, await jpeg('#c0c0c0'), 8)];
    const content = pict(8, 16, ...strips, bytes(hex('0028 0000 0000 09'), 'QuickTime'));
    const tree = await open(content);
    expect(tree.codes).toEqual([]);
    expect(await shown(tree)).toEqual(filled(384, (at) => (at < 192 ? 0x40 : 0xc0)));
    expect((await tree.encode())['a.pct']).toEqual(content);
    expect(await shown(await tree.withoutSource().rebuilt())).toEqual(await shown(tree));
  });

  test.each([
    ['lines', hex('0020 0000 0000 0001 0001')],
    ['text', hex('0028 0000 0000 02 6869')],
    ['ovals', hex('0051 0000 0000 0001 0001')],
    ['polygons', hex('0070 000e 0000 0000 0001 0001 0000 0000')],
  ])('%s give a warning, and outlast an edit', async (what, operation) => {
    const tree = await open(pict(8, 2, operation, indexedMap()));
    expect(tree.manifest.diagnostics).toMatchObject([
      { severity: 'warning', code: 'marathon/undrawn-opcodes', message: expect.stringContaining(what) },
    ]);
    expect([...tree.picture(PNG).pixels]).toEqual(INDICES);
    tree.editPicture(PNG, ({ pixels }) => pixels.fill(3));
    expect((await tree.encode())['a.pct'].includes(operation)).toBe(true);
  });

  test('a mask gives a warning', async () => {
    const tree = await open(pict(8, 2, indexedMap({ opcode: 0x99, region: be16(12, 0, 0, 2, 8, 0x7fff) })));
    expect(tree.manifest.diagnostics).toMatchObject([{ message: expect.stringContaining('a mask') }]);
  });

  test('a drawing with no pixels has no PNG', async () => {
    const tree = await open(pict(8, 2, hex('0031 0000 0000 0001 0001')));
    expect([tree.codes, tree.files.has(PNG)]).toEqual([['marathon/undrawn-opcodes'], false]);
  });

  test('settings, comments and reserved opcodes are passed over', async () => {
    const passed = [
      '001e',
      '0004 01',
      '001a 000000000000',
      '00a1 0064 0003 010203',
      '0200 00000000',
      '8000',
      '8100 00000001 ff',
    ];
    const tree = await open(pict(8, 2, ...passed.map(hex), indexedMap()));
    expect([tree.codes, [...tree.picture(PNG).pixels]]).toEqual([[], INDICES]);
  });
});

test.each([
  ['a short row', indexedMap({ rows: hex('02 fc01 02 f902') }), /row 0 unpacks to 5 bytes, and needs 8/],
  ['rows narrower than the picture', indexedMap({ width: 9 }), /9 pixels/],
  ['a size past its bytes', indexedMap({ width: 16000, rowBytes: 16000, height: 32000 }), /bytes/],
  ['an unknown codec', quickTime('cvid', 8, 2, zeros(4)), /"cvid"/],
  ['a broken JPEG', quickTime('jpeg', 8, 2, hex('ffd8ffe0')), /QuickTime data/],
  ['a length past the end', bytes(be16(0x8200), be32(-1)), /bytes/],
])('%s is named with its offset', async (_, operation, message) => {
  expect((await open(pict(8, 2, operation))).manifest.diagnostics).toMatchObject([
    { message: expect.stringMatching(message), offset: expect.any(Number) },
  ]);
});

describe('writing', () => {
  test('a repainted picture, byte for byte', async () => {
    const tree = (await open(indexedPict)).editPicture(PNG, ({ pixels }) => pixels.fill(3, 14));
    const expected = pict(8, 2, indexedMap({ rows: hex('06 fc01 02000203 | 05 fb02 010303') }));
    expect((await tree.encode())['a.pct']).toEqual(patched(expected, 0, be16(expected.length)));
  });

  const kinds = [{ depth: 1 }, { depth: 2 }, { depth: 4 }, { depth: 8 }, { depth: 16 }, { depth: 32 }];
  const unpacked = [
    { depth: 16, packing: 'plain' },
    { depth: 32, packing: 'plain' },
    { depth: 32, packing: 'threeBytes' },
  ];

  test.each([...kinds, ...unpacked])('any picture comes back from %o', async (values) => {
    for (const width of [1, 3, 7, 62, 63, 125, 126, 250, 251, 300]) {
      const image = painting(width, 3, Math.min(200, 2 ** values.depth));
      expect(await shown(await open(await written(image, values))), `${width} wide`).toEqual(rgbOf(image));
    }
  });

  test("a wide terminal picture's rectangles stretch with its PNG", async () => {
    const tree = await open(pict(4, 2, indexedMap()));
    tree.editPicture(PNG, (image) => Object.assign(image, { width: 16, height: 1 }));
    expect((await tree.rebuilt()).json(MODEL)).toMatchObject({ size: [16, 1], frame: { bottom: 1, right: 8 } });
  });

  test.each([
    ['marathon/colours-rounded', pict16, [1, 2, 3, 255]],
    ['does-not-fit', pict32, [0, 0, 0, 0]],
  ])('a pixel that the depth cannot hold: %s', async (code, content, pixel) => {
    const tree = await open(content);
    tree.set(PNG, encodePng({ width: 2, height: 1, rgba: Uint8Array.of(0, 0, 0, 255, ...pixel) }));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { code, file: PNG, message: expect.stringContaining('(1, 0)') },
    ]);
  });

  test('too many colours for an indexed picture are refused', async () => {
    const tree = (await open(indexedPict)).set(PNG, encodePng(painting(100, 100, 1000)));
    expect(await tree.encodeDiagnostics()).toMatchObject([{ code: 'off-palette', file: PNG }]);
  });

  test('a bare PNG can be listed as a new resource', async () => {
    const tree = await decoded({ Images: resourceFork([['PICT', 1, pict32]]) });
    tree.set('new.png', encodePng(painting(9, 2, 5)));
    tree.editJson('Images.json', ({ members }) => members.push({ type: 'PICT', id: 2, file: 'new.png' }));
    expect(await shown(await tree.rebuilt(), 'Images/PICT 2.png')).toEqual(rgbOf(painting(9, 2, 5)));
  });

  describeWith('convert', 'with ImageMagick', () => {
    const convert = (input, ...rest) => execFileSync('convert', rest, { input });

    test.each(kinds)('it reads %o as we wrote it', async (values) => {
      for (const width of [70, 301]) {
        const image = painting(width, 5, Math.min(200, 2 ** values.depth));
        // It widens five bits in its own way.
        const significant = (rgb) => rgb.map((channel) => (values.depth === 16 ? channel >> 3 : channel));
        const seen = convert(await written(image, values), 'pict:-', '-depth', '8', 'rgb:-');
        expect(significant(seen)).toEqual(significant(rgbOf(image)));
      }
    });

    test.each(['Palette', 'TrueColor'])('we read its %s picture', async (type) => {
      const image = painting(301, 5, 100);
      const tree = await open(convert(encodePng(image), 'png:-', '-alpha', 'off', '-type', type, 'pict:-'));
      expect(await shown(tree)).toEqual(rgbOf(image));
    });
  });
});
