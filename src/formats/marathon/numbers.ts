// The scalars that Marathon's records share. Each shows as the shortest decimal that gives the stored value back.
import { i16, i32, u16 } from '../../binary/big-endian.js';
import {
  described,
  fromInteger,
  integer,
  named,
  nullable,
  object,
  optional,
  orNull,
  type Scalar,
  scaled,
} from '../../binary/index.js';

export const WORLD_UNIT = 1024;
const FULL_TURN = 512;
export const TICKS_A_SECOND = 30;
const FIXED_ONE = 0x10000;

/** A map has a million distances, and few that differ. */
function remembered(scalar: Scalar<number>): Scalar<number> {
  let known: Float64Array | undefined;
  const fromNumber = (stored: number) => {
    known ??= new Float64Array(0x10000);
    if (stored === 0) return 0;
    if (known[stored & 0xffff] === 0) known[stored & 0xffff] = scalar.fromNumber(stored);
    return known[stored & 0xffff];
  };
  return {
    ...scalar,
    fromNumber,
    read: (reader) => fromNumber(reader.view.getInt16(reader.skip(2))),
    write: (writer, value) => i16.write(writer, scalar.toNumber(value)),
  };
}

/** Signed 16.16. */
export const fixed = scaled(i32, FIXED_ONE);

export const worldDistance = described('In world units, to 1/1024.', remembered(scaled(i16, WORLD_UNIT)));

export const angle = described('In degrees clockwise from east, to 1/512 of a turn.', scaled(i16, FULL_TURN / 360));

/** An angle in 16.16, as the player's physics keep it. */
export const fixedAngle = described('In degrees.', scaled(i32, (FULL_TURN * FIXED_ONE) / 360));

export const ticks = described('In ticks, 30 to a second.', i16);

/** A position in a table. The file has -1 for none. */
export const index: Scalar<number | null> = {
  ...orNull(i16, -1),
  read(reader) {
    const stored = reader.view.getInt16(reader.skip(2));
    return stored === -1 ? null : stored;
  },
};

export const TEAM_COLOURS = ['slate', 'red', 'violet', 'yellow', 'white', 'orange', 'blue', 'green'] as const;

export const teamColour = named(i16, TEAM_COLOURS);

type Descriptor<Key extends string> = { collection: number; colourTable?: number } & Record<Key, number>;

/** Something in the Shapes file. `key` is what its low byte counts. */
export function descriptorOf<const Key extends string>(key: Key): Scalar<Descriptor<Key> | null> {
  const fields = { collection: integer(0, 31), [key]: integer(0, 255), colourTable: optional(integer(0, 7)) };
  return fromInteger<Descriptor<Key> | null>(
    u16,
    { schema: nullable(object(fields)).schema },
    (stored) => {
      if (stored === 0xffff) return null;
      const value: Record<string, number> = { collection: (stored >> 8) & 31 };
      value[key] = stored & 255;
      if (stored >> 13 !== 0) value.colourTable = stored >> 13;
      return value as Descriptor<Key>;
    },
    (value) => (value === null ? 0xffff : ((value.colourTable ?? 0) << 13) | (value.collection << 8) | value[key]),
  );
}

export const shapeDescriptor = descriptorOf('sequence');
