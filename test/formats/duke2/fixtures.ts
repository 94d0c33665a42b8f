import { bytes, filled, hex, le16, le32, padded, patched, zeros } from '../../support/bytes.js';

const planeBytes = (colour) => [1, 2, 4, 8].map((bit) => (colour & bit ? 0xff : 0));

export const solidTile = (colour) => bytes(Array(8).fill(planeBytes(colour)));

/** The left half is transparent, with the colour still under the mask. */
export const maskedTile = (colour) => bytes(Array(8).fill([0xf0, planeBytes(colour)]));

/** Each row is two transparent pixels, two of ink and four without. */
const fontTile = () => bytes(Array(8).fill([0xc0, 0x30]));

const times = (count, make) => bytes(Array.from({ length: count }, (_, at) => make(at)));

/** Entry n is n x 4 of red, and 64 of green where n is odd. Entry 15 is stored as 17, 68, 1. */
export const paletteFile = () =>
  bytes(
    times(15, (at) => [at * 4, (at % 2) * 64, 0]),
    17,
    68,
    1,
  );

/** Solid tile n has the colour n mod 16, masked tile n the colour (n + 1) mod 16. Tile 3 stands in front of actors. */
export function tileSetFile() {
  const attributes = patched(zeros(3600), 2, le16(0x000f, 0x8410, 0x0020));
  return bytes(
    patched(attributes, 2010, le16(0x4000), 'left'),
    times(1000, (at) => solidTile(at % 16)),
    times(160, (at) => maskedTile((at + 1) % 16)),
  );
}

/** The first tile is colour 4, the others 9. */
export const backdropFile = () => times(1000, (at) => solidTile(at === 0 ? 4 : 9));

/** The first row starts with the colours 1, 2, 4, 8 and 15. */
export const pictureFile = () =>
  bytes(
    [0x88, 0x48, 0x28, 0x18].map((first) => padded(8000, first)),
    paletteFile(),
  );

export const vgaPictureFile = () =>
  bytes(
    filled(768, (at) => (at % 3 ? at / 12 : (at / 3) % 64)),
    padded(64000, 7, 200),
  );

export const START = [6, 2, 5];
export const EXIT = [139, 31, 5];

/**
 * Row 0 starts: nothing, solid 5, masked 2, masked 1 over solid 7, masked 98 over solid 999. The extra bits of the
 * last are in the second byte.
 */
export function levelFile({
  names = 'czone1.mni  \0drop1.mni   \0song.imf    \0',
  flags = 0x22,
  second = 0,
  actors = [START, [83, 9, 5], [0, 10, 5], EXIT],
  width = 32,
  cells = le16(0, 40, 8080, 0x8407, 0x8be7),
  packed = bytes(
    hex('fe 00 03'),
    times(64, () => [127, 0]),
    59,
    0,
    0,
  ),
  tail = 'unused.mni\0\0\0',
} = {}) {
  const header = bytes(names, flags, second, 0, 0, le16(actors.length * 3, ...actors.flat()));
  return bytes(le16(header.length + 2), header, le16(width), padded(65500, cells), le16(packed.length), packed, tail);
}

/** `frames` of an actor are [x, y, height, width, offset]. */
export function actorTableFile(framesByActor, count) {
  const records = Array.from({ length: count }, (_, actor) => {
    const frames = framesByActor[actor] ?? [];
    const entries = frames.map(([x, y, height, width, offset]) => [le16(x, y, height, width), le32(offset), 'junk']);
    return bytes(le16(frames.length, actor === 0 ? -1 : 2), entries);
  });
  const offsets = records.map((_, actor) => count + bytes(records.slice(0, actor)).length / 2);
  return bytes(le16(...offsets), records);
}

/** Actor 0 has two frames, Duke one of 2x2 tiles, the font a letter, and actor 30 is a menu's caption. */
export function actorFiles(count = 140) {
  const frames = {
    0: [
      [0, 0, 1, 1, 0],
      [-1, 1, 1, 2, 40],
    ],
    6: [[-1, 0, 2, 2, 120]],
    29: [[0, 0, 2, 1, 280]],
    30: [[0, 0, 1, 1, 312]],
  };
  return {
    'ACTRINFO.MNI': actorTableFile(frames, count),
    'ACTORS.MNI': bytes([1, 2, 3, 12, 13, 14, 15].map(maskedTile), fontTile(), fontTile(), maskedTile(3)),
  };
}

/** Effect n has the tones n + 1, 0, 20 and the notes 100 + n, 0. */
export function effectFiles({ label = 'FX01\0old\0' } = {}) {
  const speaker = (at) => bytes(le32(3), le16(at), at + 1, 0, 20, 0);
  const adLib = (at) =>
    bytes(le32(2), le16(0), hex('01 02 03 04 05 06 07 08 09 0a'), 'unused', 30, 100 + at, 0, 0, label);
  const adLibEnd = 344 + 34 * adLib(0).length;
  return {
    'AUDIOT.MNI': bytes(times(34, speaker), '!ID!', times(34, adLib), '!ID!!ID!'),
    'AUDIOHED.MNI': bytes(
      times(34, (at) => le32(at * 10)),
      times(34, (at) => le32(344 + at * adLib(0).length)),
      times(34, () => le32(adLibEnd + 4)),
      le32(adLibEnd),
    ),
  };
}

export const scriptFile = () =>
  bytes(
    '\r\nGreeting\r\n\r\n//LOADRAW message.MNI\r\n//SETKEYS \x151\r\n//XYTEXT 2 3 \xf2Hello \r\n//WAIT\r\n//END\r\n\r\n',
  );

export const demoFile = () => hex('08 08 08 38 80 40 ff 0102');

export const playerFiles = () => ({
  'NUKEM2.-GT': le16(0x48, 0x50, 0x4b, 0x4d, 0x1d, 0x38, 1, 1, 0, 0, 1, 1, 10, 20, 30, 40, 1, 4),
  'NUKEM2.-NM': padded(144, padded(18, 'FIRST\0ld'), 'EIGHTEEN LETTERS!!'),
  'NUKEM2.-S3': bytes(le16(3, 9, 64, 2, 1, 7, 0, 0), padded(30, 1, 0, 0, 0, 0, 0, 1), le32(123456)),
  'NUKEM2.-V1': padded(190, 'FIFTEEN LETTERS', le32(70000), padded(15, 'Ren\x82'), le32(5)),
});

export const songFile = () => hex('00000000 b1 31 1801 b1 11 8c00');

/** Four samples of PCM at 10000 Hz. */
export const soundFile = () =>
  bytes('Creative Voice File\x1a', le16(26, 0x010a, 0x1129), hex('01 060000 9c 00 80ff0040 00'));

export function archiveFile(members) {
  let offset = 4000;
  const slots = Object.entries(members).map(([name, { length }]) => {
    offset += length;
    return [padded(12, name), le32(offset - length, length)];
  });
  return bytes(padded(4000, slots), Object.values(members));
}

/** A level with all that it needs. */
export const levelFiles = (level) => ({
  'L1.MNI': levelFile(level),
  'CZONE1.MNI': tileSetFile(),
  'DROP1.MNI': backdropFile(),
  'SONG.IMF': songFile(),
  'MESSAGE.MNI': pictureFile(),
  ...actorFiles(),
});
