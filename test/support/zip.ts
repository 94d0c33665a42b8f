import { crc32, deflateRawSync } from 'node:zlib';
import { bytes, le16, le32 } from './bytes.js';

/** A zip of `[name, content, { mode, size }]` entries. Names are one byte a character; `size` is what the entry claims. */
export function zipOf(entries) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [name, content, { mode = 0o100644, size = content.length } = {}] of entries) {
    const packed = deflateRawSync(content);
    const shared = bytes(le16(20, 0, 8, 0, 33), le32(crc32(content), packed.length, size), le16(name.length, 0));
    directory.push(bytes('PK\x01\x02', 20, 3, shared, le16(0, 0, 0), le32(mode << 16, offset), name));
    bodies.push(bytes('PK\x03\x04', shared, name, packed));
    offset += bodies.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  return bytes(
    bodies,
    listing,
    'PK\x05\x06',
    le16(0, 0, entries.length, entries.length),
    le32(listing.length, offset),
    le16(0),
  );
}
