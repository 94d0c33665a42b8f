// The directory of a CMP or VOL archive: 200 slots, with no signature and no count.
import { ByteReader, cp437, damaged, paddedText, record, type Value } from '../../binary/index.js';
import { u32 } from '../../binary/little-endian.js';

export const SLOT_COUNT = 200;

export const slotName = paddedText('name', 12, cp437);

export const slot = record({ ...slotName, offset: u32, size: u32 });

export type Slot = Value<typeof slot>;

export const DIRECTORY_SIZE = SLOT_COUNT * slot.size;

/** Major Stryker's archives have this after their last member. */
export const CLOSING_SLOT: Slot = { name: '.', offset: 0, size: 0 };

export interface Directory {
  slots: Slot[];
  hasClosingSlot: boolean;
}

export function readDirectory(bytes: Uint8Array): Directory {
  const reader = new ByteReader(bytes).section(DIRECTORY_SIZE);
  const slots: Slot[] = [];
  while (reader.remaining > 0) {
    const start = reader.offset;
    const entry = reader.read(slot);
    if (entry.name === '') break;
    if (entry.name === CLOSING_SLOT.name && entry.size === 0) return { slots, hasClosingSlot: true };
    if (entry.size > 0 && entry.offset < DIRECTORY_SIZE) {
      throw damaged(`the member starts at ${entry.offset}, inside the directory`, start, ['members', slots.length]);
    }
    slots.push(entry);
  }
  return { slots, hasClosingSlot: false };
}

const DOS_NAME = /^[\w!#$%&'()@^`{}~-]{1,8}(\.[\w!#$%&'()@^`{}~-]{0,3})?$/;

export const isDosName = (name: string) => DOS_NAME.test(name);

/** A member that is cut off has the bytes there are. */
export const membersOf = (bytes: Uint8Array, slots: readonly Slot[]) =>
  slots.map(({ name, offset, size }) => ({ name, bytes: bytes.subarray(offset, offset + size) }));

/** Whether the directory goes on past its last slot, as a tool that knows no limit would write it. */
export function overflows(bytes: Uint8Array): boolean {
  const { slots } = readDirectory(bytes);
  const end = DIRECTORY_SIZE + slot.size;
  if (slots.length < SLOT_COUNT || bytes.length < end || slots.some(({ offset }) => offset < end)) return false;
  return isDosName(new ByteReader(bytes, DIRECTORY_SIZE).read(slot).name);
}
