import { describe, expect, test } from 'vitest';
import { bytes, le16, padded } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { pictureFile, pixelAt, setPixel, slotArchive } from '../common/fixtures.js';
import {
  backdropFile,
  demoFile,
  fontFile,
  maskedTilesFile,
  silhouettesFile,
  smallTilesFile,
  solidTilesFile,
  textFile,
} from './fixtures.js';

const inArchive = (members) => decoded({ 'VOLUME2A.MS2': slotArchive(members) });

describe('graphics', () => {
  test.each([
    ['masked-tiles', maskedTilesFile(), [320, 192], [16, 16, 5], [20, 16, 'clear']],
    ['solid-tiles', solidTilesFile(), [320, 192], [20, 16, 6], [0, 0, 1]],
    ['backdrop', backdropFile(), [256, 160], [255, 159, 13], [239, 159, 9]],
    ['small-tiles', smallTilesFile(), [320, 24], [12, 8, 9], [8, 8, 'clear']],
    ['silhouettes', silhouettesFile(), [320, 224], [31, 16, 1], [30, 16, 0]],
    ['picture', pictureFile(), [320, 200], [0, 0, 2], [319, 199, 12]],
  ])('a member of any name is known as %s by its size', async (format, file, size, ...pixels) => {
    const tree = await inArchive({ 'OTHER.DR2': file });
    const picture = tree.picture('VOLUME2A.MS2/OTHER.DR2.png');
    expect(tree.assets(`stryker/${format}`)).toHaveLength(1);
    expect([picture.width, picture.height]).toEqual(size);
    expect(pixels.map(([x, y]) => [x, y, pixelAt(picture, x, y)])).toEqual(pixels);
  });

  test('a painted pixel changes its bits alone, and colours under the mask stay', async () => {
    const tree = await decoded({ 'ACTORS.DR1': maskedTilesFile() });
    const file = (await tree.editPicture('ACTORS.DR1.png', setPixel(23, 0, 2)).encode())['ACTORS.DR1'];
    expect(file.equals(maskedTilesFile().fill(Buffer.of(0xf1, 0xfe, 0x01), 160, 163))).toBe(true);
  });

  test('a bare PNG becomes the kind of member that its name says', async () => {
    const tree = await inArchive({ 'TZONE1.DR2': solidTilesFile() });
    tree.set('mine.png', tree.bytes('VOLUME2A.MS2/TZONE1.DR2.png'));
    tree.editJson('VOLUME2A.MS2.json', ({ members }) => members.push({ name: 'TZONEA.DR2', file: 'mine.png' }));
    const wanted = slotArchive({ 'TZONE1.DR2': solidTilesFile(), 'TZONEA.DR2': solidTilesFile() });
    expect((await tree.encode())['VOLUME2A.MS2'].equals(wanted)).toBe(true);
  });

  test('the fonts are two sheets, whose spare places cannot be painted', async () => {
    const tree = await decoded({ 'FONTDR.DR1': fontFile() });
    const [small, large] = ['small', 'large'].map((size) => tree.picture(`FONTDR.DR1.${size}.png`));
    expect([pixelAt(small, 8, 0), pixelAt(small, 9, 0), pixelAt(large, 13 * 16, 5 * 16)]).toEqual([1, 0, 1]);
    expect(await tree.editPicture('FONTDR.DR1.large.png', setPixel(239, 95, 1)).encodeDiagnostics()).toMatchObject([
      { file: 'FONTDR.DR1.large.png', message: expect.stringContaining('(239, 95)') },
    ]);
  });
});

describe('text', () => {
  const TEXT = 'STORYA.MS1.txt';
  const treeOf = () => decoded({ 'STORYA.MS1': textFile() });

  test('has an empty line between pages, and keeps odd spacing', async () => {
    expect((await treeOf()).text(TEXT)).toBe('0 .Heading@\n2. @\n\n15 . Second page @\n');
  });

  test.each([
    ['plainly', '4 .One@\n\n4 .Two@\n4 .Three@\n'],
    ['with a BOM and CRLF', '\ufeff4 .One@\r\n\r\n\r\n4 .Two@\r\n4 .Three@'],
    ['as UTF-16', Buffer.from('\ufeff4 .One@\n\n4 .Two@\n4 .Three@\n', 'utf16le')],
    ["in the game's own form", '1\n4 .One@\n9\n4 .Two@\n4 .Three@\n'],
  ])('saved %s gets its counts', async (_, content) => {
    const files = await (await treeOf()).set(TEXT, content).encode();
    expect(files['STORYA.MS1']).toEqual(bytes('1\r\n4 .One@\r\n2\r\n4 .Two@\r\n4 .Three@\r\n'));
  });

  test.each(['4 .No end', '4 .Five €@'])('the line "%s" is refused with its number', async (line) => {
    const diagnostics = await (await treeOf()).set(TEXT, `4 .One@\n\n${line}\n`).encodeDiagnostics();
    expect(diagnostics).toMatchObject([{ severity: 'error', file: TEXT, line: 3 }]);
  });
});

describe('a demo', () => {
  const treeOf = () => decoded({ 'DEMO1.DR2': demoFile() });

  test('is steps up to its end mark', async () => {
    expect((await treeOf()).json('DEMO1.DR2.json')).toMatchObject({
      level: 13,
      steps: [
        { keys: ['up', 'fire'], furtherFrames: 4 },
        { keys: ['right'], furtherFrames: 0 },
        { keys: ['end'], furtherFrames: 0 },
      ],
      staleTail: '02000900',
    });
  });

  test('may grow over what earlier recordings left, and no further', async () => {
    const withSteps = async (count) =>
      (await treeOf()).editJson('DEMO1.DR2.json', (demo) => {
        demo.steps = Array(count).fill({ keys: ['left'], furtherFrames: 1 });
      });
    const full = (await (await withSteps(500)).encode())['DEMO1.DR2'];
    expect(full).toEqual(padded(2001, 13, Array(500).fill(le16(4, 1))));
    expect(await (await withSteps(501)).encodeDiagnostics()).toMatchObject([{ severity: 'error', path: 'steps' }]);
  });
});
