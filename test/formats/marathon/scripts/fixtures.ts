import { runScript } from '../../../../src/tree/run-script.js';
import { bytes } from '../../../support/bytes.js';
import { macBinary, resourceFork } from '../files/fixtures.js';
import { singleLevel } from '../maps/fixtures.js';
import { inMacRoman } from '../terminals/fixtures.js';

export const SCRIPT = `# The café's alarm
_procedure init
which: Def 0
       End

_procedure tag_switch
       Get_My_Value which
       If_!= which, 3, done   -- only the alarm
       Add_Item _item_shotgun
done:  End
`;

/** In the dialect of 2000, which has no procedures. */
export const OLD_SCRIPT = `On_Init
life: Def 0.25
End_Init
again: Get_Life life
If_> life, 100, again
Add_Item magnum
Set_Camera_Pos -1.5, 2, life
`;

/** What `OLD_SCRIPT` compiles to. */
export const COMPILED = bytes('1B \r0D 0.25\r1C \r17 0,1\r14 0,100,4,1\r1D 1\r24 -1.5,2,0,4\r\r');

/** TEXT 128, from `{ level: resource }`. */
export const levelTable = (scripts) =>
  inMacRoman(
    `<marathon_levels>\n<!-- <level index="9"><pfhortran resource="9"/></level> -->\n${Object.entries(scripts)
      .map(([level, id]) => `<level index="${level}"><pfhortran resource="${id}"/></level>\n`)
      .join('')}</marathon_levels>\n`,
  );

/** A map with TEXT resources, from `{ id: bytes }`. */
export const mapWith = (texts) =>
  macBinary({
    data: singleLevel(),
    resources: resourceFork(Object.entries(texts).map(([id, body]) => ['TEXT', Number(id), body])),
  });

/** Here a semicolon ends a line. */
export const lines = (text) => `${text.replaceAll('; ', '\n')}\n`;

export const run = (text, world) => runScript(new Map([['script', Buffer.from(lines(text))]]), { world });
