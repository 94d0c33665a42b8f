import { bytes, filled, hex, le16, le32, padded, zeros } from '../../support/bytes.js';

export const terminatedText = (text) => bytes(le16(text.length), text, 0);
export const sizedText = (text) => bytes(le16(text.length + 1), text, 0);

/** A 3x3 plus sign of index 0xb4, with 0xb7 in its centre. */
export const PLUS = hex('0200 0400 0500 b4 | 0600 0d00 b4b7b4 | 0a00 0400 0500 b4 | 0700');

/** 2x1, of two indices that are the same grey in a robot's paint. */
export const PAINTED = hex('0200 0900 0515 0700');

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
