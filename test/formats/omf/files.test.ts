import { describe, expect, test } from 'vitest';
import { encodeWav } from '../../../src/media/index.js';
import { bytes, hex, le16, le32 } from '../../support/bytes.js';
import { decoded } from '../../support/trees.js';
import { fighterFile, fontFile, languageFile, sceneFile, soundsFile, tournamentFile } from './fixtures.js';

const modelOf = async (name, file) => (await decoded({ [name]: file })).json(`${name}.json`);

test("a scene's fields", async () => {
  const scene = await modelOf('ARENA0.BK', sceneFile());
  expect(scene).toMatchObject({ sceneKind: 'arena0', sceneGroup: 3, soundTable: expect.arrayContaining([1, 3]) });
  expect(scene.animations[0]).toMatchObject({
    number: 6,
    chainOnHit: 1,
    chainOnMiss: 2,
    repeat: 255,
    probability: 300,
    hazardDamage: 12,
    victimString: 'A1',
    startX: 160,
    startY: 190,
  });
  expect(scene.palettes[0].remaps[18][0]).toBe(18);
});

test("a robot's fields", async () => {
  const robot = await modelOf('FIGHTR2.AF', fighterFile());
  expect(robot).toMatchObject({
    robot: 'thorn',
    endurance: 14,
    health: 230,
    forwardSpeed: 4.5,
    jumpSpeed: -12.5,
    gravity: 1.05,
  });
  expect(robot.moves[1]).toMatchObject({
    position: ['atWall', 'arena0'],
    category: 'medium',
    damage: 17,
    extraStringBy: 'armSpeed',
    input: 'P63',
  });
  expect(robot.moves[1].hitPoints).toMatchObject([{ x: -3, y: 12, sprite: 0 }]);
});

test('a scene or robot is told by its content under any name', async () => {
  const tree = await decoded({
    first: sceneFile(),
    second: fighterFile(),
    third: soundsFile(),
    fourth: tournamentFile(),
  });
  expect(tree.manifest.inputs.map(({ format }) => format)).toEqual(['omf/bk', 'omf/trn', 'omf/af', 'omf/sounds']);
});

describe('SOUNDS.DAT', () => {
  const wav = (rate, length) => encodeWav({ rate, channels: 1, samples: new Uint8Array(length).fill(0x90) });

  test('has a WAV for each sound, unsigned and at its own rate', async () => {
    const tree = await decoded({ 'SOUNDS.DAT': soundsFile() });
    expect(tree.sound('SOUNDS.DAT/001.wav')).toMatchObject({ rate: 8000, samples: hex('80ff0080') });
    expect(tree.sound('SOUNDS.DAT/003.wav').rate).toBe(11111);
  });

  test('takes a sound of another length, and one in an empty slot', async () => {
    const tree = await decoded({ 'SOUNDS.DAT': soundsFile() });
    tree.set('SOUNDS.DAT/001.wav', wav(8000, 1)).set('new.wav', wav(11025, 3));
    tree.editJson('SOUNDS.DAT.json', ({ sounds }) => sounds.splice(1, 1, 'new.wav'));
    expect((await tree.encode())['SOUNDS.DAT']).toEqual(
      bytes(le32(0, 16, 20, 26), le16(1), 131, 0x90, le16(3), 165, hex('909090'), le16(2), 166, hex('7090')),
    );
  });

  test('refuses a sound of over 65,535 samples', async () => {
    const tree = (await decoded({ 'SOUNDS.DAT': soundsFile() })).set('SOUNDS.DAT/001.wav', wav(8000, 65_536));
    expect(await tree.encodeDiagnostics()).toMatchObject([
      { file: 'SOUNDS.DAT/001.wav', message: expect.stringContaining('65535') },
    ]);
  });
});

test('texts are unscrambled from code page 437, and one that it lacks is refused', async () => {
  const tree = await decoded({ 'GERMAN.DAT': languageFile() });
  expect(tree.json('GERMAN.DAT.json').texts.map(({ text }) => text)).toEqual(['Ready\n', '', 'Grün {SIZE 8}']);
  tree.editJson('GERMAN.DAT.json', ({ texts }) => Object.assign(texts[1], { text: '5 €' }));
  expect(await tree.encodeDiagnostics()).toMatchObject([
    { path: 'texts[1].text', message: expect.stringContaining('U+20AC') },
  ]);
});

test("a small glyph's leftmost pixel is bit 5", async () => {
  const { width, height, pixels } = (await decoded({ 'CHARSMAL.DAT': fontFile(6) })).picture('CHARSMAL.DAT.png');
  expect([width, height, ...pixels.subarray(96, 102)]).toEqual([96, 84, 1, 0, 0, 1, 0, 1]);
});

describe('a tournament', () => {
  test('has its pilots unscrambled', async () => {
    const tournament = await modelOf('OPEN.TRN', tournamentFile());
    expect(tournament).toMatchObject({
      endingScene: 'END.BK',
      prizeMultiplier: 1.5,
      entryFee: 1500,
      id: 7,
      portraitFile: 'OPEN.PIC',
    });
    expect(tournament.opponents[0].pilot).toMatchObject({
      name: 'Vela',
      wins: 3,
      robot: 'katana',
      money: -5,
      robotPower: { legPower: 2, armSpeed: 3 },
    });
    expect(tournament.descriptions.slice(0, 2)).toEqual([
      { title: 'Open', description: '' },
      { title: null, description: null },
    ]);
  });

  test('takes another opponent', async () => {
    const tree = (await decoded({ 'OPEN.TRN': tournamentFile() })).editJson('OPEN.TRN.json', ({ opponents }) =>
      opponents.push(opponents[0]),
    );
    const rebuilt = await tree.rebuilt();
    expect([rebuilt.codes, rebuilt.json('OPEN.TRN.json').opponents]).toEqual([
      [],
      tree.json('OPEN.TRN.json').opponents,
    ]);
  });
});
