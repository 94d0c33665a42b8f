// The directory of a merged map repeats some of each level's information, for the menus.
import {
  attempt,
  described,
  doesNotFit,
  fromHex,
  hex,
  isZero,
  object,
  optional,
  readAll,
  toBytes,
  toHex,
  type Value,
  within,
} from '../../../binary/index.js';
import { menuDataSizeOf, type WadEntry, type WadSettings } from '../files/wad-layout.js';
import { type MenuEntry, menuEntry } from './info.js';
import { asLevel } from './level-lookup.js';
import { readTable } from './tables.js';

const { name, nameJunk, gameTypes, missionFlags, environmentFlags } = menuEntry.fields;

export const menuDetails = object({
  menu: optional(
    described(
      "What the level menus are told, where that differs from the level's own information. Of a resource, its name.",
      object({
        name: optional(name),
        gameTypes: optional(gameTypes),
        missionFlags: optional(missionFlags),
        environmentFlags: optional(environmentFlags),
        nameJunk,
      }),
    ),
  ),
  directoryJunk: optional(hex),
});

type MenuDetails = Value<typeof menuDetails>;

export const hasMenus = (settings: WadSettings) => menuDataSizeOf(settings) === menuEntry.size;

/** What the directory would say if it agreed with the entry. */
export function ownMenuEntry(entry: WadEntry, settings: WadSettings): MenuEntry {
  const level = asLevel(entry, settings);
  const info = level && attempt(() => readTable(level.chunks, level.layout, 'info'));
  const { name = '', gameTypes = [], missionFlags = [], environmentFlags = [] } = info ?? {};
  return { name, gameTypes, missionFlags, environmentFlags };
}

export const menuEntryOf = (entry: WadEntry, settings: WadSettings): MenuEntry =>
  hasMenus(settings) ? readAll(menuEntry, entry.menuData) : ownMenuEntry(entry, settings);

export function decodeMenu(entry: WadEntry, settings: WadSettings): MenuDetails {
  if (!hasMenus(settings)) return isZero(entry.menuData) ? {} : { directoryJunk: toHex(entry.menuData) };
  const own: Record<string, unknown> = ownMenuEntry(entry, settings);
  const differing = Object.entries(menuEntryOf(entry, settings)).filter(([key, value]) => `${value}` !== `${own[key]}`);
  return differing.length > 0 ? { menu: Object.fromEntries(differing) } : {};
}

export function encodeMenu({ menu, directoryJunk }: MenuDetails, entry: WadEntry, settings: WadSettings): Uint8Array {
  if (hasMenus(settings))
    return within(['menu'], () => toBytes(menuEntry, { ...ownMenuEntry(entry, settings), ...menu }));
  if (menu) {
    throw doesNotFit(`only a wad of version 1 or later with a menuDataSize of ${menuEntry.size} has room for this`, {
      path: ['menu'],
    });
  }
  const bytes = new Uint8Array(menuDataSizeOf(settings));
  bytes.set(fromHex(directoryJunk).subarray(0, bytes.length));
  return bytes;
}
