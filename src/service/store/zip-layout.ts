import { crc32 } from 'node:zlib';
import type { ReadonlyFileSet } from '../../tree/manifest.js';
import type { Span } from './pack.js';

const LOCAL_HEADER = 30;
const DIRECTORY_ENTRY = 46;
const UTF8_NAMES = 0x800;
const FIRST_OF_JANUARY_1980 = 0x21;
const MADE_ON_UNIX = 0x0314;
const PLAIN_FILE = 0o100644;
const MOST_PLAIN_ENTRIES = 0xffff;

/**
 * A zip of the files, as chunks to write, and where each file lies in it. Nothing is compressed, so that a range of a
 * file is a range of the zip, and nothing is copied. The same files always give the same bytes.
 */
export function layOutZip(files: ReadonlyFileSet): { chunks: Uint8Array[]; spans: Map<string, Span> } {
  const chunks: Uint8Array[] = [];
  const directory: Buffer[] = [];
  const spans = new Map<string, Span>();
  let offset = 0;
  for (const [path, bytes] of files) {
    const header = localHeader(Buffer.from(path), bytes);
    chunks.push(header, bytes);
    directory.push(directoryEntry(header, offset));
    spans.set(path, { offset: offset + header.length, size: bytes.length });
    offset += header.length + bytes.length;
  }
  const listing = Buffer.concat(directory);
  chunks.push(listing);
  if (files.size >= MOST_PLAIN_ENTRIES) chunks.push(zip64End(files.size, listing.length, offset));
  chunks.push(end(Math.min(files.size, MOST_PLAIN_ENTRIES), listing.length, offset));
  return { chunks, spans };
}

function localHeader(name: Buffer, bytes: Uint8Array): Buffer {
  const header = Buffer.allocUnsafe(LOCAL_HEADER + name.length).fill(0);
  header.write('PK\x03\x04');
  header.writeUInt16LE(20, 4);
  header.writeUInt16LE(UTF8_NAMES, 6);
  header.writeUInt16LE(FIRST_OF_JANUARY_1980, 12);
  header.writeUInt32LE(crc32(bytes), 14);
  header.writeUInt32LE(bytes.length, 18);
  header.writeUInt32LE(bytes.length, 22);
  header.writeUInt16LE(name.length, 26);
  name.copy(header, LOCAL_HEADER);
  return header;
}

function directoryEntry(header: Buffer, offset: number): Buffer {
  const entry = Buffer.allocUnsafe(DIRECTORY_ENTRY + header.length - LOCAL_HEADER).fill(0);
  entry.write('PK\x01\x02');
  entry.writeUInt16LE(MADE_ON_UNIX, 4);
  header.copy(entry, 6, 4, LOCAL_HEADER);
  entry.writeUInt16LE(PLAIN_FILE, 40);
  entry.writeUInt32LE(offset, 42);
  header.copy(entry, DIRECTORY_ENTRY, LOCAL_HEADER);
  return entry;
}

function zip64End(count: number, size: number, offset: number): Buffer {
  const records = Buffer.alloc(76);
  records.write('PK\x06\x06');
  records.writeUInt32LE(44, 4);
  records.writeUInt16LE(45, 12);
  records.writeUInt16LE(45, 14);
  for (const [at, value] of [count, count, size, offset].entries())
    records.writeBigUInt64LE(BigInt(value), 24 + at * 8);
  records.write('PK\x06\x07', 56);
  records.writeBigUInt64LE(BigInt(offset + size), 64);
  records.writeUInt32LE(1, 72);
  return records;
}

function end(count: number, size: number, offset: number): Buffer {
  const record = Buffer.alloc(22);
  record.write('PK\x05\x06');
  record.writeUInt16LE(count, 8);
  record.writeUInt16LE(count, 10);
  record.writeUInt32LE(size, 12);
  record.writeUInt32LE(offset, 16);
  return record;
}
