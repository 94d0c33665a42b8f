import {
  array,
  described,
  flags,
  hex,
  integer,
  junk,
  listOf,
  named,
  object,
  optional,
  orNull,
  record,
  string,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { ACTOR_NAMES } from './actor-names.js';
import { CELLS } from './level-cells.js';

export const LEVEL_WIDTHS = [32, 64, 128, 256, 512, 1024];

/** The header's fields that name other files, in its order. */
export const FILE_KEYS = ['tileSet', 'backdrop', 'music'] as const;

export const levelSettings = record({
  flags: flags(u8, {
    scrollsBothWays: 0x01,
    scrollsSideways: 0x02,
    driftsLeft: 0x08,
    driftsUp: 0x10,
    earthquake: 0x20,
    reactorSwitchesBackdrop: 0x40,
    teleporterSwitchesBackdrop: 0x80,
  }),
  secondBackdrop: described('12 means DROP12.MNI.', orNull(u8, 0)),
  unused: junk(2),
});

export const placedActor = record({
  type: named(u16, ACTOR_NAMES),
  x: described('In tiles: the left column of its sprite.', u16),
  y: described('In tiles: the bottom row of its sprite.', u16),
});

export const actorList = (count: number) => array(placedActor, count);

const fileName = string({ maxLength: 12 });

// The limits are those of the stored bits. Only `oddCells` reach past the end of a tile set.
const backgroundRow = listOf(integer(0, 1023));
const foregroundRow = listOf(integer(0, 1619));

export const levelModel = object({
  tileSet: fileName,
  backdrop: fileName,
  music: fileName,
  storedNames: optional(described('The bytes of those names, if they are not padded with spaces.', hex)),
  ...levelSettings.fields,
  width: described(
    `In tiles: ${LEVEL_WIDTHS.join(', ')}. The height is ${CELLS} / width, rounded down.`,
    integer(1, CELLS),
  ),
  actors: described(
    'The order matters: nextFromMedium and nextOnHardOnly apply to the entry after them.',
    listOf(placedActor),
  ),
  actorsJunk: optional(hex),
  background: described('Solid tiles 1 to 999 of the sheet; 0 lets the backdrop show.', listOf(backgroundRow)),
  foreground: described(
    'Masked tiles 1000 to 1159 of the sheet, and only up to 1127 over a background tile; 0 for none.',
    listOf(foregroundRow),
  ),
  hiddenRow: optional(
    described(
      'The cells left over after the last whole row, which the game never shows.',
      object({ background: backgroundRow, foreground: foregroundRow }),
    ),
  ),
  oddCells: optional(
    described(
      'Cells stored in an unusual way, as their word with the two extra bits above it. Each holds until its cell is edited.',
      listOf(object({ x: u16, y: u16, code: integer(0, 0x3ffff) })),
    ),
  ),
  trailingJunk,
});

export type Level = Value<typeof levelModel>;

export const secondBackdropName = ({ secondBackdrop }: Level) =>
  secondBackdrop ? `DROP${secondBackdrop}.MNI` : undefined;
