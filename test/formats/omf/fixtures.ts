import { bytes, filled, hex, le16, le32, padded, zeros } from '../../support/bytes.js';

export const terminatedText = (text) => bytes(le16(text.length), text, 0);
export const sizedText = (text) => bytes(le16(text.length + 1), text, 0);

/** A 3x3 plus sign of index 0xb4, with 0xb7 in its centre. */
export const PLUS = hex('0200 0400 0500 b4 | 0600 0d00 b4b7b4 | 0a00 0400 0500 b4 | 0700');

/** 2x1, of two indices that are the same grey in a robot's paint. */
const PAINTED = hex('0200 0900 0515 0700');

export const sprite = ({ stream = PLUS, x = -1, y = -3, width = 3, height = 3, shareId = 0, borrowed = false } = {}) =>
  bytes(le16(stream.length, x, y, width, height), shareId, Number(borrowed), borrowed ? [] : stream);

export const animation = ({
  string = 'A3-s1B2',
  extras = [],
  hitPoints = [],
  sprites = [sprite(), sprite({ x: 4 })],
} = {}) =>
  bytes(
    le16(160, 190),
    le32(0),
    le16(hitPoints.length),
    sprites.length,
    hitPoints,
    terminatedText(string),
    extras.length,
    extras.map(terminatedText),
    sprites,
  );

/** No two entries are alike. */
export const COLOURS = filled(768, (at) => [Math.floor(at / 3) & 63, Math.floor(at / 192) * 20, 9][at % 3]);

const SOUND_TABLE = padded(30, 0, 1, 3);

export function sceneFile({ kind = 8, animations = { 6: animation() } } = {}) {
  let file = bytes(le32(kind), 3, le16(320, 2));
  for (const [number, body] of Object.entries(animations)) {
    const record = bytes(Number(number), 7, 1, 2, 255, le16(300), 12, sizedText('A1'), body);
    file = bytes(file, le32(file.length + 4 + record.length), record);
  }
  const remaps = filled(19 * 256, (at) => at + (at >> 8));
  return bytes(
    file,
    le32(file.length),
    51,
    filled(640, (at) => at),
    1,
    COLOURS,
    remaps,
    SOUND_TABLE,
  );
}

const move = (number, body) =>
  bytes(number, body, le16(0x0102, 9), zeros(8), 0, 5, 1, 2, 0, 17, 0, 1, 3, padded(21, 'P63\0junk'), le16(0));

export const fighterFile = () =>
  bytes(
    le16(2, 10),
    le32(3584),
    40,
    le16(230),
    le32(1152, 896, -3200, 269),
    50,
    20,
    move(11, animation({ sprites: [sprite({ shareId: 9 }), sprite({ stream: PAINTED, width: 2, height: 1 })] })),
    move(
      15,
      animation({
        string: 'A4',
        extras: ['!'],
        hitPoints: [le16(1021, 12)],
        sprites: [sprite({ x: 7, shareId: 9, borrowed: true })],
      }),
    ),
    250,
    SOUND_TABLE,
  );

/** 8000 Hz, an empty slot, and 11,111 Hz. */
export const soundsFile = () =>
  bytes(le32(0, 16, 23, 25), le16(4), 131, hex('80ff0080'), le16(0), le16(2), 166, hex('7090'));

const scrambled = (plain) => bytes(plain).map((byte, at, all) => byte ^ (all.length + at));

export function languageFile({ endMark = true } = {}) {
  const texts = ['Ready\n', '', 'Gr\x81n {SIZE 8}'];
  const size = (texts.length + Number(endMark)) * 36;
  const offsets = [size, size + 6, size + 6, size + 19];
  const directory = texts.map((_, at) => bytes(le32(offsets[at]), padded(32, `text ${at}`)));
  return bytes(directory, endMark ? bytes(le32(offsets[3]), padded(32, '\0left over')) : [], texts.map(scrambled));
}

/** The plus sign, stored as 2x2. */
export const portraitsFile = () =>
  bytes(
    le32(1),
    padded(196, 'junk'),
    le32(204),
    1,
    le16(1),
    COLOURS.subarray(0, 144),
    1,
    sprite({ width: 2, height: 2 }),
    'stale',
  );

export function tournamentFile() {
  const pilot = padded(
    428,
    zeros(4),
    padded(18, 'Vela'),
    le16(3, 1),
    2,
    5,
    le16(1 | (2 << 5) | (3 << 10)),
    zeros(10),
    le32(-5),
  );
  const nothing = (count) => Array(count).fill(le16(0));
  const opponent = bytes(scrambled(pilot), sizedText('You again?'), nothing(9));
  const logos = [
    sprite({ stream: hex('0200 0900 8081 0700'), width: 2, height: 1 }),
    Array(9).fill(sprite({ stream: zeros(0), width: 77 })),
  ];
  const body = bytes(
    opponent,
    logos,
    COLOURS.subarray(0, 120),
    sizedText('OPEN.PIC'),
    sizedText('Open'),
    sizedText(''),
    nothing(18),
  );
  const header = bytes(
    le16(1, 0),
    le32(1100 + body.length),
    padded(14, 'END.BK'),
    hex('0000c03f'),
    le32(0, 1500, 20000, 7),
  );
  return bytes(
    padded(300, header),
    padded(800, le32(1100, 1100 + opponent.length), 'junk'),
    body,
    sizedText('You won.'),
    nothing(1099),
  );
}

export const fontFile = (side) => filled(224 * side, (at) => (at * 37) % 2 ** side);

export const paintsFile = () => bytes(Array(11).fill(COLOURS));
