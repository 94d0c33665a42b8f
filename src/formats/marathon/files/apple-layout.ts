// AppleSingle and AppleDouble as bytes: a table of numbered parts, and their bodies.
import { u16, u32 } from '../../../binary/big-endian.js';
import {
  ByteReader,
  ByteWriter,
  counted,
  damaged,
  described,
  fromHex,
  hasSignature,
  hex,
  integer,
  junk,
  macRoman,
  named,
  object,
  optional,
  record,
  toHex,
  trailingJunk,
  type Value,
} from '../../../binary/index.js';
import type { Forks } from './forks.js';

export const APPLE_SINGLE = 0x00051600;
export const APPLE_DOUBLE = 0x00051607;

export const isAppleSingle = (bytes: Uint8Array) => hasSignature(bytes, '\0\x05\x16\0');
export const isAppleDouble = (bytes: Uint8Array) => hasSignature(bytes, '\0\x05\x16\x07');

const partKind = named(u32, {
  1: 'dataFork',
  2: 'resourceFork',
  3: 'name',
  4: 'comment',
  5: 'icon',
  6: 'colourIcon',
  7: 'fileInfo',
  8: 'dates',
  9: 'finderInfo',
  10: 'macintoshInfo',
});

const header = record({
  magic: u32,
  version: u32,
  junk: junk(16),
  table: counted(u16, record({ kind: partKind, offset: u32, length: u32 })),
});

export const partDetails = object({
  kind: partKind,
  order: optional(described('Where its bytes lie among the others, if not as listed.', integer(0))),
  gapJunk: optional(described('Dead bytes before its own.', hex)),
});

export const appleDetails = object({ version: u32, junk: header.fields.junk, trailingJunk });

export type ApplePart = Value<typeof partDetails> & { bytes: Uint8Array };

export type AppleFile = Value<typeof appleDetails> & { magic: number; parts: ApplePart[] };

export function readAppleFile(bytes: Uint8Array): AppleFile {
  const reader = new ByteReader(bytes);
  const { table, ...details } = reader.read(header);
  const sorted = table.toSorted((a, b) => a.offset - b.offset || a.length - b.length);
  const isInOrder = sorted.every((entry, at) => entry === table[at]);
  const parts = new Map<object, ApplePart>();
  for (const [order, entry] of sorted.entries()) {
    const { kind, offset, length } = entry;
    if (length > 0 && offset < reader.offset) throw damaged(`the part ${kind} overlaps another`, reader.offset);
    if (offset + length > bytes.length)
      throw damaged(
        `the part ${kind} ends at ${offset + length}, past the ${bytes.length} bytes there are`,
        reader.offset,
      );
    const gap = reader.take(Math.max(0, offset - reader.offset));
    const gapJunk = gap.length > 0 ? toHex(gap) : undefined;
    parts.set(entry, { kind, order: isInOrder ? undefined : order, gapJunk, bytes: reader.take(length) });
  }
  return {
    ...details,
    trailingJunk: reader.read(trailingJunk),
    parts: table.map((entry) => parts.get(entry) as ApplePart),
  };
}

export function writeAppleFile({ parts, ...details }: AppleFile): Uint8Array {
  const table = parts.map(({ kind, bytes }) => ({ kind, offset: 0, length: bytes.length }));
  const writer = new ByteWriter().write(header, { ...details, table });
  const rank = (at: number) => parts[at].order ?? Number.MAX_SAFE_INTEGER;
  for (const at of [...parts.keys()].sort((a, b) => rank(a) - rank(b))) {
    table[at].offset = writer.put(fromHex(parts[at].gapJunk)).offset;
    writer.put(parts[at].bytes);
  }
  return writer
    .patch(0, header, { ...details, table })
    .write(trailingJunk, details.trailingJunk)
    .finish();
}

export function forksOf({ parts }: AppleFile): Forks {
  const body = (kind: ApplePart['kind']) => parts.find((part) => part.kind === kind)?.bytes ?? new Uint8Array();
  return { name: macRoman.decode(body('name')), data: body('dataFork'), resources: body('resourceFork') };
}
