// Where an archive's resources lie, and what lies between them.
import {
  ByteWriter,
  described,
  fromHex,
  type Hex,
  hex,
  integer,
  listOf,
  object,
  optional,
  sha256,
  string,
  toHex,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { memberRef } from '../kit.js';
import { type ArchiveIndex, checksumOf, header, index, MOST_RESOURCES } from './archive-index.js';

/** No picture or sound is this short. */
export const LONGEST_EMPTY_SLOT = 4;

const member = object({
  id: described('The number by which the game asks for the resource.', u16),
  file: optional(memberRef.fields.file),
  emptySlot: optional(
    described(
      'In place of a file: this many zero bytes, 2 for no picture and 1 for no sound.',
      integer(0, LONGEST_EMPTY_SLOT),
    ),
  ),
  wrongChecksum: optional(
    described(
      'Written for as long as the data has this hash.',
      object({ stored: u8, dataHash: string({ pattern: '^[0-9a-f]{16}$' }) }),
    ),
  ),
  dataOrder: optional(
    described(
      "The place of the data, where that is not in the index's order. Members without it come last.",
      integer(0),
    ),
  ),
  junkBefore: optional(hex),
});

export const archiveModel = object({
  members: described("In the index's order.", listOf(member, { maxItems: MOST_RESOURCES })),
  junkBeforeIndex: optional(hex),
  trailingJunk: optional(hex),
});

export type Member = Value<typeof member>;
export type Archive = Value<typeof archiveModel>;

export const dataHashOf = (bytes: Uint8Array) => sha256(bytes).slice(0, 16);

/** Adds to `members`, which are in the index's order, all that is needed to lay the file out again. */
export function withLayout(members: Member[], { resources, ...indexSpan }: ArchiveIndex, bytes: Uint8Array): Archive {
  const spans = [...resources, indexSpan];
  const order = [...spans.keys()].sort((a, b) => spans[a].offset - spans[b].offset);
  const gaps: (Hex | undefined)[] = [];
  let end = header.size;
  const gapUpTo = (offset: number) =>
    end < Math.min(offset, bytes.length) ? toHex(bytes.subarray(end, offset)) : undefined;
  for (const at of order) {
    gaps[at] = gapUpTo(spans[at].offset);
    end = Math.max(end, spans[at].end);
  }
  const laidOut = members.map((each, at) => ({ ...each, junkBefore: gaps[at] }));
  const dataOrder = order.filter((at) => at < members.length);
  if (dataOrder.some((at, place) => at !== place)) {
    for (const [place, at] of dataOrder.entries()) laidOut[at].dataOrder = place;
  }
  return { members: laidOut, junkBeforeIndex: gaps[members.length], trailingJunk: gapUpTo(bytes.length) };
}

/** `contents` has each member's data. */
export function layOut(
  { members, junkBeforeIndex, trailingJunk }: Archive,
  contents: readonly Uint8Array[],
): Uint8Array {
  const writer = new ByteWriter();
  writer.reserve(header.size);
  const entries = members.map(({ id }, at) => ({ id, offset: 0, size: contents[at].length }));
  const placeOf = (at: number) => members[at].dataOrder ?? Number.MAX_SAFE_INTEGER;
  for (const at of [...members.keys()].sort((a, b) => placeOf(a) - placeOf(b))) {
    const { junkBefore, wrongChecksum } = members[at];
    entries[at].offset = writer.put(fromHex(junkBefore)).offset;
    const isUnchanged = wrongChecksum && wrongChecksum.dataHash === dataHashOf(contents[at]);
    writer.byte(isUnchanged ? wrongChecksum.stored : checksumOf(contents[at])).put(contents[at]);
  }
  const indexOffset = writer.put(fromHex(junkBeforeIndex)).offset;
  const indexSize = writer.write(index, entries, 'members').offset - indexOffset;
  return writer.patch(0, header, { indexOffset, indexSize }).put(fromHex(trailingJunk)).finish();
}
