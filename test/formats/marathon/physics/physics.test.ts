import { describe, expect, test } from 'vitest';
import { be16, bytes, patched, zeros } from '../../../support/bytes.js';
import { corpusFile, describeWith } from '../../../support/needs.js';
import { codesAfterEdit, decoded, findings } from '../../../support/trees.js';
import { wad } from '../files/fixtures.js';
import { singleLevel } from '../maps/fixtures.js';
import { block, effect, marathon1Effect, marathon1Physics, physicsChunks, physicsFile } from './fixtures.js';

const FILES = { Rules: physicsFile() };
const OLD_FILES = { Physics: marathon1Physics() };
const chunk = async (tag) => (await decoded(FILES)).json(`Rules/${tag}.json`);
const DAMAGE = { flags: ['alien'], base: 250, random: 50, scale: 1.5 };

const refusal = async (files, path, change) =>
  (await (await decoded(files)).editJson(path, change).encodeDiagnostics())[0];

describe('Marathon 2 and later', () => {
  test('a monster', async () => {
    const { monsters } = await chunk('MNpx');
    expect(Object.keys(monsters)).toEqual(['player', 'minorTick']);
    expect(monsters.minorTick).toMatchObject({
      shapes: { collection: 12, colourTable: 1 },
      vitality: 40,
      immunities: ['flame'],
      weaknesses: ['explosion', 'fists'],
      flags: ['flies', 'alien'],
      class: ['fighter'],
      friends: ['fighter', 'trooper'],
      enemies: ['player', 'civilian'],
      soundPitch: 1.25,
      activationSound: 52,
      friendlyFireSound: 57,
      carriedItem: 'magnumMagazine',
      radius: 0.25,
      height: 0.75,
      minimumLedgeDelta: -2,
      externalVelocityScale: 0.5,
      impactEffect: 'rocketContrail',
      meleeImpactEffect: null,
      contrailEffect: 'rocketExplosion',
      halfVisualArc: 90,
      visualRange: 30,
      intelligence: 'high',
      shrapnelRadius: null,
      shrapnelDamage: { damageType: 'explosion', ...DAMAGE },
      sequences: { hit: 4, moving: 0, teleportIn: 12, teleportOut: 13 },
      attackFrequency: 90,
      meleeAttack: { projectile: null },
      rangedAttack: { projectile: 'grenade', repetitions: 2, error: 45, range: 2, sequence: 7, dy: -0.25, dz: 0.5 },
    });
  });

  test('an effect', async () => {
    expect((await chunk('FXpx')).effects.rocketExplosion).toEqual({
      shapes: { collection: 4 },
      sequence: 1,
      soundPitch: 1,
      flags: ['endsWhenAnimationLoops', 'mediaEffect'],
      delay: 30,
      delaySound: null,
    });
  });

  test('a projectile', async () => {
    expect((await chunk('PRpx')).projectiles.rocket).toMatchObject({
      shapes: null,
      detonationEffect: 'rocketExplosion',
      mediaDetonationEffect: 'rocketContrail',
      maximumContrails: null,
      mediaProjectile: 'grenade',
      areaOfEffect: 1.5,
      damage: { damageType: 'projectile', ...DAMAGE },
      flags: ['guided', 'gravity', 'passesThroughObjects'],
      speed: 0.25,
      maximumRange: null,
      soundPitch: 2,
      flybySound: 46,
    });
  });

  test("the player's movement", async () => {
    expect((await chunk('PXpx')).player.running).toMatchObject({
      maximumForwardSpeed: 1,
      gravity: 7,
      recentringVelocity: 9.84375,
      stepDelta: 19,
      splashHeight: 25,
      halfCameraSeparation: 26,
    });
  });

  test('a weapon', async () => {
    expect((await chunk('WPpx')).weapons.fist).toMatchObject({
      item: 'magnum',
      powerupItem: null,
      class: 'twoFisted',
      flags: ['automatic', 'firesOutOfPhase'],
      firingLightIntensity: 0.75,
      horizontalAmplitude: 6,
      sequences: { idle: 0, firing: 1, reloading: 2, charging: 3, charged: 4 },
      readyTicks: 10,
      powerupTicks: 14,
      primary: { roundsPerMagazine: 8, ammunitionItem: 'magnumMagazine', projectile: 'grenade', burstCount: 3 },
      secondary: { projectile: 'droppedBall' },
    });
  });

  test('an edit changes its own bytes and no others', async () => {
    const tree = await decoded(FILES);
    tree.editJson('Rules/MNpx.json', ({ monsters }) => Object.assign(monsters.minorTick, { height: 2 }));
    const [[tag, body], ...others] = physicsChunks();
    const expected = wad([[[tag, patched(body, 156 + 54, be16(2048))], ...others]], { dataVersion: 0 });
    expect((await tree.encode()).Rules).toEqual(expected);
  });

  test('records go by their names, whatever the order of the keys', async () => {
    const tree = await decoded(FILES);
    tree.editJson('Rules/FXpx.json', (model) => {
      const { rocketExplosion, rocketContrail } = model.effects;
      model.effects = { rocketContrail: { ...rocketContrail, delay: 5 }, rocketExplosion };
    });
    const { effects } = (await tree.rebuilt()).json('Rules/FXpx.json');
    expect([effects.rocketExplosion.delay, effects.rocketContrail.delay]).toEqual([30, 5]);
  });

  test('a level may hold physics', async () => {
    const tree = await decoded({ Map: singleLevel({ extra: physicsChunks() }) });
    expect(tree.json('Map/level-00/MNpx.json').monsters.player.vitality).toBe(40);
  });

  test.each([
    ['a gap', ({ effects }) => delete effects.rocketExplosion, /"rocketExplosion" is missing/],
    [
      'a misspelt slot',
      ({ effects }) => Object.assign(effects, { grenadeExplosoin: effects.rocketContrail }),
      /did you mean "grenadeExplosion"/,
    ],
    ['a number too big', ({ effects }) => Object.assign(effects.rocketContrail, { delay: 40000 }), /32767/],
  ])('%s is refused', async (_, change, message) => {
    expect(await refusal(FILES, 'Rules/FXpx.json', change)).toMatchObject({
      severity: 'error',
      file: 'Rules/FXpx.json',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ['part of a record', bytes(effect, 0), 'damaged'],
    ['more records than an index can name', zeros(14 * 32769), 'unsupported'],
  ])('a table with %s is kept as it is', async (_, body, code) => {
    const files = { Rules: wad([[['FXpx', body]]]) };
    const tree = await decoded(files);
    expect(tree.codes).toEqual([code]);
    expect((await tree.encode()).Rules.equals(files.Rules)).toBe(true);
  });
});

describe('Marathon 1', () => {
  test('its five tables', async () => {
    const model = (await decoded(OLD_FILES)).json('Physics.json');
    expect(model.blocks[1]).toEqual({ table: 'effects', junk: '00001234' });
    expect(model.monsters.player).toMatchObject({
      class: ['hunter'],
      activationSound: 7000,
      height: 0.75,
      halfVisualArc: 90,
      attackFrequency: 90,
      rangedAttack: { projectile: 'grenade', dz: 0.5 },
    });
    expect(model.effects.rocketContrail.flags).toEqual(['endsWhenTransferAnimationLoops']);
    expect(model.projectiles.grenade).toMatchObject({ maximumContrails: 5, damage: DAMAGE, flybySound: 4000 });
    expect(model.player.running).toMatchObject({ cameraHeight: 24, halfCameraSeparation: 25 });
    expect(model.weapons.fist).toMatchObject({
      flags: ['automatic', 'disappearsAfterUse'],
      magazine: { primary: { ammunitionItem: 'magnumMagazine', rounds: 8 }, secondary: { ammunitionItem: null } },
      ticksPerRound: { primary: 21, secondary: 22 },
      readyTicks: 24,
      recoil: { primary: 0.5, secondary: 1 },
      chargingSound: 36,
      projectile: { primary: 'grenade', secondary: null },
      muzzle: { primary: { dx: 0.25, dz: 0.5 }, secondary: { dx: 0.75, dz: 1 } },
      burstCount: { primary: 3, secondary: 4 },
    });
  });

  const first = block('effe', marathon1Effect);

  test.each([
    ['an unknown block', block('what', marathon1Effect), 18, /"what"/],
    ['a repeated block', first, 18, /two "effe" blocks/],
    ['records of another size', block('proj', marathon1Effect), 28, /take 6 bytes, not 36/],
    ['a count past the end', patched(block('proj', zeros(36)), 8, be16(65535)), 30, /./],
  ])('%s is an error at its offset', async (_, second, offset, message) => {
    expect((await decoded({ Physics: bytes(first, second) })).manifest.diagnostics).toMatchObject([
      { severity: 'error', offset, message: expect.stringMatching(message) },
    ]);
  });

  test('the blocks decide the order of the tables', async () => {
    const tree = (await decoded(OLD_FILES)).editJson('Physics.json', ({ blocks }) => blocks.reverse());
    expect((await tree.encode()).Physics.toString('latin1', 0, 4)).toBe('weap');
  });

  test('a table that the blocks do not list is refused', async () => {
    expect((await refusal(OLD_FILES, 'Physics.json', ({ blocks }) => blocks.pop())).message).toMatch(/"weapons"/);
  });
});

describe('check', () => {
  test("good physics have no findings, the ball's projectile 1000 included", async () => {
    expect(await findings({ ...FILES, ...OLD_FILES })).toEqual([]);
  });

  const set = (find, fields) => (model) => Object.assign(find(model), fields);
  const rocket = ({ projectiles }) => projectiles.rocket;

  test.each([
    ['index', 'MNpx', set(({ monsters }) => monsters.player, { carriedItem: 36 })],
    ['index', 'MNpx', set(({ monsters }) => monsters.player.meleeAttack, { projectile: 1000 })],
    ['index', 'PRpx', set(rocket, { detonationEffect: -2 })],
    ['index', 'WPpx', set(({ weapons }) => weapons.fist.primary, { projectile: 39 })],
    ['built-in', 'PRpx', set(rocket, { mediaProjectile: 'pistolBullet' })],
    ['damage-type', 'PRpx', set((model) => rocket(model).damage, { damageType: 24 })],
    ['too-many', 'PXpx', ({ player }) => Object.assign(player, { type2: player.running })],
  ])('physics-%s in %s', async (code, tag, change) => {
    expect(await codesAfterEdit(FILES, `Rules/${tag}.json`, change)).toEqual([`marathon/physics-${code}`]);
  });

  test('a field of Marathon 1 that has a value for each trigger is checked in both', async () => {
    const change = set(({ weapons }) => weapons.fist.projectile, { secondary: 99 });
    expect(await codesAfterEdit(OLD_FILES, 'Physics.json', change)).toEqual(['marathon/physics-index']);
  });
});

describeWith('corpus', "Bungie's physics", () => {
  test('have the known values', async () => {
    const tree = await decoded({ Standard: corpusFile('marathon/m2/Standard.phyA') });
    expect(tree.json('Standard/MNpx.json').monsters.minorFighter).toMatchObject({
      vitality: 40,
      radius: 0.199,
      height: 0.8,
    });
    expect(tree.json('Standard/PRpx.json').projectiles.rocket).toMatchObject({
      areaOfEffect: 1.5,
      damage: { base: 250 },
    });
    expect(tree.json('Standard/WPpx.json').weapons.pistol.primary.roundsPerMagazine).toBe(8);
  });

  test.each(['m1/Physics.phys', 'm2/Standard.phyA', 'wrappers/Standard-macbinary3.bin'])(
    '%s has no findings',
    async (path) => {
      expect(await findings({ Physics: corpusFile(`marathon/${path}`) })).toEqual([]);
    },
  );
});
