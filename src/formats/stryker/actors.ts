import { described, listOf, named, object, optional, record, union, type Value } from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { ACTOR_NAMES, MODIFIERS } from './actor-names.js';

export const actorType = named(u16, ACTOR_NAMES);

/** An actor or a modifier, as the file lists them. */
export const actorEntry = record({
  type: actorType,
  x: described('The column: 0 to 15 in the near layer, 16 to 31 in the far one.', u16),
  y: described('The row. Play starts at the bottom, in row 522.', u16),
});

export type ActorEntry = Value<typeof actorEntry>;

export const actor = object({
  ...actorEntry.fields,
  modifiers: optional(
    described(
      'Each takes up a cell. A bare type stands to the right of the entry before it, and so moves with its actor.',
      listOf(union(actorType, actorEntry)),
    ),
  ),
});

export type Actor = Value<typeof actor>;

const MODIFIER_TYPES = new Set([...MODIFIERS].flatMap((number) => [number, actorType.fromNumber(number)]));

export const isModifier = ({ type }: ActorEntry) => MODIFIER_TYPES.has(type);

export function groupModifiers(entries: readonly ActorEntry[]): Actor[] {
  const actors: Actor[] = [];
  for (const [at, entry] of entries.entries()) {
    const owner = actors.at(-1);
    if (owner && isModifier(entry)) {
      const isBeside = entry.y === entries[at - 1].y && entry.x === entries[at - 1].x + 1;
      owner.modifiers ??= [];
      owner.modifiers.push(isBeside ? entry.type : entry);
    } else actors.push({ ...entry });
  }
  return actors;
}

/** The actor and then its modifiers, each with its cell. */
export function entriesOf({ type, x, y, modifiers = [] }: Actor): ActorEntry[] {
  const entries = [{ type, x, y }];
  for (const modifier of modifiers) {
    const before = entries[entries.length - 1];
    entries.push(typeof modifier === 'object' ? modifier : { type: modifier, x: before.x + 1, y: before.y });
  }
  return entries;
}
