// What a dry run starts from.
import {
  boolean,
  described,
  dictionaryOf,
  exactly,
  integer,
  listOf,
  nullable,
  number,
  object,
  oneOf,
  optional,
  type Problem,
  problemsIn,
  type Shape,
  type Value,
} from '../../../../binary/index.js';
import { DAMAGE_TYPES, ITEMS, MONSTER_ACTIONS, MONSTER_CLASSES, MONSTER_MODES, MONSTERS } from '../mnemonic-names.js';
import { EVENTS } from '../program.js';

export const DEFAULT_TICKS = 300;
export const DEFAULT_STEPS = 100_000;
export const MOST_STEPS = 1_000_000;
export const MOST_MONSTERS = 512;
const MOST_TICKS = 108_000;
const MOST_EVENTS = 10_000;

const maybe = <T>(description: string, shape: Shape<T>) => optional(described(description, shape));

/** An object in which any of these keys may stand. */
const keyedBy = <T>(keys: readonly string[], value: Shape<T>) =>
  object(Object.fromEntries(keys.map((key) => [key, optional(value)]))) as Shape<Record<string, T>>;

const short = integer(-32768, 32767);
const index = integer(0, 32767);

export const monster = object({
  type: oneOf(...MONSTERS),
  polygon: index,
  vitality: maybe('100 if left out. At 0 or below it is dead.', short),
  active: maybe('Whether it is awake.', boolean()),
  action: optional(oneOf(...MONSTER_ACTIONS)),
  mode: optional(oneOf(...MONSTER_MODES)),
});

export const monsterType = object({
  immunities: optional(listOf(oneOf(...DAMAGE_TYPES))),
  weaknesses: optional(listOf(oneOf(...DAMAGE_TYPES))),
  friends: optional(listOf(oneOf(...MONSTER_CLASSES))),
  enemies: optional(listOf(oneOf(...MONSTER_CLASSES))),
  item: maybe('What it drops when it dies.', nullable(oneOf(...ITEMS))),
});

export const platform = object({
  active: optional(boolean()),
  playerControl: optional(boolean()),
  monsterControl: optional(boolean()),
  speed: optional(short),
});

export const fog = object({
  present: optional(boolean()),
  depth: optional(number()),
  colour: maybe('Red, green and blue, from 0 to 1.', exactly(3, number(0, 1))),
});

/** What can be stated at the start, and again by an event. */
const conditions = object({
  life: maybe("The player's energy; 150 is one full bar, and the start.", short),
  oxygen: maybe('10800 is full, and the start.', short),
  polygon: maybe('Where the player stands.', index),
  tags: maybe('Which tags are on, by number. All others are off.', dictionaryOf(boolean())),
  lights: maybe('Which lights are on, by number.', dictionaryOf(boolean())),
});

const event = object({
  tick: described('When it happens, counted from 1.', integer(1, MOST_TICKS)),
  fire: maybe('The procedure to start. A switch is also flipped, and an item added.', oneOf(...EVENTS)),
  value: maybe('What Get_My_Value gives: the tag, light, polygon, terminal or item.', short),
  ...conditions.fields,
});

export const world = object({
  ticks: maybe(`How long to run, at 30 ticks a second; ${DEFAULT_TICKS} if left out.`, integer(0, MOST_TICKS)),
  ...conditions.fields,
  items: maybe('Counts by mnemonic. If left out: a fist, a magnum and 3 magazines.', keyedBy(ITEMS, index)),
  weapon: maybe('The weapon in hand.', oneOf(...ITEMS)),
  monsters: maybe("A monster's index is its place here.", listOf(monster, { maxItems: MOST_MONSTERS })),
  monsterTypes: maybe('The physics that scripts can read and change.', keyedBy(MONSTERS, monsterType)),
  platforms: maybe('By the number of their polygon.', dictionaryOf(platform)),
  fog: optional(fog),
  underFog: maybe('The fog below liquids.', fog),
  events: optional(listOf(event, { maxItems: MOST_EVENTS })),
  restored: maybe('The level is entered from a saved game, so "init" does not run.', boolean()),
  seed: maybe('For Get_Random.', integer(0, 2 ** 32 - 1)),
  maxSteps: maybe(`The instructions that one tick may take; ${DEFAULT_STEPS} if left out.`, integer(1, MOST_STEPS)),
  trace: maybe('"steps" lists every instruction, and not only those with an effect.', oneOf('effects', 'steps')),
});

export type World = Value<typeof world>;
export type Conditions = Value<typeof conditions>;
export type WorldEvent = Value<typeof event>;

export function problemsInWorld(value: unknown): Problem[] {
  const problems = problemsIn(world.schema, value);
  if (problems.length > 0) return problems;
  const given = value as World;
  const events = (given.events ?? []).map((event, at) => ({ holder: event, path: ['events', at] }));
  return [{ holder: given, path: [] }, ...events].flatMap(({ holder, path }) =>
    (['tags', 'lights', 'platforms'] as const).flatMap((field) =>
      Object.keys((holder as World)[field] ?? {})
        .filter((key) => !/^(0|-?[1-9]\d{0,4})$/.test(key))
        .map((key) => ({ path: [...path, field, key], message: 'expected a whole number as the key' })),
    ),
  );
}
