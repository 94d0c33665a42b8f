import {
  type Codec,
  type FieldPath,
  FormatError,
  problemsIn,
  readAll,
  sameBytes,
  toBytes,
} from '../../../binary/index.js';
import { type Chunk, chunkTagged, writeChunks } from '../files/chunks.js';
import { chunkHeaderSizeOf, type WadSettings } from '../files/wad-layout.js';
import { type MenuEntry, menuEntry } from '../maps/info.js';
import type { LevelEntry } from '../maps/level-lookup.js';
import { isMerged } from '../maps/level-parts.js';
import { hasMenus } from '../maps/menu.js';
import { type Layout, type Level, readTable, TABLE_KEYS, TAGS, type TableKey, tableBytes } from '../maps/tables.js';
import { type Change, changed, type Difference, differences } from './field-changes.js';
import { refusal } from './rules.js';

export type ListKey = {
  [K in TableKey]: NonNullable<Level[K]> extends object[] ? K : never;
}[TableKey];

export type RecordOf<K extends ListKey> = NonNullable<Level[K]>[number];

/** The value as the file would give it back: rounded, and with names for numbers. Refuses what does not fit. */
export function asStored<T>(codec: Codec<T>, value: unknown): T {
  const [problem] = problemsIn(codec.schema, value);
  if (problem) throw refusal(problem.message, ...problem.path);
  return readAll(codec, toBytes(codec, value as T));
}

export const withChange = <T>(codec: Codec<T>, value: T, change: Change): T =>
  asStored(codec, changed(codec.schema, value, change));

/** A level under edit. A table is read when it is first used, and written only if it was changed. */
export class EditedLevel {
  readonly number: number;
  readonly layout: Layout;
  /** To read. Changes go through the methods, which report them. */
  readonly tables = {} as Level;
  /** What the directory says of it, if the map has menus. */
  menu?: MenuEntry;
  /** Whether its entry must be written again. */
  isChanged = false;
  private chunks: Chunk[];
  private readonly read = new Map<TableKey, unknown>();
  private readonly changedTables = new Set<TableKey>();

  constructor(
    { entry, chunks, layout }: LevelEntry,
    private readonly settings: WadSettings,
    private readonly onChange: (level: number, difference: Difference) => void,
  ) {
    this.number = entry.index;
    this.layout = layout;
    this.chunks = chunks;
    if (hasMenus(settings)) this.menu = readAll(menuEntry, entry.menuData);
    for (const key of TABLE_KEYS) Object.defineProperty(this.tables, key, { get: () => this.table(key) });
  }

  /** Whether the game takes its derived fields as they stand. */
  get trustsDerived(): boolean {
    return this.layout.engine === 'marathon2' && isMerged(this.tables);
  }

  private table(key: TableKey): unknown {
    try {
      if (!this.read.has(key)) this.read.set(key, readTable(this.chunks, this.layout, key));
      return this.read.get(key);
    } catch (error) {
      throw error instanceof FormatError ? refusal(`its ${TAGS[key]} chunk is damaged: ${error.message}`) : error;
    }
  }

  /** Reports how two values differ, and says whether they do. */
  report(path: FieldPath, before: unknown, after: unknown): boolean {
    const found = [...differences(before, after, path)];
    for (const difference of found) this.onChange(this.number, difference);
    return found.length > 0;
  }

  /** Replaces a table. The caller reports the change. */
  store<K extends TableKey>(key: K, table: Level[K]): void {
    this.read.set(key, table);
    this.changedTables.add(key);
    this.isChanged = true;
  }

  /** Replaces a table that is one record. */
  put<K extends TableKey>(key: K, table: Level[K]): void {
    if (this.report([key], this.tables[key], table)) this.store(key, table);
  }

  putMenu(menu: MenuEntry): void {
    if (this.report(['menu'], this.menu, menu)) this.menu = menu;
  }

  list<K extends ListKey>(key: K): RecordOf<K>[] {
    return this.tables[key] ?? [];
  }

  /** A record of a table with a change made, as the file would give it back. */
  changedRecord<K extends ListKey>(key: K, record: Partial<RecordOf<K>>, change: Change): RecordOf<K> {
    const codec = this.layout.tables[key] as Codec<object[]>;
    const { index, ...fields } = record as { index?: number };
    try {
      const [stored] = asStored(codec, [changed(codec.schema.items ?? {}, fields, change, [0])]);
      return (index === undefined ? stored : { ...stored, index }) as RecordOf<K>;
    } catch (error) {
      // The place is in the record, and not in this list of one.
      if (error instanceof FormatError) error.place.path = error.place.path?.slice(1);
      throw error;
    }
  }

  /** Replaces a record, or adds one at the end. */
  putRecord<K extends ListKey>(key: K, at: number, record: RecordOf<K>): void {
    const list = this.list(key);
    if (!this.report([key, at], list[at], record)) return;
    list[at] = record;
    this.store(key, list as Level[K]);
  }

  changeRecord<K extends ListKey>(key: K, at: number, change: Change): RecordOf<K> {
    this.putRecord(key, at, this.changedRecord(key, this.list(key)[at], change));
    return this.list(key)[at];
  }

  chunk(tag: string): Uint8Array | undefined {
    return chunkTagged(this.chunks, tag)?.bytes;
  }

  /** Replaces, adds or removes a chunk, and says whether that changed it. The caller reports the change. */
  putChunk(tag: string, bytes: Uint8Array | undefined): boolean {
    const present = chunkTagged(this.chunks, tag);
    if (present && bytes ? sameBytes(present.bytes, bytes) : !present && !bytes) return false;
    if (!bytes) this.chunks = this.chunks.filter((chunk) => chunk.tag !== tag);
    else if (present) present.bytes = bytes;
    else this.chunks.push({ tag, bytes });
    this.isChanged = true;
    return true;
  }

  toBytes(): Uint8Array {
    for (const key of this.changedTables)
      this.putChunk(TAGS[key], this.tables[key] && tableBytes(this.tables, this.layout, key));
    return writeChunks(this.chunks, chunkHeaderSizeOf(this.settings));
  }
}
