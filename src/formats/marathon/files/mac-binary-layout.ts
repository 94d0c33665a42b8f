// MacBinary as bytes: a header, then each fork padded to a multiple of 128.
import { i16, u8, u16, u32 } from '../../../binary/big-endian.js';
import {
  ByteReader,
  ByteWriter,
  boolean,
  type Codec,
  convert,
  damaged,
  described,
  doesNotFit,
  fromHex,
  type Hex,
  hex,
  integer,
  isZero,
  junk,
  macRoman,
  named,
  object,
  optional,
  record,
  signature,
  string,
  toHex,
  trailingJunk,
  truth,
  usually,
  type Value,
} from '../../../binary/index.js';
import { fourLetters } from './chunks.js';

const BLOCK = 128;
const LONGEST_NAME = 63;
const CRC_OFFSET = 124;
const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;

const date = described(
  'By the clock of the Macintosh that wrote it.',
  convert(
    u32,
    string({ pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d$' }),
    (seconds) => new Date((seconds - SECONDS_FROM_1904_TO_1970) * 1000).toISOString().slice(0, 19),
    (text) => {
      const seconds = Date.parse(`${text}Z`) / 1000 + SECONDS_FROM_1904_TO_1970;
      if (seconds >= 0 && seconds <= u32.max) return seconds;
      throw doesNotFit(`${text} is not a date from 1904-01-01 to 2040-02-06`);
    },
  ),
);

const fileName: Codec<string> = {
  ...string({ maxLength: LONGEST_NAME }),
  size: 1 + LONGEST_NAME,
  read(reader) {
    const [length, ...letters] = reader.take(1 + LONGEST_NAME);
    if (length > LONGEST_NAME) throw damaged(`a name cannot have ${length} characters`, 1);
    return macRoman.decode(Uint8Array.from(letters.slice(0, length)));
  },
  write(writer, name) {
    const bytes = macRoman.encode(name);
    if (bytes.length === 0) throw doesNotFit(`the name must have 1 to ${LONGEST_NAME} characters`);
    writer
      .byte(bytes.length)
      .put(bytes)
      .reserve(LONGEST_NAME - bytes.length);
  },
};

/** What stands after the name, aligned to the end of its field. */
const nameJunk: Codec<Hex | undefined> = {
  ...optional(hex),
  size: 0,
  read({ bytes, offset }) {
    const stale = bytes.subarray(2 + bytes[1], offset);
    return isZero(stale) ? undefined : toHex(stale.subarray(stale.findIndex((byte) => byte !== 0)));
  },
  write({ bytes, offset }, value) {
    const stale = fromHex(value);
    const kept = stale.subarray(Math.max(0, stale.length - (LONGEST_NAME - bytes[1])));
    bytes.set(kept, offset - kept.length);
  },
};

const version = named(u8, { 0: 'I', 129: 'II', 130: 'III' });

export const macBinaryHeader = record(
  {
    oldVersion: signature('\0'),
    name: fileName,
    nameJunk,
    fileType: fourLetters,
    creator: fourLetters,
    finderFlagsHigh: usually(0, u8),
    firstZero: signature('\0'),
    iconTop: usually(0, i16),
    iconLeft: usually(0, i16),
    folder: usually(0, i16),
    protected: usually<boolean | number>(false, truth(u8)),
    secondZero: signature('\0'),
    dataLength: u32,
    resourceLength: u32,
    created: date,
    modified: date,
    commentLength: usually(0, u16),
    finderFlagsLow: usually(0, u8),
    mark: described('"mBIN" in MacBinary III.', usually('\0\0\0\0', fourLetters)),
    junk: junk(14),
    secondHeaderLength: u16,
    version,
    leastVersion: version,
    checksum: u16,
    platformJunk: junk(2),
  },
  BLOCK,
);

const {
  dataLength: _1,
  resourceLength: _2,
  secondHeaderLength: _3,
  checksum: _4,
  ...headerFields
} = macBinaryHeader.fields;

export const macBinaryDetails = object({
  ...headerFields,
  checksum: optional(described('Stored in place of the true checksum. MacBinary I has 0.', u16)),
  secondHeader: optional(hex),
  dataPaddingJunk: optional(hex),
  resourcePaddingJunk: optional(hex),
  unpadded: optional(described('The file ends where its last fork does.', boolean())),
  missingBytes: optional(
    described('How much of the resource fork was cut off. Remove it if you replace that fork.', integer(1, u32.max)),
  ),
  trailingJunk,
});

export type MacBinary = Value<typeof macBinaryDetails> & { data: Uint8Array; resources: Uint8Array };

export const paddingAfter = (length: number) => -length & (BLOCK - 1);

export function headerChecksum(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes.subarray(0, CRC_OFFSET)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

export function readMacBinary(bytes: Uint8Array): MacBinary {
  const reader = new ByteReader(bytes);
  const { dataLength, resourceLength, secondHeaderLength, checksum, ...header } = reader.read(macBinaryHeader);
  const readPadding = (length: number) => {
    const padding = reader.take(Math.min(paddingAfter(length), reader.remaining));
    return isZero(padding) ? undefined : toHex(padding);
  };
  const secondHeader = reader.take(secondHeaderLength);
  readPadding(secondHeaderLength);
  if (dataLength > reader.remaining)
    throw damaged(`the data fork has ${dataLength} bytes, but only ${reader.remaining} are there`, reader.offset);
  const data = reader.take(dataLength);
  const dataPaddingJunk = readPadding(dataLength);
  const resources = reader.take(Math.min(resourceLength, reader.remaining));
  const resourcePaddingJunk = readPadding(resources.length);
  return {
    ...header,
    checksum: checksum === headerChecksum(bytes) ? undefined : checksum,
    secondHeader: secondHeaderLength > 0 ? toHex(secondHeader) : undefined,
    dataPaddingJunk,
    resourcePaddingJunk,
    unpadded: reader.offset % BLOCK !== 0 || undefined,
    missingBytes: resourceLength - resources.length || undefined,
    trailingJunk: reader.read(trailingJunk),
    data,
    resources,
  };
}

export function writeMacBinary({ data, resources, ...details }: MacBinary): Uint8Array {
  const secondHeader = fromHex(details.secondHeader);
  const writer = new ByteWriter(4 * BLOCK + data.length + resources.length).write(macBinaryHeader, {
    ...details,
    dataLength: data.length,
    resourceLength: resources.length + (details.missingBytes ?? 0),
    secondHeaderLength: secondHeader.length,
    checksum: 0,
  });
  writer.patch(CRC_OFFSET, u16, details.checksum ?? headerChecksum(writer.bytes));
  const writePadded = (part: Uint8Array, paddingJunk: Hex | undefined, isLast: boolean) => {
    const size = isLast && details.unpadded ? 0 : paddingAfter(part.length);
    const stale = fromHex(paddingJunk).subarray(0, size);
    writer
      .put(part)
      .put(stale)
      .reserve(size - stale.length);
  };
  writePadded(secondHeader, undefined, false);
  writePadded(data, details.dataPaddingJunk, resources.length === 0);
  writePadded(resources, details.resourcePaddingJunk, true);
  return writer.write(trailingJunk, details.trailingJunk).finish();
}
