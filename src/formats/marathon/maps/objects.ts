import { i16, u16 } from '../../../binary/big-endian.js';
import {
  bits,
  type Codec,
  convert,
  described,
  didYouMean,
  doesNotFit,
  flags,
  named,
  object,
  oneOf,
  optional,
  packed,
  record,
  union,
  type Value,
  within,
} from '../../../binary/index.js';
import { angle, index, worldDistance } from '../numbers.js';
import { point } from './fields.js';
import { OBJECT_GROUPS, SUBTYPES, type SubtypeNames } from './object-names.js';

const objectFlags = flags(bits(12), { invisible: 1, fromCeiling: 2, blind: 4, deaf: 8, floats: 16, networkOnly: 32 });
const activation = named(bits(4), ['player', 'nearestHostile', 'goal', 'random']);

const stored = record(
  {
    group: named(i16, OBJECT_GROUPS),
    subtype: i16,
    facing: i16,
    polygon: index,
    ...point.fields,
    z: described('Above the floor, or from the ceiling with the flag fromCeiling.', worldDistance),
    options: packed(u16, { flags: objectFlags, activation }),
  },
  16,
);

const { group, polygon, x, y, z } = stored.fields;

export const mapObject = object({
  group,
  subtype: described(
    'The monster, scenery, item, team, goal or sound.',
    union(oneOf(...Object.values(SUBTYPES).flatMap((names) => names ?? [])), i16),
  ),
  facing: optional(angle),
  volume: optional(described('Of a sound source, in place of facing. Below 0 it follows a light.', i16)),
  polygon,
  x,
  y,
  z,
  flags: optional(described('On a sound source, "invisible" means that it sits on a platform.', objectFlags)),
  activation: optional(described('Whom a monster seeks when it wakes; the player if left out.', activation)),
});

export type MapObject = Value<typeof mapObject>;

export function subtypeNumber(names: SubtypeNames, group: MapObject['group'], subtype: string | number): number {
  if (typeof subtype === 'number') return subtype;
  const known = names[group] ?? [];
  if (known.includes(subtype)) return known.indexOf(subtype);
  const hint = known.length > 0 ? didYouMean(subtype, known) : '; give a number';
  throw doesNotFit(`${JSON.stringify(subtype)} names no ${group} of this level's game${hint}`);
}

export const objectOf = (names: SubtypeNames): Codec<MapObject> =>
  convert(
    stored,
    mapObject,
    ({ group, subtype, facing, polygon, x, y, z, options }): MapObject => ({
      group,
      subtype: names[group]?.[subtype] ?? subtype,
      facing: group === 'soundSource' ? undefined : angle.fromNumber(facing),
      volume: group === 'soundSource' ? facing : undefined,
      polygon,
      x,
      y,
      z,
      flags: options.flags.length > 0 ? options.flags : undefined,
      activation: options.activation === 'player' ? undefined : options.activation,
    }),
    ({ group, subtype, facing, volume, polygon, x, y, z, flags = [], activation = 'player' }) => {
      if (facing !== undefined && volume !== undefined)
        throw doesNotFit('an object has a facing or a volume, not both', { path: ['volume'] });
      return {
        group,
        subtype: within(['subtype'], () => subtypeNumber(names, group, subtype)),
        facing: volume ?? within(['facing'], () => angle.toNumber(facing ?? 0)),
        polygon,
        x,
        y,
        z,
        options: { flags, activation },
      };
    },
  );
