import {
  ByteReader,
  ByteWriter,
  described,
  doesNotFit,
  exactly,
  integer,
  listOf,
  number,
  object,
  oneOf,
  trailingJunk,
  union,
  type Value,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { ACTOR_NAMES, FIRST_ACTOR_CODE } from './actor-names.js';
import { COLUMNS, loadedCells, ROWS, TILE_STRIDE } from './level-cells.js';

export const LEVEL_SIZE = COLUMNS * ROWS * u16.size;

/** The last codes of this range have no actor, but are not meant as tiles either. */
const ACTOR_CODES = 0x6a;

export const isActorCode = (code: number) => code >= FIRST_ACTOR_CODE && code < FIRST_ACTOR_CODE + ACTOR_CODES;

const actor = object({
  type: union(oneOf(...ACTOR_NAMES), integer(0, ACTOR_CODES - 1)),
  x: integer(0, COLUMNS - 1),
  y: integer(0, ROWS - 1),
});

export type Actor = Value<typeof actor>;

export const levelModel = object({
  actors: described('In any order, one a cell. An actor takes the place of the tile in its cell.', listOf(actor)),
  tiles: described(
    '0 and 1 show the two backdrops. Tile t is number t mod 48 of BACK0 to BACK3 and then SOLID0 to SOLID3; 2 to 46 are animated, and from 192 they are solid. Under an actor stands the tile that the game puts there.',
    exactly(ROWS, exactly(COLUMNS, number(0, u16.max / TILE_STRIDE))),
  ),
  trailingJunk,
});

export type Level = Value<typeof levelModel>;

export function readCells(reader: ByteReader): Uint16Array {
  const start = reader.skip(LEVEL_SIZE);
  const cells = new Uint16Array(COLUMNS * ROWS);
  for (let at = 0; at < cells.length; at++) cells[at] = reader.view.getUint16(start + at * u16.size, true);
  return cells;
}

/** The tile that an actor's cell has in play. Where the game leaves a code there, the actor covers it. */
export const tileUnderActor = (loaded: number) => (isActorCode(loaded) ? 0 : loaded / TILE_STRIDE);

export function readLevel(bytes: Uint8Array): Level {
  const reader = new ByteReader(bytes);
  const cells = readCells(reader);
  const loaded = loadedCells(cells);
  const actors: Actor[] = [];
  const tiles = Array.from({ length: ROWS }, (_, y) => {
    const row: number[] = [];
    for (let x = 0, at = y * COLUMNS; x < COLUMNS; x++, at++) {
      if (isActorCode(cells[at])) {
        const type = cells[at] - FIRST_ACTOR_CODE;
        actors.push({ type: ACTOR_NAMES[type] ?? type, x, y });
        row.push(tileUnderActor(loaded[at]));
      } else row.push(cells[at] / TILE_STRIDE);
    }
    return row;
  });
  return { actors, tiles, trailingJunk: reader.read(trailingJunk) };
}

/** The cells as the file stores them. */
export function cellsOf({ tiles, actors }: Level): Uint16Array {
  const cells = new Uint16Array(COLUMNS * ROWS);
  for (let y = 0; y < ROWS; y++) {
    for (let x = 0; x < COLUMNS; x++) {
      const code = tiles[y][x] * TILE_STRIDE;
      if (!Number.isInteger(code) || isActorCode(code)) {
        const cause = isActorCode(code) ? 'would be read as an actor' : 'is not a tile';
        throw doesNotFit(`${tiles[y][x]} ${cause}`, { path: ['tiles', y, x] });
      }
      cells[y * COLUMNS + x] = code;
    }
  }
  for (const [at, { type, x, y }] of actors.entries()) {
    if (isActorCode(cells[y * COLUMNS + x])) {
      throw doesNotFit(`another actor is at (${x}, ${y}); a cell holds only one`, { path: ['actors', at] });
    }
    cells[y * COLUMNS + x] = FIRST_ACTOR_CODE + (typeof type === 'number' ? type : ACTOR_NAMES.indexOf(type));
  }
  return cells;
}

export function writeLevel(cells: Uint16Array, level: Level): Uint8Array {
  const writer = new ByteWriter(LEVEL_SIZE);
  for (const code of cells) u16.write(writer, code);
  return writer.write(trailingJunk, level.trailingJunk).finish();
}
