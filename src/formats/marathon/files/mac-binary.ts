import { ByteReader, object, optional } from '../../../binary/index.js';
import { certain, defineFormat, likely, memberRef, type Verdict, wrongChecksum } from '../../kit.js';
import { decodeDataFork, decodeResourceFork, encodeFork, listForks } from './forks.js';
import {
  headerChecksum,
  macBinaryDetails,
  macBinaryHeader,
  paddingAfter,
  readMacBinary,
  writeMacBinary,
} from './mac-binary-layout.js';

const fork = optional(memberRef.fields.file);

export function judgeMacBinary(bytes: Uint8Array): Verdict | undefined {
  if (bytes.length < macBinaryHeader.size || bytes[0] !== 0 || bytes[1] === 0) return undefined;
  const header = new ByteReader(bytes).read(macBinaryHeader);
  const { name, fileType, creator, checksum, dataLength, resourceLength } = header;
  if (name.includes('\0')) return undefined;
  if (checksum === headerChecksum(bytes)) return certain('it has a MacBinary header with a true checksum');
  const end = macBinaryHeader.size + dataLength + (resourceLength && paddingAfter(dataLength) + resourceLength);
  const forksFillIt = end > macBinaryHeader.size && bytes.length >= end && bytes.length <= end + paddingAfter(end);
  const isNamed = !/\p{Cc}/u.test(fileType + creator);
  return forksFillIt && isNamed ? likely('its header names two forks that fill the file') : undefined;
}

export const macBinary = defineFormat({
  id: 'marathon/mac-binary',
  title: 'MacBinary wrapper',
  kind: 'archive',
  unverified: 'MacBinary I',
  model: object({ dataFork: fork, resourceFork: fork, ...macBinaryDetails.fields }),

  identify: ({ bytes }) => judgeMacBinary(bytes),
  list: (bytes) => listForks(readMacBinary(bytes)),

  async decode(bytes, context) {
    const file = readMacBinary(bytes);
    const { data: _data, resources: _resources, ...details } = file;
    if (details.checksum !== undefined && details.version !== 'I')
      context.report(wrongChecksum, `the checksum ${details.checksum} is not that of the header`, { offset: 124 });
    return {
      dataFork: await decodeDataFork(file, context),
      resourceFork: await decodeResourceFork(file, context),
      ...details,
    };
  },

  encode: async ({ dataFork, resourceFork, ...details }, context) =>
    writeMacBinary({
      ...details,
      data: await encodeFork(dataFork, context),
      resources: await encodeFork(resourceFork, context),
    }),
});
