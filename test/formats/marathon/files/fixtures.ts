import { crc32 } from 'node:zlib';
import { be16, be32, bytes, padded, patched, zeros } from '../../../support/bytes.js';

/** One entry, from `[tag, body]` pairs. */
export function entry(chunks, headerSize = 16) {
  let end = 0;
  return bytes(
    chunks.map(([tag, body], at) => {
      end += headerSize + body.length;
      return [tag, be32(at === chunks.length - 1 ? 0 : end, body.length), zeros(headerSize - 12), body];
    }),
  );
}

/** The 128 bytes that start a wad, with a checksum of 0. */
export const wadHeader = ({
  version = 2,
  dataVersion = 1,
  directoryOffset = 128,
  count = 1,
  menuSize = 0,
  parent = 0,
}) =>
  padded(
    128,
    be16(version, dataVersion),
    padded(64, 'Test'),
    be32(0, directoryOffset),
    be16(count, menuSize, ...(version < 2 ? [0, 0] : [16, 10])),
    be32(parent),
  );

/** An entry is a list of `[tag, body]`, or `{ chunks, index, menu }`, where `menu` is the directory's 74 bytes. */
export function wad(entries, { version = 2, checksum, tail = '', ...header } = {}) {
  const items = entries.map((each, index) => (Array.isArray(each) ? { index, chunks: each } : { index, ...each }));
  const bodies = items.map(({ chunks }) => entry(chunks, version < 2 ? 12 : 16));
  const menuSize = items.some(({ menu }) => menu) ? 74 : 0;
  let offset = 128;
  const directory = items.map(({ index, menu = '' }, at) => {
    offset += bodies[at].length;
    return [
      be32(offset - bodies[at].length, bodies[at].length),
      version < 2 ? [] : be16(index),
      padded(menuSize, menu),
    ];
  });
  const whole = bytes(
    wadHeader({ ...header, version, directoryOffset: offset, count: items.length, menuSize }),
    bodies,
    directory,
  );
  return bytes(patched(whole, 68, be32(checksum ?? crc32(whole))), tail);
}

/** A resource is `[type, id, body]` or `[type, id, body, name]`. */
export function resourceFork(resources) {
  const types = [...new Set(resources.map(([type]) => type))];
  const ofType = (wanted) => resources.filter(([type]) => type === wanted);
  let [data, names] = [bytes(), bytes()];
  const references = types.flatMap(ofType).map(([, id, body, name]) => {
    const reference = [be16(id, name === undefined ? -1 : names.length), be32(data.length, 0)];
    data = bytes(data, be32(body.length), body);
    if (name !== undefined) names = bytes(names, name.length, name);
    return reference;
  });
  let end = 2 + 8 * types.length;
  const typeList = types.map((type) => {
    end += 12 * ofType(type).length;
    return [type, be16(ofType(type).length - 1, end - 12 * ofType(type).length)];
  });
  const header = be32(256, 256 + data.length, data.length, 28 + end + names.length);
  return bytes(
    padded(256, header),
    data,
    header,
    zeros(8),
    be16(28, 28 + end, types.length - 1),
    typeList,
    references,
    names,
  );
}

function crc16(content) {
  let crc = 0;
  for (const byte of content) {
    for (let bit = 7; bit >= 0; bit--) crc = ((crc << 1) & 0xffff) ^ (((crc >> 15) ^ (byte >> bit)) & 1 ? 0x1021 : 0);
  }
  return crc;
}

const inBlocks = (content) => padded(Math.ceil(content.length / 128) * 128, content);

/** Version 129 is MacBinary II; 0 is MacBinary I, which has no checksum. */
export function macBinary({ name = 'Map', type = 'sce2', data = bytes(), resources = bytes(), version = 129 }) {
  const header = bytes(
    padded(65, 0, name.length, name),
    padded(18, type, '52.4'),
    padded(39, be32(data.length, resources.length, 0xacc42529, 0xacc42529)),
    version,
    version,
  );
  return bytes(header, be16(version === 0 ? 0 : crc16(header), 0), inBlocks(data), inBlocks(resources));
}

/** A part is `[id, body]`: 1 is the data fork, 2 the resource fork, 3 the name, 9 the Finder's information. */
function appleFile(magic, parts) {
  let end = 26 + 12 * parts.length;
  const table = parts.map(([id, body]) => {
    end += body.length;
    return be32(id, end - body.length, body.length);
  });
  return bytes(
    be32(magic, 0x20000),
    zeros(16),
    be16(parts.length),
    table,
    parts.map(([, body]) => body),
  );
}

export const appleSingle = (parts) => appleFile(0x51600, parts);

export const appleDouble = (parts) => appleFile(0x51607, parts);
