import {
  array,
  ByteReader,
  ByteWriter,
  type Codec,
  convert,
  cp437,
  described,
  dictionaryOf,
  doesNotFit,
  exactly,
  fixedText,
  flags,
  integer,
  junk,
  listOf,
  number,
  object,
  optional,
  record,
  string,
  trailingJunk,
  usually,
  type Value,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { actor, actorEntry, entriesOf, groupModifiers } from './actors.js';

export const ROWS = 523;

/** Of each layer. A row of the file is the near layer's cells and then the far one's. */
export const COLUMNS = 16;

/** The model numbers the masked tiles first, and the solid ones after them. */
export const TILES_PER_SET = 240;

export const TILE_COUNT = TILES_PER_SET * 2;

const NAME_SIZE = 12;

const fileName = convert(
  fixedText(NAME_SIZE, cp437),
  string({ maxLength: NAME_SIZE }),
  (stored) => stored.replace(/ +$/, ''),
  (name) => name.normalize().padEnd(NAME_SIZE),
);

const unusedName = described('The game ignores it.', fileName);

const header = record({
  maskedTiles: fileName,
  solidTiles: fileName,
  backdrop: fileName,
  unusedName1: unusedName,
  unusedName2: unusedName,
  music: fileName,
  unusedName3: unusedName,
  flags: flags(u16, { alwaysSet: 1, lightning: 2, fastFarLayer: 4 }),
  width: described('If not 32. The game ignores it.', usually(COLUMNS * 2, u16)),
});

const ATTRIBUTES = { road: 0x10, animated: 0x20, shootable: 0x40, blocking: 0x80 } as const;
export const UNKNOWN_ATTRIBUTES = 0x0f;

const tileList = listOf(integer(0, TILE_COUNT - 1));

const attributeLists = object({
  road: tileList,
  animated: described('Each shows itself and the next three tiles in turn.', tileList),
  shootable: tileList,
  blocking: tileList,
  unknown: optional(described('The four low bits, by tile.', dictionaryOf(integer(0, UNKNOWN_ATTRIBUTES)))),
});

const tileAttributes: Codec<Value<typeof attributeLists>> = {
  ...described('The tiles that have each attribute.', attributeLists),
  size: TILE_COUNT,
  read(reader) {
    const bytes = reader.take(TILE_COUNT);
    const having = (mask: number) => [...bytes.keys()].filter((tile) => bytes[tile] & mask);
    const unknown = having(UNKNOWN_ATTRIBUTES).map((tile) => [tile, bytes[tile] & UNKNOWN_ATTRIBUTES]);
    return {
      road: having(ATTRIBUTES.road),
      animated: having(ATTRIBUTES.animated),
      shootable: having(ATTRIBUTES.shootable),
      blocking: having(ATTRIBUTES.blocking),
      unknown: unknown.length > 0 ? Object.fromEntries(unknown) : undefined,
    };
  },
  write(writer, lists) {
    const bytes = new Uint8Array(TILE_COUNT);
    for (const [tile, bits] of Object.entries(lists.unknown ?? {})) {
      if (!/^\d+$/.test(tile) || Number(tile) >= TILE_COUNT) {
        throw doesNotFit(`"${tile}" is not a tile; the last is ${TILE_COUNT - 1}`, { path: ['unknown', tile] });
      }
      bytes[Number(tile)] = bits;
    }
    for (const [name, mask] of Object.entries(ATTRIBUTES)) {
      for (const tile of lists[name as keyof typeof ATTRIBUTES]) bytes[tile] |= mask;
    }
    writer.put(bytes);
  },
};

/** A solid tile is stored as its offset in video memory, where it takes this many bytes. */
const SOLID_STRIDE = 32;

const tileOf = (code: number) => (code < TILES_PER_SET ? code : TILES_PER_SET + (code - TILES_PER_SET) / SOLID_STRIDE);

const codeOf = (tile: number) => (tile < TILES_PER_SET ? tile : TILES_PER_SET + (tile - TILES_PER_SET) * SOLID_STRIDE);

/** The highest that a cell can name, far past the tile sets. */
export const LAST_TILE = tileOf(u16.max);

const layer = (which: string) =>
  described(
    `${which} Row 0 is the top. 0 is empty, 1 to 239 are masked tiles, and 240 to 479 the solid ones.`,
    exactly(ROWS, exactly(COLUMNS, number(0, LAST_TILE))),
  );

/** The file has room for 16767 cells, which is not a whole number of rows. */
const spareCells = junk(31 * u16.size);

export const levelModel = object({
  ...header.fields,
  actors: described('By row and then by column, ascending.', listOf(actor)),
  spareActorWords: optional(described('What follows the last whole actor.', listOf(u16, { maxItems: 2 }))),
  tileAttributes,
  nearLayer: layer('Where the player flies.'),
  farLayer: layer('It scrolls below the near layer at half the speed.'),
  spareCells,
  trailingJunk,
});

export type Level = Value<typeof levelModel>;

const WORDS_PER_ACTOR = actorEntry.size / u16.size;

/** The length that a level with this beginning has. */
export function expectedLength(bytes: Uint8Array): number {
  const words = new ByteReader(bytes, header.size).read(u16);
  return header.size + TILE_COUNT + (1 + words + ROWS * COLUMNS * 2) * u16.size + spareCells.size;
}

function readRow(reader: ByteReader): number[] {
  const row: number[] = [];
  while (row.length < COLUMNS) row.push(tileOf(u16.read(reader)));
  return row;
}

function writeRow(writer: ByteWriter, level: Level, name: 'nearLayer' | 'farLayer', y: number): void {
  for (let x = 0; x < COLUMNS; x++) {
    const code = codeOf(level[name][y][x]);
    if (!Number.isInteger(code)) throw doesNotFit(`${level[name][y][x]} is not a tile`, { path: [name, y, x] });
    u16.write(writer, code);
  }
}

export function readLevel(bytes: Uint8Array): Level {
  const reader = new ByteReader(bytes);
  const names = reader.read(header);
  const words = reader.read(u16, 'actors');
  const entries = reader.read(array(actorEntry, Math.floor(words / WORDS_PER_ACTOR)), 'actors');
  const spareWords = reader.read(array(u16, words % WORDS_PER_ACTOR), 'spareActorWords');
  const attributes = reader.read(tileAttributes, 'tileAttributes');
  const rows = Array.from({ length: ROWS * 2 }, () => readRow(reader));
  return {
    ...names,
    actors: groupModifiers(entries),
    spareActorWords: spareWords.length > 0 ? spareWords : undefined,
    tileAttributes: attributes,
    nearLayer: rows.filter((_, at) => at % 2 === 0),
    farLayer: rows.filter((_, at) => at % 2 === 1),
    spareCells: reader.read(spareCells, 'spareCells'),
    trailingJunk: reader.read(trailingJunk),
  };
}

export function writeLevel(level: Level): Uint8Array {
  const { actors, spareActorWords = [] } = level;
  const entries = actors.map(entriesOf);
  const [count, limit] = [entries.flat().length, Math.floor((u16.max - spareActorWords.length) / WORDS_PER_ACTOR)];
  if (count > limit) {
    throw doesNotFit(`there are ${count} actors and modifiers; the limit is ${limit}`, { path: ['actors'] });
  }
  const writer = new ByteWriter().write(header, level).write(u16, count * WORDS_PER_ACTOR + spareActorWords.length);
  for (const [at, group] of entries.entries()) for (const entry of group) writer.write(actorEntry, entry, 'actors', at);
  for (const word of spareActorWords) writer.write(u16, word);
  writer.write(tileAttributes, level.tileAttributes, 'tileAttributes');
  for (let y = 0; y < ROWS; y++) {
    writeRow(writer, level, 'nearLayer', y);
    writeRow(writer, level, 'farLayer', y);
  }
  return writer.write(spareCells, level.spareCells, 'spareCells').write(trailingJunk, level.trailingJunk).finish();
}
