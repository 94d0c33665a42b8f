// How a game was set up. Films and saved games both record it.
import { i16, i32, u16 } from '../../../binary/big-endian.js';
import { array, described, flags, named, orNull, record, type Value } from '../../../binary/index.js';

export const gameSettings = record(
  {
    timeRemaining: described('In ticks; null for no limit.', orNull(i32, i32.max)),
    type: named(i16, [
      'soloOrEveryManForHimself',
      'cooperative',
      'captureTheFlag',
      'kingOfTheHill',
      'killTheManWithTheBall',
      'defence',
      'rugby',
      'tag',
      'custom',
    ]),
    options: flags(u16, {
      multiplayer: 0x1,
      ammunitionReturns: 0x2,
      weaponsReturn: 0x4,
      specialsReturn: 0x8,
      monstersReturn: 0x10,
      noMotionSensor: 0x20,
      omniscientMap: 0x40,
      itemsLostOnDeath: 0x80,
      liveStatistics: 0x100,
      killLimit: 0x200,
      uniqueTeams: 0x400,
      dyingPenalised: 0x800,
      suicidePenalised: 0x1000,
      mapShowsItems: 0x2000,
      mapShowsMonsters: 0x4000,
      mapShowsProjectiles: 0x8000,
    }),
    killLimit: i16,
    randomSeed: u16,
    difficulty: named(i16, ['kindergarten', 'easy', 'normal', 'majorDamage', 'totalCarnage']),
    parameters: described('Their meaning depends on the type.', array(i16, 2)),
  },
  18,
);

export type GameSettings = Value<typeof gameSettings>;
