import { i16, u32 } from '../../../binary/big-endian.js';
import { attempt, ByteReader, described, listOf, object, optional, within } from '../../../binary/index.js';
import { certain, defineFormat, fileRef, likely, type Verdict, wrongChecksum } from '../../kit.js';
import { checkEntries } from '../maps/map-checks.js';
import { decodeMenu, encodeMenu, menuDetails } from '../maps/menu.js';
import { readChunks } from './chunks.js';
import { decodeEntry, encodeEntry, entryContent, resourcesOf } from './wad-entry.js';
import {
  checkSettings,
  chunkHeaderSizeOf,
  hasIndexes,
  readDirectory,
  readWad,
  WAD_VERSIONS,
  type WadEntry,
  wadHeader,
  writeWad,
} from './wad-layout.js';

const { checksum: _checksum, directoryOffset: _offset, entryCount: _count, ...settingFields } = wadHeader.fields;

const member = object({
  index: optional(described('A level number or resource id. Entries without one are numbered in order from 0.', i16)),
  ...entryContent.fields,
  ...menuDetails.fields,
});

function hasSoundEntries(bytes: Uint8Array): boolean {
  const { settings, entries } = readDirectory(bytes);
  const chains = entries.map((entry) => readChunks(entry.bytes, chunkHeaderSizeOf(settings)));
  return chains.some((chunks) => /^[ -~]{4}$/.test(chunks[0]?.tag ?? ''));
}

/** Enough to call a file that does not hold together a damaged wad. */
function startsAsWad(bytes: Uint8Array): boolean {
  const reader = new ByteReader(bytes);
  const header = reader.read(wadHeader);
  if (typeof header.dataVersion === 'number' || header.entryCount < 0 || header.directoryOffset < wadHeader.size)
    return false;
  if (hasIndexes(header)) return header.chunkHeaderSize === 16 && header.directoryEntrySize === 10;
  return /^(iidx|EPNT|PNTS|LINS|Minf|MNpx)$/.test(String.fromCharCode(...reader.take(4)));
}

export function judgeWad(bytes: Uint8Array): Verdict | undefined {
  if (bytes.length < wadHeader.size || bytes[0] !== 0 || !WAD_VERSIONS.includes(bytes[1])) return undefined;
  if (attempt(() => hasSoundEntries(bytes))) return certain('its directory leads to chains of chunks');
  return startsAsWad(bytes) ? likely('it starts with the header of a wad') : undefined;
}

export const wad = defineFormat({
  id: 'marathon/wad',
  title: 'Wad: a map, physics, images or a saved game',
  kind: 'archive',
  unverified: 'wad version 1',
  model: object({
    ...settingFields,
    checksum: optional(described('Stored in place of the true checksum. Remove it to have that written.', u32)),
    members: listOf(member, { maxItems: i16.max }),
    staleTail: optional(described('What an editor left after the directory. It can be removed.', fileRef)),
  }),

  identify: ({ bytes }) => judgeWad(bytes),

  list(bytes) {
    const { settings, entries } = readDirectory(bytes);
    return entries.flatMap((entry) => resourcesOf(entry, settings));
  },

  async decode(bytes, context) {
    const { settings, fixedChecksum, entries, staleTail } = readWad(bytes);
    // Version 0 is older than the checksum, and many editors leave it 0.
    if (fixedChecksum && settings.wadVersion > 0)
      context.report(wrongChecksum, `the checksum ${fixedChecksum} is not that of the file`, { offset: 68 });
    const members = [];
    let nextIndex = 0;
    for (const [at, entry] of entries.entries()) {
      const content = await within(['members', at], () => decodeEntry(entry, settings, context));
      const isInTurn = entry.index === nextIndex;
      if (isInTurn) nextIndex++;
      members.push({ ...(!isInTurn && { index: entry.index }), ...content, ...decodeMenu(entry, settings) });
    }
    return {
      ...settings,
      checksum: fixedChecksum,
      members,
      staleTail: staleTail.length > 0 ? context.file('.stale.bin', staleTail) : undefined,
    };
  },

  async encode({ checksum, members, staleTail, ...settings }, context) {
    checkSettings(settings);
    const entries: WadEntry[] = [];
    let nextIndex = 0;
    for (const [at, item] of members.entries()) {
      const bytes = await within(['members', at], () => encodeEntry(item, settings, context));
      const entry = { index: item.index ?? nextIndex++, bytes, menuData: new Uint8Array() };
      entries.push({ ...entry, menuData: within(['members', at], () => encodeMenu(item, entry, settings)) });
    }
    const tail = staleTail === undefined ? new Uint8Array() : context.file(staleTail);
    return writeWad({ settings, fixedChecksum: checksum, entries, staleTail: tail });
  },

  check(_model, context) {
    const { settings, entries } = readDirectory(context.asset.bytes);
    checkEntries(entries, settings, context);
  },
});
