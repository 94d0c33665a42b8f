import {
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  doesNotFit,
  type Hex,
  hasSignature,
  junk,
  overlapGuard,
  paddedText,
  record,
  toHex,
  trailingJunk,
} from '../../binary/index.js';
import { u32 } from '../../binary/little-endian.js';
import type { NamedBytes } from '../kit.js';
import { decipher, encipherInPlace } from './cipher.js';

export interface GlbMember extends NamedBytes {
  readonly nameJunk?: Hex;
  /** 1 if the archive holds the bytes enciphered. `bytes` is always plain. */
  readonly flag: number;
}

export interface Glb {
  members: GlbMember[];
  headerJunk?: Hex;
  trailingJunk?: Hex;
}

export const ENCIPHERED = 1;

/** The game numbers an archive's members in 16 bits. */
const MOST_MEMBERS = 0xffff;
const RECORD_SIZE = 28;

export const memberName = paddedText('name', 16, cp437, 15);
export const headerJunk = junk(20);
const header = record({ zero: u32, count: u32, headerJunk }, RECORD_SIZE);
const entry = record({ flag: u32, offset: u32, length: u32, ...memberName }, RECORD_SIZE);

/** The header's four zeros, enciphered. */
export const isGlb = (bytes: Uint8Array) => hasSignature(bytes, '\x64\x9b\xd1\x09');

/** Each record is enciphered on its own. */
function plainRecords(bytes: Uint8Array, count: number): ByteReader {
  return new ByteReader(decipher(new ByteReader(bytes).take(count * RECORD_SIZE), RECORD_SIZE));
}

type CutOffHandler = (message: string, offset: number) => void;

const refuse: CutOffHandler = (message, offset) => {
  throw damaged(message, offset);
};

/** Plain members are views of `bytes`. If `onCutOff` returns, a member that runs past the end has what there is of it. */
export function unpackGlb(bytes: Uint8Array, onCutOff = refuse): Glb {
  if (!isGlb(bytes)) throw damaged('it does not start with the enciphered header of a GLB archive', 0);
  const { count, headerJunk } = plainRecords(bytes, 1).read(header);
  if (count > MOST_MEMBERS) throw damaged(`it counts ${count} members; the limit is ${MOST_MEMBERS}`, 4);
  const table = plainRecords(bytes, count + 1).seek(RECORD_SIZE);
  const members: GlbMember[] = [];
  const countMember = overlapGuard(bytes, 'members');
  let end = table.end;
  while (table.remaining > 0) {
    const recordOffset = table.offset;
    const { flag, offset, length, name, nameJunk } = entry.read(table);
    const stored = bytes.subarray(offset, offset + length);
    if (stored.length < length) {
      const member = `member ${members.length} (${JSON.stringify(name)})`;
      onCutOff(`${member} ends at ${offset + length}, past the ${bytes.length} bytes there are`, recordOffset);
    }
    countMember(recordOffset, stored.length);
    if (length > 0) end = Math.max(end, offset + length);
    const plain = flag === ENCIPHERED ? decipher(stored) : stored;
    members.push({ name: name.slice(0, 15), nameJunk, flag, bytes: plain });
  }
  return { members, headerJunk, trailingJunk: end < bytes.length ? toHex(bytes.subarray(end)) : undefined };
}

export function packGlb({ members, headerJunk, trailingJunk: trailing }: Glb): Uint8Array {
  const count = members.length;
  if (count > MOST_MEMBERS)
    throw doesNotFit(`there are ${count} members; the limit is ${MOST_MEMBERS}`, { path: ['members'] });
  const tableEnd = (count + 1) * RECORD_SIZE;
  const writer = new ByteWriter(members.reduce((size, { bytes }) => size + bytes.length, tableEnd));
  writer.write(header, { zero: 0, count, headerJunk });
  let offset = tableEnd;
  for (const { name, nameJunk, flag, bytes } of members) {
    entry.write(writer, { flag, offset, length: bytes.length, name, nameJunk });
    encipherInPlace(writer.bytes, writer.offset - RECORD_SIZE, writer.offset);
    offset += bytes.length;
  }
  encipherInPlace(writer.bytes, 0, RECORD_SIZE);
  for (const { flag, bytes } of members) {
    writer.put(bytes);
    if (flag === ENCIPHERED) encipherInPlace(writer.bytes, writer.offset - bytes.length, writer.offset);
  }
  return writer.write(trailingJunk, trailing).finish();
}
