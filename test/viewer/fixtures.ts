import { screenFile, songFile } from '../formats/common/fixtures.js';
import { wad } from '../formats/marathon/files/fixtures.js';
import { level, withWords } from '../formats/marathon/maps/fixtures.js';
import { indexedPict } from '../formats/marathon/pictures/fixtures.js';
import { bytes } from '../support/bytes.js';

export const LEVEL_NAME = '<script>alert(1)</script>';
export const MARKUP = '<img src=x onerror=alert(2)>';
const ODD_FILE_NAME = "a&b #1 100% 'é' (<i>).sceA";

const LONG_PAGE = Array.from({ length: 30 }, (_, at) => `Line ${at + 1}`).join('\n');

const TERMINALS = `#TERMINAL 0
#UNFINISHED
#PICT 7 RIGHT
plain $C2red $Bbold$b$C0 ${MARKUP}
#INFORMATION
${LONG_PAGE}
#INTERLEVEL TELEPORT 3
#END
#ENDTERMINAL 0
#TERMINAL 1
#LOGON 1600
Second
#END
#ENDTERMINAL 1
`;

/** Its player stands in polygon 99 of two, which decodes and which `check` finds. */
export const BROKEN_MAP = wad([withWords(level(), 'OBJS', 6, 99)]);

/** Something for each view that the sample does not need. */
export const MIXED = {
  [ODD_FILE_NAME]: wad([level({ name: LEVEL_NAME })]),
  'story.term.txt': bytes(TERMINALS),
  '00007.pct': indexedPict,
  'EXIT.BIN': screenFile(MARKUP),
  'SONG.IMF': songFile(),
  'UNKNOWN.XYZ': bytes('\x01\x02<b>'),
};

export const manyScreens = (count) =>
  Array.from({ length: count }, (_, at) => [`S${String(at).padStart(4, '0')}.BIN`, screenFile(`Screen ${at}`)]);
