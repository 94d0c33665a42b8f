import { bytes, le16, padded, zeros } from '../../support/bytes.js';
import { plainTile, speakerFile } from '../common/fixtures.js';

/** Tile t has the colour (t + shift) mod 16. */
export function tileFile({ count = 50, side = 16, mask = 0xff, shift = 0, filler = 'leftover' } = {}) {
  const tiles = Array.from({ length: count }, (_, tile) => plainTile((tile + shift) % 16, mask, side));
  const content = bytes(count, side / 8, side, tiles);
  return padded(Math.ceil(content.length / 128) * 128, content, filler);
}

export const backdropFile = (colour = 9) => bytes(0, 0, 0, Array(129).fill(plainTile(colour, 0xff)), plainTile(4, 0));

export const START = [3, 2, 0x3032];
export const EXIT = [127, 89, 0x3011];

/** `cells` are `[x, y, code]`. */
export function levelFile(...cells) {
  const grid = zeros(23040);
  for (const [x, y, code] of cells) grid.writeUInt16LE(code, (y * 128 + x) * 2);
  return grid;
}

export const CELLS = [[1, 0, 0x20], [2, 0, 0x0620], [2, 2, 0x1840], START, [5, 5, 0x3000], EXIT];

export function levelFiles(cells = CELLS) {
  const stems = ['BACK0', 'BACK1', 'BACK2', 'BACK3', 'SOLID0', 'SOLID1', 'SOLID2', 'SOLID3'];
  return {
    ...Object.fromEntries(stems.map((stem, shift) => [`${stem}.DN1`, tileFile({ shift })])),
    'DROP0.DN1': backdropFile(9),
    'DROP3.DN1': backdropFile(10),
    'WORLDAL1.DN1': levelFile(...cells),
  };
}

export const soundsFile = ({ count = 24, ticks = 2, tail = 'old' } = {}) =>
  speakerFile(Array(count).fill(['SHOT', 5, [...Array(ticks).fill(2000), 0xffff]]), { length: 99, tail });

export const demoFile = () =>
  bytes(padded(17000, le16(18), [0, 0, 0, 1, 0, 0], [0, 0, 0, 1, 0, 0], [1, 0, 0, 0, 1, 1]), 7, 0);

export const savedGameFile = ({ stage = 4, firePower = 2, health = 9 } = {}) =>
  bytes(le16(96, 256, 16, 64, stage, firePower, 1, 0, health, 1, 1), zeros(22), '12300\n');

export const highScoresFile = (first = '40000ANN LEE') => bytes(`${first}\r\n2000\r\n`, '500TENLETTERS\r\n'.repeat(8));

export const playerFiles = () => ({
  'SAVED1.DN1': savedGameFile(),
  'HIGHS.DN1': highScoresFile(),
  'KEYS.DN1': bytes(0x48, 0x50, 0x4b, 0x4d, 0x38, 0x1d),
  'SPEED.DN1': le16(3),
  'USERDEMO.DN1': demoFile(),
});
