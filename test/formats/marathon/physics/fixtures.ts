// Physics records, spelt out field by field. Distances are in 1024ths of a world unit.
import { be16, be32, bytes } from '../../../support/bytes.js';
import { wad } from '../files/fixtures.js';

const ONE = 0x10000;

/** Type, flags, base, random, scale. */
const damage = (type) => [be16(type, 1, 250, 50), be32(ONE * 1.5)];

/** Projectile, repetitions, error, range, sequence, dx, dy, dz. */
const attack = (projectile) => be16(projectile, 2, 64, 2048, 7, 128, -256, 512);

/** Collection 12 in colour table 1, vitality, immunities, weaknesses, flags, class, friends, enemies. */
const nature = [be16(44, 40), be32(0x10, 0x801, 0x6, 0x20, 0x60, 0x3)];

/** Flaming sound, random sound and its mask, item, radius, height, hover height, ledges, velocity scale, two effects. */
const body = [be16(53, 55, 15, 2, 256, 768, 0, -2048, 1024), be32(ONE / 2), be16(1, -1)];

/** Arcs, ranges, intelligence, speed, gravity, terminal velocity, door mask, shrapnel radius and damage. */
const senses = [be16(128, 64, 30720, 1024, 8, 32, 8, 64, 31, -1), damage(0)];

const sequences = be16(4, 1, 3, 6, 5, 2, 0);
const attacks = [be16(90), attack(-1), attack(1)];

export const monster = bytes(
  nature,
  be32(ONE * 1.25),
  be16(52, 53, 54, 55, 56, 57),
  body,
  be16(0),
  senses,
  sequences,
  be16(12, 13),
  attacks,
);

export const effect = bytes(be16(4, 1), be32(ONE), be16(0x11, 30, -1));

export const projectile = bytes(
  be16(-1, 3, 0, 1, -1, 2, -1, 1, 128, 1536),
  damage(2),
  be32(0x400011),
  be16(256, -1),
  be32(ONE * 2),
  be16(46, -1),
);

/** The values are 1, 2, 3 and so on. */
const counting = (count) => be32(...Array.from({ length: count }, (_, at) => (at + 1) * ONE));

const trigger = (fires) => be16(8, 2, 5, 10, 0, 16, 35, 23, -1, 135, 36, -1, fires, 64, -32, 64, 1, 3);

/** Light intensity and decay, placement, collection, sequences. */
const appearance = [be32(ONE * 0.75), be16(4), counting(6), be16(1, 0, 1, 2, -1, 3, 4)];

export const weapon = bytes(be16(1, -1, 3, 0x81), appearance, be16(10, 11, 12, 13, 14), trigger(1), trigger(1000));

export const physicsChunks = () => [
  ['MNpx', bytes(monster, monster)],
  ['FXpx', bytes(effect, effect)],
  ['PRpx', bytes(projectile, projectile)],
  ['PXpx', bytes(counting(26), counting(26))],
  ['WPpx', weapon],
];

export const physicsFile = () => wad([physicsChunks()], { dataVersion: 0 });

export const block = (tag, ...records) => bytes(tag, be32(0x1234), be16(records.length, records[0].length), records);

export const marathon1Effect = be16(4, 1, 2);

const marathon1Projectile = bytes(be16(4, 3, 0, -1, 2, 5, 128, 1536), damage(2), be16(0x11, 256, -1, 4000));

const marathon1Weapon = bytes(
  be16(1, 1, 5, 2, 8, -1, 0),
  appearance,
  be16(21, 22, 23, 24, 25, 26, 27, 28, 512, 1024, 31, 32, 33, 34, 35, 36, 37, 38, 2048, 3072),
  be16(1, -1, 64, 128, 256, 512, 768, 1024, 3, 4, 0),
);

export const marathon1Physics = () =>
  bytes(
    block('mons', bytes(nature, be16(7000, 7010), body, senses, sequences, attacks)),
    block('effe', marathon1Effect, marathon1Effect),
    block('proj', marathon1Projectile, marathon1Projectile),
    block('phys', counting(25), counting(25), counting(25)),
    block('weap', marathon1Weapon),
  );
