import { describe, expect, test } from 'vitest';
import { ACTOR_NAMES } from '../../../src/formats/duke2/actor-names.js';
import { bytes, hex, le16, patched, seededRandom, zeros } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { archiveFile, EXIT, levelFile, levelFiles, START, solidTile, tileSetFile } from './fixtures.js';

const alone = (options) => decoded({ 'L1.MNI': levelFile(options) }, { previews: false });
const modelOf = async (options) => (await alone(options)).json('L1.MNI.json');
const fromModelAlone = async (tree) => (await tree.withoutSource().encode())['L1.MNI'];

function colourAt(picture, x, y) {
  const index = picture.pixels[y * picture.width + x];
  return picture.palette[index * 4 + 3] === 0 ? 'clear' : index;
}

describe('the model', () => {
  test('has the header, the actors by name and both layers', async () => {
    const level = await modelOf({ second: 12 });
    expect(level).toMatchObject({
      tileSet: 'czone1.mni',
      backdrop: 'drop1.mni',
      music: 'song.imf',
      flags: ['scrollsSideways', 'earthquake'],
      secondBackdrop: 12,
      width: 32,
      actors: [
        { type: 'dukeFacingRight', x: 2, y: 5 },
        { type: 'nextOnHardOnly', x: 9, y: 5 },
        { type: 'hoverRobot', x: 10, y: 5 },
        { type: 'exit', x: 31, y: 5 },
      ],
    });
    expect(level.background).toHaveLength(1023);
    expect(level.background[0].slice(0, 6)).toEqual([0, 5, 0, 7, 999, 0]);
    expect(level.foreground[0].slice(0, 6)).toEqual([0, 0, 1002, 1001, 1098, 0]);
    expect(Object.keys(level)).not.toEqual(expect.arrayContaining(['oddCells']));
  });

  test('names actors up to the last', () => {
    expect([29, 82, 139, 200, 299].map((type) => ACTOR_NAMES[type])).toEqual([
      'menuFont',
      'nextFromMedium',
      'exit',
      'episode1Boss',
      'alienSoldier',
    ]);
    expect(ACTOR_NAMES).toHaveLength(302);
  });

  test.each([
    ['the usual layout', {}],
    ['no names at the end', { tail: '' }],
    ['names padded with zeros', { names: 'czone1.mni\0x\0DROP1.MNI\0\0\0\0song.imf\0\0\0\0\0' }],
    ['cells after the last row', { cells: bytes(le16(0, 0, 0, 0, 0x8001), zeros(65486), le16(16, 8040)) }],
    ['cells that no editor should write', { cells: le16(43, 8001, 0x8400, 0x83ff, 0x8001, 32000) }],
  ])('alone gives back a level with %s', async (_, options) => {
    expect((await fromModelAlone(await alone(options))).equals(levelFile(options))).toBe(true);
  });

  test('is the same for a level whose extra bits another editor packed', async () => {
    const options = { packed: hex('01 ff 01 03') };
    const tree = await alone({ ...options, cells: le16(0, 40, 8080, 8, 0x8be7) });
    expect(tree.json('L1.MNI.json').foreground[0].slice(0, 5)).toEqual([0, 0, 1002, 0, 1098]);
    expect(tree.codes).toEqual(['missing-sibling']);
  });

  test('is told by content under another name', async () => {
    expect((await decoded({ 'mine.lvl': levelFile() }, { previews: false })).manifest.inputs[0].format).toBe(
      'duke2/level',
    );
  });

  test('is refused for a width of 0', async () => {
    expect((await alone({ width: 0 })).manifest.diagnostics).toMatchObject([{ code: 'damaged', offset: 71 }]);
  });
});

