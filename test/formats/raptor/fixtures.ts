import { be16, be32, bytes, filled, hex, le16, le32, padded, zeros } from '../../support/bytes.js';

export function enciphered(plain) {
  let previous = 0x32;
  return filled(plain.length, (at) => {
    previous = (plain[at] + '32768GLB'.charCodeAt((at + 1) % 8) + previous) % 256;
    return previous;
  });
}

/** Each member is `[name, content, flag]`. */
export function glbFile(members) {
  let offset = 28 * (members.length + 1);
  const records = members.map(([name, content = zeros(0), flag = 0]) => {
    offset += content.length;
    return enciphered(bytes(le32(flag, offset - content.length, content.length), padded(16, name)));
  });
  const contents = members.map(([, content = zeros(0), flag]) => (flag ? enciphered(content) : content));
  return bytes(enciphered(padded(28, le32(0, members.length))), records, contents);
}

/** Index n is red n mod 64 and green n div 64, so no two are alike. */
export const paletteFile = (blue = 0) =>
  filled(768, (at) => [Math.floor(at / 3) % 64, Math.floor(at / 192), blue][at % 3]);

export const flatFile = (width, height, pixels) => bytes(le32(1, 1, 0, width, height), pixels);
export const tileFile = (index) =>
  flatFile(
    32,
    32,
    filled(1024, (at) => (at === 33 ? 200 : index)),
  );

export const spriteFile = (first = 7) =>
  bytes(
    le32(0, 1, 2, 4, 4),
    [le32(1, 1, 321, 2), first, 8],
    [le32(0, 2, 640, 1), 9],
    [le32(3, 2, 643, 1), 10],
    [hex('11223344 55667788'), le32(-1, -1)],
  );

/** The first frame's run crosses a row and repaints a pixel as it was; the last frame changes nothing. */
const movieFrames = () => [
  bytes(5, le16(1, 0, 318, 4), [1, 2, 5, 4], zeros(8)),
  bytes(le16(1, 0, 0, 2), [9, 0], zeros(8)),
  zeros(8),
];

/** Each enemy is `[link, type, column, row, bank - 1, skill]`. */
export function levelFile(enemies, cellAt = (at) => [at % 2, 0]) {
  const cells = Array.from({ length: 1350 }, (_, at) => le16(...cellAt(at)));
  return bytes(le32(5412 + 24 * enemies.length, 5412, enemies.length), cells, le32(...enemies.flat()));
}

export const ENEMIES = [
  [0, 0, 4, 139, 0, 3],
  [1, 0, 5, 141, 0, 4],
  [-1, 0, 2, 10, 0, 5],
];

const enemyTypesFile = () =>
  bytes(
    padded(16, 'DRONE_PIC'),
    le32(77, 11, 6, 12, 0, 1, 2, 1, 30, 0, 1, 1, 0, 250, 900, 5, 3, 40, 4, 2, 1, 2, 1, 1, 0, -1),
    [4, 10, 11, 12, 13, 14].map((first) => padded(48, le16(first))),
    padded(60, le16(-20, 20)),
    padded(60, le16(0, 150)),
  );

const tilePropertiesFile = () => bytes(le32(0), le16(-1, 0), le32(0), le16(25, 100));

export const demoFile = () =>
  bytes(zeros(4), le16(0, 2, 3, 0), [1, 0, 0, 0], le16(-3, 160, 2, 0), [0, 1, 1, 0], le16(144, 158, 3, 0));

export const fontFile = () =>
  bytes(
    le32(2),
    le16(...Array.from({ length: 256 }, (_, code) => ({ 65: 0, 130: 6 })[code] ?? -1)),
    filled(256, (code) => ({ 65: 3, 130: 1 })[code] ?? 0),
    [1, 0, 2, 3, 4, 0],
    [17, 1],
  );

const fieldRecord = (type, name, textSize, textOffset) =>
  bytes(
    le32(type, 7, 28, 0, 0, 0, 1, 0),
    [padded(16, name), padded(16, 'TITLE_PIC'), le32(99), padded(16, 'TINY_FNT'), le32(0)],
    le32(80, textSize, 2, 8, 15, 0, 0, 1, 1, 10, 20, 60, 12, textOffset, 0),
  );

