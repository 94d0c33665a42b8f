import {
  ByteReader,
  ByteWriter,
  cp437Glyphs,
  described,
  doesNotFit,
  exactly,
  fixedText,
  object,
  string,
  toBytes,
  trailingJunk,
  within,
} from '../../binary/index.js';
import { certain, defineFormat, likely, possible } from '../kit.js';
import { COLUMNS, drawTextScreen, ROWS } from './b800-preview.js';

const SIZE = COLUMNS * ROWS * 2;

const textRow = fixedText(COLUMNS, cp437Glyphs);

const digitRows = (description: string) => described(description, exactly(ROWS, string({ pattern: '^[0-9a-fA-F]*$' })));

const model = object({
  text: described(`Rows of ${COLUMNS} characters of code page 437.`, exactly(ROWS, string())),
  foreground: digitRows(
    'A digit a cell: 0 black, 1 blue, 2 green, 3 cyan, 4 red, 5 magenta, 6 brown, 7 grey; 8 to f are their bright forms.',
  ),
  background: digitRows('A digit a cell: 0 to 7 as for the foreground; 8 to f are the same, with blinking text.'),
  trailingJunk,
});

function digitsOf(row: string): number[] {
  if (row.length !== COLUMNS) throw doesNotFit(`the row has ${row.length} digits; it must have exactly ${COLUMNS}`);
  return Array.from(row, (digit) => Number.parseInt(digit, 16));
}

/** Real screens are mostly words, spaces and frames, in colours that seldom change from cell to cell. */
function looksLikeText(bytes: Uint8Array): boolean {
  let [printable, sameColour, letters] = [0, 0, 0];
  for (let at = 2; at < SIZE; at += 2) {
    const character = bytes[at];
    if ((character >= 0x20 && character < 0x7f) || (character >= 0xb0 && character < 0xe0)) printable++;
    if (character > 0x40 && character < 0x7b) letters++;
    if (bytes[at + 1] === bytes[at - 1] && bytes[at + 1] !== 0 && bytes[at + 1] !== character) sameColour++;
  }
  const cells = SIZE / 2;
  return printable > cells * 0.8 && sameColour > cells * 0.6 && letters > 10;
}

export const b800 = defineFormat({
  id: 'common/b800',
  title: 'Text-mode screen (B800)',
  kind: 'text',
  previews: 'the screen in colour, as SVG',
  model,

  identify({ name, bytes, container }) {
    if (bytes.length !== SIZE) return undefined;
    const isNamed =
      /^(dostext\d*\.dr\d|lastscr\d_txt)$/i.test(name) || (container !== undefined && /\.bin$/i.test(name));
    const why = `it is ${ROWS} rows of ${COLUMNS} characters and colours`;
    if (looksLikeText(bytes)) return isNamed || /\.bin$/i.test(name) ? certain(why) : likely(why);
    if (isNamed) return likely('it has the name and size of a text-mode screen');
    return /\.bin$/i.test(name) ? possible(`it is a .BIN file of ${SIZE} bytes`) : undefined;
  },

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const cells = reader.take(SIZE);
    const rows = (show: (values: Uint8Array) => string, half: number) =>
      Array.from({ length: ROWS }, (_, row) =>
        show(Uint8Array.from({ length: COLUMNS }, (_, column) => cells[(row * COLUMNS + column) * 2 + half])),
      );
    const digits = (shift: number) => (values: Uint8Array) =>
      Array.from(values, (attribute) => ((attribute >> shift) & 15).toString(16)).join('');
    context.preview('.svg', () => Buffer.from(drawTextScreen(cells)));
    return {
      text: rows(cp437Glyphs.decode, 0),
      foreground: rows(digits(0), 1),
      background: rows(digits(4), 1),
      trailingJunk: reader.read(trailingJunk),
    };
  },

  encode(screen) {
    const writer = new ByteWriter(SIZE);
    for (let row = 0; row < ROWS; row++) {
      const characters = within(['text', row], () => toBytes(textRow, screen.text[row]));
      const foreground = within(['foreground', row], () => digitsOf(screen.foreground[row]));
      const background = within(['background', row], () => digitsOf(screen.background[row]));
      for (const [column, character] of characters.entries()) {
        writer.byte(character).byte((background[column] << 4) | foreground[column]);
      }
    }
    return writer.write(trailingJunk, screen.trailingJunk).finish();
  },
});
