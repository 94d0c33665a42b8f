import { be16, bytes, hex } from '../../../support/bytes.js';
import { wad } from '../files/fixtures.js';
import { level, menu } from '../maps/fixtures.js';

export const SOURCE = `;
#TERMINAL 0
#LOGON 1600
Hi
#PICT 7 RIGHT
$C2é$Bx
#END
#ENDTERMINAL 0
`;

/** What `SOURCE` compiles to. The text is "Hi\r\0éx\r\0\0", scrambled. */
export const COMPILED = bytes(
  be16(67, 1, 22, 3, 2),
  [be16(0, 0, 1600, 0, 4, 1), be16(1, 12, 7, 4, 4, 1), be16(0, 5, -1, 8, 1, 1)],
  [be16(4, 0, 2), be16(5, 1, 2)],
  hex('48 69 f3 ed | 8e 78 f3 ed | fe'),
);

/** As Forge leaves a terminal: text that no group owns, and junk where there is no parameter. Not scrambled. */
export const UNTIDY = bytes(
  be16(43, 0, 22, 2, 0),
  [be16(0, 1, 999, 1, 0, 0), be16(0, 4, 999, 2, 7, 1)],
  '\r\0Hello\r\0',
);

export const levelWith = (terminals) => wad([level({ extra: [['term', terminals]] })]);

/** Levels 0 and 5, each of two polygons. */
export const mapWith = (terminals) =>
  wad(
    [0, 5].map((index) => ({
      index,
      chunks: level({ style: 'merged', extra: [['term', terminals]] }),
      menu: menu('Two Rooms'),
    })),
  );

export const MARATHON_1_SOURCE = `;L000.WELCOME
#logon
Airlock
#information
$BBold to the line's end
100%% plain, café
#checkpoint 2
Go here.
#success
Done.
#briefing 3
Off you go.
#failure
Oh.
`;

export const inMacRoman = (text) => bytes(text.replaceAll('\n', '\r').replaceAll('é', '\x8e'));

const ENCODERS = {
  MacRoman: (text) => bytes(text.replaceAll('é', '\x8e')),
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

/** `[title, save(text)]`, for a text whose only letter outside ASCII is é. */
export const WAYS_OF_SAVING = Object.entries(ENCODERS).flatMap(([name, encode]) =>
  Object.entries({ CR: '\r', LF: '\n', CRLF: '\r\n' }).map(([endName, end]) => [
    `${name}, ${endName}`,
    (text) => encode(text.replaceAll('\n', end)),
  ]),
);
