import { GifReader } from 'omggif';
import { describe, expect, test } from 'vitest';
import { colourAt } from '../../../src/media/index.js';
import { bytes, filled, hex, le16, patched } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { animation, fighterFile, PLUS, portraitsFile, sceneFile, sprite } from './fixtures.js';

const SPRITE = 'ARENA0.BK/animation-06-round/A.png';
const arenaWith = (parts) => ({ 'ARENA0.BK': sceneFile({ animations: { 6: animation(parts) } }) });
const robot = () => decoded({ 'FIGHTR2.AF': fighterFile() });

describe('a sprite', () => {
  test('is an indexed PNG in the first palette, clear where no run paints', async () => {
    const { width, pixels, palette } = (await decoded(arenaWith({}))).picture(SPRITE);
    expect([width, ...pixels]).toEqual([3, 0, 0xb4, 0, 0xb4, 0xb7, 0xb4, 0, 0xb4, 0]);
    expect([colourAt(palette, 0), colourAt(palette, 0xb4)]).toEqual(['#00002400', '#d3a224']);
  });

  test('that paints index 0 is clear through another index', async () => {
    const files = arenaWith({ sprites: [sprite({ stream: hex('0200 0500 00 0700'), width: 2, height: 1 })] });
    const tree = await decoded(files);
    expect([...tree.picture(SPRITE).pixels]).toEqual([0, 1]);
    expect(await tree.withoutSource().encode()).toEqual(files);
  });

  test('may be blank with an absurd size, hold a palette, or use all 256 indices', async () => {
    const sprites = [
      sprite({ stream: bytes(), width: 60537, height: 60537 }),
      sprite({ stream: filled(768, (at) => at % 64), width: 0, height: 1 }),
      sprite({ stream: bytes(le16(2, (256 << 2) | 1), filled(256, Number), le16(7)), width: 257, height: 1 }),
    ];
    const tree = await decoded(arenaWith({ sprites }));
    const [blank, palette, full] = tree.json('ARENA0.BK.json').animations[0].sprites;
    expect([blank.size, palette.colours[0], full.stream]).toEqual([
      [60537, 60537],
      '#000408',
      'ARENA0.BK/animation-06-round/C.bin',
    ]);
    expect(await tree.withoutSource().encode()).toEqual(arenaWith({ sprites }));
  });

  test('that leaves its box is damage, with the field and the offset', async () => {
    const { 'ARENA0.BK': good } = arenaWith({});
    const offset = good.indexOf(PLUS) + 9;
    const tree = await decoded({ 'ARENA0.BK': patched(good, offset, le16((4 << 2) | 1)) });
    expect(tree.manifest.diagnostics).toMatchObject([
      { code: 'damaged', asset: 'ARENA0.BK', path: 'animations[0].sprites[0]', offset },
    ]);
  });

  test('that packs to over 65,535 bytes is refused by name', async () => {
    const tree = await decoded(arenaWith({}));
    tree.editPicture(SPRITE, (image) =>
      Object.assign(image, { width: 320, height: 240, pixels: new Uint8Array(76_800).fill(9) }),
    );
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { file: SPRITE, message: expect.stringContaining('the limit is 65535') },
    ]);
  });
});

describe('a shared sprite', () => {
  test('has one PNG, and its borrowers follow an edit of it', async () => {
    const tree = await robot();
    expect(tree.json('FIGHTR2.AF.json').moves[1].sprites).toEqual([{ x: 7, y: -3, borrows: 9 }]);
    tree.editPicture('FIGHTR2.AF/move-11-idle/A.png', (image) =>
      Object.assign(image, { width: 1, height: 1, pixels: Uint8Array.of(5) }),
    );
    expect((await tree.encode())['FIGHTR2.AF'].includes(bytes(le16(7, 7, -3, 1, 1), 9, 1))).toBe(true);
  });

  test('can be parted from its owner', async () => {
    const tree = (await robot()).editJson('FIGHTR2.AF.json', ({ moves }) => {
      moves[1].sprites[0] = { x: 7, y: -3, picture: moves[0].sprites[1].picture };
    });
    expect([...(await tree.rebuilt()).picture('FIGHTR2.AF/move-15/A.png').pixels]).toEqual([0x05, 0x15]);
  });

  test('cannot lose its owner', async () => {
    const tree = (await robot()).editJson('FIGHTR2.AF.json', ({ moves }) => moves.shift());
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { code: 'does-not-fit', path: 'moves[0].sprites[0].borrows' },
    ]);
  });
});

test('a robot alone is grey, and says which sibling it lacks', async () => {
  const tree = await robot();
  const { palette } = tree.picture('FIGHTR2.AF/move-11-idle/B.png');
  expect([0x05, 0x15, 16, 0xb7].map((index) => colourAt(palette, index))).toEqual([
    '#3c3c3c',
    '#3c3c3c',
    '#000000',
    '#ff0000',
  ]);
  expect(tree.manifest.diagnostics).toMatchObject([
    { code: 'missing-sibling', message: expect.stringContaining('ARENA0.BK') },
  ]);
});

test('a portrait is one pixel larger than its sprite says', async () => {
  const tree = await decoded({ 'OPEN.PIC': portraitsFile() });
  expect(tree.picture('OPEN.PIC/portrait-00.png')).toMatchObject({ width: 3, height: 3 });
});

describe("an animation's GIF", () => {
  async function framesOf(string, kind = 8) {
    const tree = await decoded({ 'S.BK': sceneFile({ kind, animations: { 1: animation({ string }) } }) });
    const gif = new GifReader(tree.bytes('S.BK/animation-01.gif'));
    return Array.from({ length: gif.numFrames() }, (_, at) => gif.frameInfo(at)).map(({ x, y, delay }) => [
      x,
      y,
      delay,
    ]);
  }

  test('is placed by the offsets, at 28 ms a tick in an arena', async () => {
    expect(await framesOf('A3-B2')).toEqual([
      [0, 0, 8],
      [5, 0, 6],
    ]);
  });

  test('runs at 10 ms a tick elsewhere', async () => {
    expect(await framesOf('A3-B2', 4)).toEqual([
      [0, 0, 3],
      [5, 0, 2],
    ]);
  });

  test('follows mirrors, shifts and moves', async () => {
    expect(await framesOf('rB5-oy2A5-x+10A5', 4)).toEqual([
      [0, 0, 5],
      [6, 2, 5],
      [16, 0, 5],
    ]);
  });
});
