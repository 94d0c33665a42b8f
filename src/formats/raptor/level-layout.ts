import {
  array,
  ByteReader,
  ByteWriter,
  described,
  exactly,
  grid,
  listOf,
  named,
  object,
  record,
  trailingJunk,
  union,
  type Value,
} from '../../binary/index.js';
import { i16, i32, u32 } from '../../binary/little-endian.js';
import { fromOne } from './counting.js';

export const COLUMNS = 9;
export const ROWS = 150;

/** The row at which the game starts to look for enemies. */
export const FIRST_ROW = 139;

const header = record({ length: u32, enemyOffset: u32, enemyCount: i32 });
const cellBank = fromOne(i16);
const cells = grid(record({ tile: i16, bank: cellBank }), COLUMNS, ROWS);
const ENEMY_OFFSET = header.size + cells.size;

export const enemy = record(
  {
    link: described(
      '"next" joins the next enemy to this one\'s group; "last" and "none" both end the group.',
      named(i32, { 0: 'next', 1: 'last', [-1]: 'none' }),
    ),
    type: described('Its place in the table SPRITE<bank>_ITM, counted from 0.', i32),
    column: i32,
    row: described('A group appears when the scrolling reaches the row of its first enemy.', i32),
    bank: fromOne(i32),
    skill: described(
      'The lowest skill at which it appears. With any other number it never does.',
      named(u32, ['secret1', 'secret2', 'secret3', 'rookie', 'veteran', 'elite']),
    ),
  },
  24,
);

export const levelModel = object({
  tileBank: described(
    'The bank that the tiles are from: one number, or a grid like "tiles".',
    union(cellBank, exactly(ROWS, exactly(COLUMNS, cellBank))),
  ),
  tiles: described('Row 0 is the top, where the flight ends.', exactly(ROWS, exactly(COLUMNS, i16))),
  enemies: described('In the order of appearing, so from the bottom row up.', listOf(enemy)),
  trailingJunk,
});

export type Level = Value<typeof levelModel>;
export type Enemy = Value<typeof enemy>;

export const endsGroup = (link: Enemy['link']) => link === 'last' || link === 'none';

export const bankAt = ({ tileBank }: Level, row: number, column: number) =>
  typeof tileBank === 'number' ? tileBank : tileBank[row][column];

export const banksOfTiles = ({ tileBank }: Level) => new Set([tileBank].flat(2));

export function isLevel(bytes: Uint8Array): boolean {
  if (bytes.length < ENEMY_OFFSET) return false;
  const { length, enemyOffset } = header.read(new ByteReader(bytes));
  return length === bytes.length && enemyOffset === ENEMY_OFFSET;
}

export function tilesOfCells(rows: Value<typeof cells>): Pick<Level, 'tileBank' | 'tiles'> {
  const banks = rows.map((row) => row.map(({ bank }) => bank));
  return {
    tileBank: banks.every((row) => row.every((bank) => bank === banks[0][0])) ? banks[0][0] : banks,
    tiles: rows.map((row) => row.map(({ tile }) => tile)),
  };
}

export function readLevel(bytes: Uint8Array): Level {
  const reader = new ByteReader(bytes);
  const { enemyOffset, enemyCount } = reader.read(header);
  return {
    ...tilesOfCells(reader.read(cells, 'tiles')),
    enemies: reader.seek(enemyOffset).read(array(enemy, enemyCount), 'enemies'),
    trailingJunk: reader.read(trailingJunk),
  };
}

export function writeLevel(level: Level): Uint8Array {
  const enemyCount = level.enemies.length;
  const length = ENEMY_OFFSET + enemyCount * enemy.size;
  const rows = level.tiles.map((tiles, row) =>
    tiles.map((tile, column) => ({ tile, bank: bankAt(level, row, column) })),
  );
  return new ByteWriter(length)
    .write(header, { length, enemyOffset: ENEMY_OFFSET, enemyCount })
    .write(cells, rows, 'tiles')
    .write(array(enemy, enemyCount), level.enemies, 'enemies')
    .write(trailingJunk, level.trailingJunk)
    .finish();
}
