import { attempt, toBytes } from '../../../binary/index.js';
import { readChunks } from '../files/chunks.js';
import {
  chunkHeaderSizeOf,
  menuDataSizeOf,
  readDirectory,
  type WadEntry,
  type WadSettings,
} from '../files/wad-layout.js';
import { spliceWad } from '../files/wad-splice.js';
import { menuEntry } from '../maps/info.js';
import { asLevel } from '../maps/level-lookup.js';
import { hasMenus, ownMenuEntry } from '../maps/menu.js';
import { type Surroundings, surroundingsOf } from '../maps/permutations.js';
import { LAYOUTS } from '../maps/tables.js';
import { EditedLevel } from './edited-level.js';
import type { Difference } from './field-changes.js';
import { refusal } from './rules.js';

/** A wad under edit. */
export class EditedMap {
  readonly levels: EditedLevel[];
  readonly levelNumbers: number[];
  onChange: (level: number, difference: Difference) => void = () => {};
  private settings: WadSettings;
  private readonly entries: WadEntry[];
  private readonly levelOf = new Map<WadEntry, EditedLevel>();

  constructor(private readonly bytes: Uint8Array) {
    ({ settings: this.settings, entries: this.entries } = readDirectory(bytes));
    for (const entry of this.entries) {
      const level = asLevel(entry, this.settings);
      if (level && level.layout !== LAYOUTS.saved)
        this.levelOf.set(entry, new EditedLevel(level, this.settings, (...change) => this.onChange(...change)));
    }
    this.levels = [...this.levelOf.values()];
    this.levelNumbers = this.levels.map(({ number }) => number);
  }

  /** The indexes of entries that are too damaged to tell whether they are levels. */
  damagedEntries(): number[] {
    return this.entries
      .filter((entry) => !this.levelOf.has(entry))
      .filter(({ bytes }) => !attempt(() => readChunks(bytes, chunkHeaderSizeOf(this.settings))))
      .map(({ index }) => index);
  }

  surroundings(level: EditedLevel): Surroundings {
    return surroundingsOf(level.tables, this.levelNumbers, level.chunk('term'));
  }

  /** Gives the directory room for a second name of each level, as merging does. */
  addMenus(): void {
    if (this.settings.wadVersion === 0 || menuDataSizeOf(this.settings) !== 0)
      throw refusal('the directory of this map has no room for a second name', 'menu');
    this.settings = { ...this.settings, menuDataSize: menuEntry.size };
    for (const level of this.levels) {
      const { name, gameTypes, missionFlags, environmentFlags } = level.tables.info;
      level.menu = { name, gameTypes, missionFlags, environmentFlags };
    }
  }

  private menuDataOf(entry: WadEntry): Uint8Array {
    const menu = this.levelOf.get(entry)?.menu;
    if (menu) return toBytes(menuEntry, menu);
    const isLacking = hasMenus(this.settings) && entry.menuData.length === 0;
    return isLacking ? toBytes(menuEntry, ownMenuEntry(entry, this.settings)) : entry.menuData;
  }

  toBytes(): Uint8Array {
    const entries = this.entries.map((entry) => {
      const level = this.levelOf.get(entry);
      return { ...entry, bytes: level?.isChanged ? level.toBytes() : entry.bytes, menuData: this.menuDataOf(entry) };
    });
    return spliceWad(this.bytes, this.settings, entries);
  }
}