const windowFile = () =>
  bytes(
    le32(1, 426, 1, 0, 0, 0, 3, 0),
    [padded(16, 'ASK'), padded(16, 'TITLE_PIC')],
    le32(0, 1, 1, 120, 416, 1, 0, 252, 2, 40, 50, 240, 100, 1),
    fieldRecord(2, 'YES', 4, 296),
    fieldRecord(3, 'NAME', 6, 152),
    'YES\0AL\0old',
  );

export const guardedSamples = () =>
  bytes(
    filled(17, () => 100),
    [140, 60],
    filled(17, () => 128),
  );
const sampledFile = (samples = guardedSamples()) => bytes(le16(3, 11025), le32(samples.length), samples);

/** Channel 3 plays two notes at one velocity, over a drum; 200 ticks in all. */
const SCORE = hex('43 00 1e | 13 bc 64 | 9f a4 50 46 | 03 3c | 13 3e | 23 c0 | 43 03 5a | 83 3e 81 02 | 60');
export const musFile = (score = SCORE) => bytes('MUS\x1a', le16(score.length, 20, 1, 0, 2, 0, 30, 136), score);

export const midiFile = (format, division, ...tracks) =>
  bytes(
    'MThd',
    be32(6),
    be16(format, tracks.length, division),
    ...tracks.map((track) => ['MTrk', be32(track.length), track]),
  );

export const instrumentsFile = () =>
  bytes(
    '#OPL_II#',
    padded(175 * 36, hex('0400 82 00 | a1 f2 53 01 40 1a 0b 21 d4 37 00 80 05 00 f4ff')),
    padded(175 * 32, 'Tin piano\0x'),
  );

export const setupFile = () => bytes('\n[Setup]\nDetail=1\n\n[Keyboard]\nFire=29\nMegaFire=54\n');

const soundMembers = () => [
  ['INTRO_TXT', bytes('TEXT_COLOR 80\r\nCaf\x82 \r\n\x1a'), 1],
  ['LASTSCR1_TXT', filled(4000, (at) => (at % 2 ? 0x1f : 65 + (at % 26))), 1],
  ['FILE_ID_DIZ', bytes('A small mod\r\n')],
  ['GENMIDI_OP2', instrumentsFile()],
  ['TUNE_MUS', musFile()],
  ['ZAP_FX'],
  ['', bytes(le16(0, 3), [25, 0, 49])],
  ['', bytes(le16(1, 2, 0, 81), [1, 64])],
  ['', le16(2, 0, 127, 60, 35, 0)],
  ['', sampledFile()],
];

export const pictureMembers = () => [
  ['PALETTE_DAT', paletteFile()],
  ['TINY_FNT', fontFile()],
  ['TITLE_PIC', flatFile(3, 2, [0, 1, 2, 3, 4, 255])],
  ['APOGEE_PIC', flatFile(2, 1, [1, 2])],
  ['POGPAL_DAT', paletteFile(63)],
  ['ASK_SWD', windowFile(), 1],
  ...movieFrames().map((frame) => ['CHASE_AGX', frame]),
  ['SPRITE1_ITM', enemyTypesFile(), 1],
  ['FLATSG1_ITM', tilePropertiesFile(), 1],
  ['MAP1G1_MAP', levelFile(ENEMIES), 1],
  ['DEMO1G1_REC', demoFile()],
  ['DRONE_PIC', spriteFile()],
  ['DRONE_PIC', spriteFile(6)],
  ['ODD_PIC//', spriteFile()],
  ['STARTG1TILES'],
  ['', tileFile(20)],
  ['', tileFile(21)],
  ['ENDG1TILES'],
];

export const soundArchive = () => ({ 'SOUND.GLB': glbFile(soundMembers()) });
export const pictureArchive = () => ({ 'ART.GLB': glbFile(pictureMembers()) });
