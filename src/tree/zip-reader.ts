import { crc32, inflateRawSync } from 'node:zlib';
import type { Entry } from 'yauzl';
import { asBuffer, ByteReader, cp437, hasSignature } from '../binary/index.js';
import { u16 } from '../binary/little-endian.js';
import { ConversionError } from './diagnostics.js';
import { type Limits, limitExceeded } from './limits.js';
import { staysInside } from './paths.js';

const STORED = 0;
const DEFLATED = 8;
const LINK = 0o120000;
const FILE_TYPE = 0o170000;

export const isZip = (bytes: Uint8Array) => hasSignature(bytes, 'PK\x03\x04') || hasSignature(bytes, 'PK\x05\x06');

/** What is left of the limits for the zips of one call. */
export class ZipBudget {
  private bytes = 0;
  private entries = 0;

  constructor(private readonly limits: Limits) {}

  spend(zipName: string, entries: number, bytes: number): void {
    const { maxZipEntries, maxUnpackedBytes } = this.limits;
    this.entries += entries;
    this.bytes += bytes;
    if (this.entries > maxZipEntries)
      throw limitExceeded(`${zipName} has ${this.entries} entries; the limit is ${maxZipEntries}`);
    if (this.bytes > maxUnpackedBytes)
      throw limitExceeded(`${zipName} unpacks to more than the limit of ${maxUnpackedBytes} bytes`);
  }
}

/** The files of a zip. The whole directory is held against the limits before anything is unpacked. */
export async function unzip(zipName: string, bytes: Uint8Array, budget: ZipBudget): Promise<[string, Uint8Array][]> {
  try {
    const listed = await listEntries(zipName, bytes, budget);
    return listed.map(([name, entry]) => [name, unpack(bytes, name, entry)]);
  } catch (error) {
    if (error instanceof ConversionError) throw error;
    throw new ConversionError('bad-zip', `${zipName} cannot be unpacked: ${(error as Error).message}`);
  }
}

async function listEntries(zipName: string, bytes: Uint8Array, budget: ZipBudget): Promise<[string, Entry][]> {
  const { default: yauzl } = await import('yauzl');
  const zip = await yauzl.fromBufferPromise(asBuffer(bytes), { decodeStrings: false });
  budget.spend(zipName, zip.entryCount, 0);
  const listed: [string, Entry][] = [];
  for await (const entry of zip.eachEntry()) {
    const declared = yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true);
    const name = trueName(declared, entry.fileNameRaw)
      .replaceAll('\\', '/')
      .replace(/^(\.\/)+/, '');
    if (name === '' || name.endsWith('/')) continue;
    const unsafe = (cause: string) =>
      new ConversionError('unsafe-path', `${zipName}: ${JSON.stringify(name)} ${cause}`);
    if (!staysInside(name)) throw unsafe('leaves the folder that it is unpacked in');
    if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK) throw unsafe('is a link; zip the file itself');
    budget.spend(zipName, 0, entry.uncompressedSize);
    listed.push([name, entry]);
  }
  return listed;
}

/** macOS and Linux write UTF-8 names without setting the flag that says so. */
function trueName(declared: string, stored: Uint8Array): string {
  const asUtf8 = asBuffer(stored).toString();
  return declared === cp437.decode(stored) && !asUtf8.includes('\ufffd') ? asUtf8 : declared;
}

function unpack(zip: Uint8Array, name: string, entry: Entry): Uint8Array {
  const { compressionMethod: method, uncompressedSize: size } = entry;
  if (entry.isEncrypted()) throw new Error(`${name} has a password`);
  if (method !== STORED && method !== DEFLATED)
    throw new Error(`${name} uses compression method ${method}; zip it again with Deflate`);
  const reader = new ByteReader(zip, entry.relativeOffsetOfLocalHeader + 26);
  reader.skip(reader.read(u16) + reader.read(u16));
  const stored = reader.take(entry.compressedSize);
  const bytes = method === STORED ? stored : inflate(stored, size);
  if (bytes?.length !== size || crc32(bytes) !== entry.crc32)
    throw new Error(`${name} is damaged: it does not match its size or checksum`);
  return bytes;
}

function inflate(stored: Uint8Array, size: number): Uint8Array | undefined {
  try {
    return inflateRawSync(stored, { maxOutputLength: size + 1, chunkSize: Math.min(size + 64, 2 ** 24) });
  } catch {
    return undefined;
  }
}
