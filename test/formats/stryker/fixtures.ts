import { bytes, filled, le16, padded, zeros } from '../../support/bytes.js';
import { plainTile, slotArchive, songFile } from '../common/fixtures.js';

const tiles = (count, tileAt) => bytes(Array.from({ length: count }, (_, tile) => tileAt(tile)));

/** Tile t has colour t mod 16 in the left half of each run of 8 pixels. Tile 0 is blank. */
export const maskedTilesFile = () => tiles(240, (tile) => plainTile(tile % 16, tile === 0 ? 0 : 0xf0));

export const solidTilesFile = () => tiles(240, (tile) => plainTile((tile + 1) % 16));

export const backdropFile = () => tiles(160, (tile) => plainTile(tile === 159 ? 13 : 9));

export const smallTilesFile = () => tiles(120, (tile) => plainTile(tile % 16, 0x0f, 8));

export const fontFile = () => filled(3528, (at) => (at === 8 || at === 680 + 88 * 32 ? 0x80 : 0));

export const silhouettesFile = () => filled(8960, (at) => (at === 21 * 32 + 1 ? 1 : 0));

export const textFile = () => bytes('2\r\n0 .Heading@\r\n2. @\r\n1\r\n15 . Second page @\r\n');

export const demoFile = ({ level = 13, last = 0x80 } = {}) =>
  bytes(padded(1997, level, le16(0x11, 4, 0x08, 0, last, 0)), le16(2, 9));

export const END = [96, 0, 51];

export const ACTORS = [END, [34, 2, 75], [208, 3, 75], [258, 4, 75], [84, 9, 80], [259, 0, 81], [10, 16, 520]];

/** `cells` are `[x, y, code]`, and `attributes` is `{ place: byte }`. */
export function levelFile({
  names = 'mskzone1.dr1tzone1.dr1  lavabkdp.dr1',
  actors = ACTORS,
  attributes = { 3: 0x20, 241: 0xc0 },
  cells = [
    [1, 0, 3],
    [2, 0, 0xf0 + 32],
    [1, 522, 5],
    [17, 522, 0xf0 + 6 * 32],
  ],
} = {}) {
  const grid = zeros(16767 * 2);
  for (const [x, y, code] of [...cells, [30, 523, 0x22c0]]) grid.writeUInt16LE(code, (y * 32 + x) * 2);
  return bytes(
    names,
    'dropa.dr1   atr00.dr1\0\x87\x03song.imf    mboss.dr1   ',
    le16(5, 32, actors.length * 3, ...actors.flat()),
    filled(480, (at) => attributes[at] ?? 0),
    grid,
  );
}

const graphicsFiles = () => ({
  'MSKZONE1.DR1': maskedTilesFile(),
  'TZONE1.DR1': solidTilesFile(),
  'LAVABKDP.DR1': backdropFile(),
});

export const episodeFiles = (level = {}, { episode = 1, number = 1 } = {}) => ({
  [`VOLUME${episode}A.MS${episode}`]: slotArchive(graphicsFiles()),
  [`VOLUME${episode}B.MS${episode}`]: slotArchive({
    [`WORLDAL${number}.DR${episode}`]: levelFile(level),
    'SONG.IMF': songFile(),
  }),
});

export const LEVEL = 'VOLUME1B.MS1/WORLDAL1.DR1';