describe('an edit', () => {
  const edited = async (change, options) => (await alone(options)).editJson('L1.MNI.json', change);

  test('of a foreground tile is written to the word and the extra bits', async () => {
    const file = await fromModelAlone(await edited((level) => level.foreground[0].splice(1, 1, 1070)));
    expect(file.readUInt16LE(75)).toBe(0x8000 | (6 << 10) | 5);
    expect(file.subarray(65575, 65578)).toEqual(hex('fe 08 03'));
  });

  test('of the actors moves the grid', async () => {
    const tree = await edited((level) => level.actors.splice(1, 2, { type: 'key', x: 3, y: 4 }));
    expect((await fromModelAlone(tree)).equals(levelFile({ actors: [START, [121, 3, 4], EXIT] }))).toBe(true);
  });

  test('of an odd cell replaces it', async () => {
    const tree = await edited((level) => level.background[0].splice(0, 1, 6), { cells: le16(43, 43) });
    expect((await fromModelAlone(tree)).subarray(73, 77)).toEqual(le16(48, 43));
  });

  test('of any cells arrives', async () => {
    const random = seededRandom(2);
    const tree = await edited((level) => {
      for (let at = 0; at < 20_000; at += at < 3000 ? 1 : 1 + random(600)) {
        level.background[at >> 5][at & 31] = 1 + random(999);
        level.foreground[at >> 5][at & 31] = 1000 + random(128);
      }
    });
    const rebuilt = await tree.rebuilt({ previews: false });
    expect(rebuilt.json('L1.MNI.json')).toEqual(tree.json('L1.MNI.json'));
    expect(rebuilt.codes).toEqual(['missing-sibling']);
  });

  test.each([
    ['only 1000 to 1127, not 1128', 'foreground[0][1]', (level) => level.foreground[0].splice(1, 1, 1128)],
    ['holds tiles 1000 to 1159, not 7', 'foreground[2][0]', (level) => level.foreground[2].splice(0, 1, 7)],
    ['holds tiles 1 to 999, not 1000', 'background[2][0]', (level) => level.background[2].splice(0, 1, 1000)],
    ['the row has 31 cells; the width is 32', 'background[4]', (level) => level.background[4].pop()],
    ['a level 64 wide has 511', 'background', (level) => Object.assign(level, { width: 64 })],
    ['the limit is 12', 'music', (level) => Object.assign(level, { music: 'longername.imf' })],
  ])('is refused: %s', async (message, field, change) => {
    const [error, ...others] = await (await edited(change)).encodeDiagnostics();
    expect(error.message).toContain(message);
    expect(JSON.stringify(error)).toContain(field);
    expect(others).toEqual([]);
  });
});

describe('the pictures', () => {
  test('show both tiles of a cell, and nothing where there is none', async () => {
    const picture = (await decoded(levelFiles())).picture('L1.MNI.png');
    expect([picture.width, picture.height]).toEqual([256, 8184]);
    const halves = [0, 8, 16, 20, 24, 28, 36].map((x) => colourAt(picture, x, 0));
    expect(halves).toEqual(['clear', 5, 'clear', 3, 7, 2, 3]);
  });

  test('show the backdrop, actors by their hot spots, and tiles in front of them', async () => {
    const tree = await decoded(levelFiles({ cells: bytes(zeros(2 * (5 * 32 + 1)), le16(24, 32)) }));
    const picture = tree.picture('L1.MNI.actors.png');
    const colours = [
      [0, 0],
      [8, 0],
      [0, 200],
      [12, 32],
      [20, 32],
      [12, 40],
      [20, 40],
    ].map(([x, y]) => colourAt(picture, x, y));
    expect(colours).toEqual([4, 9, 4, 12, 13, 3, 15]);
    expect(tree.json('L1.MNI.actors.markers.json').markers).toMatchObject([
      { x: 8, y: 32, width: 16, height: 16, label: 'dukeFacingRight at (2, 5)' },
      { label: 'nextOnHardOnly at (9, 5)' },
      { label: 'hoverRobot at (10, 5), hard only' },
      { x: 248, y: 40, width: 8, height: 8 },
    ]);
  });

  test('take a loose tile set in place of the member of its name', async () => {
    const loose = patched(tileSetFile(), 3600 + 5 * 32, solidTile(11));
    const tree = await decoded({ 'NUKEM2.CMP': archiveFile(levelFiles()), 'czone1.mni': loose });
    expect(colourAt(tree.picture('NUKEM2.CMP/L1.MNI.png'), 8, 0)).toBe(11);
    expect(colourAt(tree.picture('NUKEM2.CMP/CZONE1.MNI.png'), 40, 0)).toBe(5);
  });

  test('are drawn for a level alone, with a warning that names what it lacks', async () => {
    const tree = await decoded({ 'L1.MNI': levelFile() });
    expect(tree.manifest.diagnostics[0].message).toMatch(/czone1\.mni.*drop1\.mni.*ACTORS\.MNI/);
    expect([0, 8].map((x) => colourAt(tree.picture('L1.MNI.png'), x, 0))).toEqual(['clear', 2]);
  });
});
