import { bytes, filled, hex, le16, le32, padded, patched, zeros } from '../../support/bytes.js';

export const checksum = (data) => 255 - (data.reduce((sum, byte) => sum + byte, 0) % 256);

/** `resources` is a list of [id, data], and a wrong checksum if one is wanted. */
export function datFile(...resources) {
  let offset = 6;
  const entries = resources.map(([id, data]) => {
    const entry = bytes(le16(id), le32(offset), le16(data.length));
    offset += 1 + data.length;
    return entry;
  });
  const body = resources.map(([, data, stored = checksum(data)]) => bytes(stored, data));
  return bytes(le32(offset), le16(2 + 8 * resources.length), body, le16(resources.length), entries);
}

/** The data and the checksum of each resource, by id. */
export function resourcesOf(file) {
  const index = file.readUInt32LE(0);
  const entries = Array.from({ length: file.readUInt16LE(index) }, (_, at) => file.subarray(index + 2 + 8 * at));
  return new Map(
    entries.map((entry) => {
      const offset = entry.readUInt32LE(2);
      const data = file.subarray(offset + 1, offset + 1 + entry.readUInt16LE(6));
      return [entry.readUInt16LE(0), { data, stored: file[offset] }];
    }),
  );
}

/** Colour n is (4n, 63 - 4n, blue) in six bits. */
export const colourSet = (blue) =>
  filled(48, (at) => [4 * Math.floor(at / 3), 63 - 4 * Math.floor(at / 3), blue][at % 3]);

export const paletteData = (count, colours = colourSet(0)) =>
  bytes(count, 0, 0, 16, colours, padded(16, 0, 0x1b), padded(32, 0, 0, 0x12, 0x34));

export const pictureData = (width, height, form, ...packed) => bytes(le16(height, width), 0, form, ...packed);

export const PIXELS = [1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 0, 0, 0, 0, 3, 4];

/** PIXELS as 6x3, in each of the five packings. */
export const PACKED = [
  '121212 121212 000034',
  'fa12 02000034',
  'fe12 0000 fe12 0000 02121234',
  // A literal; five bytes from ring place 958, which it has just written; two literals of zero; a literal.
  '1d 12 0bbe 00 00 34',
  // Two literals and a zero; then five bytes from 958; a literal.
  '17 12 12 00 0bbe 34',
].map((data, packing) => pictureData(6, 3, 0xb0 + packing, hex(data)));

export const stencil = pictureData(10, 2, 0x00, hex('a5 ff 01 40'));
export const fourColours = pictureData(5, 1, 0x10, hex('1b 80'));

export const SAMPLES = [128, 200, 90, 10, 255];
export const digitised = bytes(1, le16(11000, 5, 0), 8, SAMPLES);
const laterDigitised = bytes(0x81, le16(14000), 8, le16(5), hex('01020304'), SAMPLES);
export const midiFile = (key = 60) =>
  bytes(
    'MThd',
    hex('00000006 0000 0001 01e0'),
    'MTrk',
    hex('0000000c 00 90'),
    key,
    hex('40 60 80'),
    key,
    hex('00 00 ff2f00'),
  );
export const speaker = hex('00 6400 | b801 32 | 0100 19 | 1200');

const TILES = { floor: 1, gate: 4, closeButton: 6, potion: 10, openButton: 15, wall: 20 };
const tileOffset = (room, position) => (room - 1) * 30 + position;

/**
 * Room 1 has room 2 to its right, and room 3 is in use but not linked. The button that opens fires events 3 and 4,
 * and the one that closes fires 4 alone.
 */
export function levelData(size = 2305) {
  const changes = [
    ...[1, 2, 3].map((room) => [tileOffset(room, 10), filled(10, () => TILES.floor), filled(10, () => TILES.wall)]),
    [tileOffset(1, 12), TILES.openButton, TILES.closeButton | 0x20, TILES.potion | 0xc0],
    [720 + tileOffset(1, 12), 3, 4, 2],
    [tileOffset(1, 19), TILES.gate],
    [tileOffset(2, 15), TILES.gate],
    [1440 + 3, 0x33, 0xcf, 0x77],
    [1696 + 3, 0x00, 0x05, 0x66],
    [1952, 0, 2, 0, 0, 1, 0, 0, 0],
    [2048, 3, 16],
    [2097, 0xab],
    [2112, 1, 11, 0, 9, 8, 7, 6],
    [2119, filled(24, (at) => [30, 17][at] ?? 205)],
    [2143 + 1, 255],
    [2167 + 1, 0x11],
    [2191 + 1, 0x22],
    [2215 + 1, 5],
    [2239 + 1, 0x33],
    [2263 + 1, 2],
    [2303, 0x0f, 0x09],
  ];
  return changes.reduce((level, change) => patched(level, ...change), zeros(2305)).subarray(0, size);
}

const plain = (width, height, index) =>
  pictureData(
    width,
    height,
    0xb0,
    filled((width / 2) * height, () => index * 17),
  );

export const levelsFile = () => datFile([2001, levelData()], [2015, levelData(2304)]);

export const dungeonFile = () =>
  datFile(
    [200, paletteData(151)],
    ...PACKED.map((data, at) => [201 + at, data]),
    [206, zeros(2)],
    [207, stencil],
    [208, fourColours],
    [243, plain(32, 3, 5)],
    [360, paletteData(17, colourSet(63))],
    [364, plain(32, 60, 7)],
    [1206, PACKED[0]],
  );

export const princeFile = () =>
  datFile(
    [
      1,
      bytes(
        1,
        filled(16, (at) => at + 1),
      ),
    ],
    [10, bytes(colourSet(10), colourSet(20))],
    [20, colourSet(30)],
  );

export const guardFile = () => datFile([751, PACKED[1]]);

export const soundsFile = () =>
  datFile(
    [10000, digitised],
    [10001, zeros(1)],
    [10015, laterDigitised],
    [10024, bytes(2, midiFile())],
    [10047, speaker],
  );
