import { doesNotFit } from './errors.js';

/** A code page: one character for each of the 256 bytes, so that any bytes come back from their text. */
export interface Encoding {
  readonly name: string;
  decode(bytes: Uint8Array, start?: number, end?: number): string;
  /** A character that the code page lacks is an error, with its line and column if the text has several lines. */
  encode(text: string): Uint8Array;
}

/** Up to here, adding up characters is quicker than a buffer. */
const SHORT_TEXT = 12;

function codePage(name: string, characters: string): Encoding {
  const codes = Uint16Array.from(characters, (character) => character.charCodeAt(0));
  const bytesByCode = new Map(Array.from(codes, (code, byte) => [code, byte]));
  const encode = (text: string): Uint8Array => {
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const byte = code < 128 && codes[code] === code ? code : bytesByCode.get(code);
      if (byte === undefined) {
        // macOS likes to store an accent apart from its letter.
        if (text.normalize() !== text) return encode(text.normalize());
        throw lacks(name, text, at);
      }
      bytes[at] = byte;
    }
    return bytes;
  };
  const decode = (bytes: Uint8Array, start = 0, end = bytes.length) => {
    if (end - start <= SHORT_TEXT) {
      let text = '';
      for (let at = start; at < end; at++) text += characters[bytes[at]];
      return text;
    }
    const units = Buffer.allocUnsafe((end - start) * 2);
    for (let at = start, to = 0; at < end; at++) {
      units[to++] = codes[bytes[at]];
      units[to++] = codes[bytes[at]] >> 8;
    }
    return units.toString('utf16le');
  };
  return { name, decode, encode };
}

function lacks(name: string, text: string, at: number) {
  const code = text.codePointAt(at) ?? 0;
  const label = `${JSON.stringify(String.fromCodePoint(code))} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  const lines = text.slice(0, at).split(/\r\n|\r|\n/);
  const place = /[\r\n]/.test(text) ? { line: lines.length, column: lines[lines.length - 1].length + 1 } : {};
  return doesNotFit(`the character ${label} does not exist in ${name}`, place);
}

const ASCII = String.fromCharCode(...Array(128).keys());

const CP437_HIGH =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

const MAC_ROMAN_HIGH =
  'ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø' +
  '¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ';

/** DOS text, in which bytes below 32 are control characters. */
export const cp437 = codePage('code page 437', ASCII + CP437_HIGH);

/** A DOS screen, on which bytes below 32 are pictures. Byte 0, which shows nothing, is a figure space. */
export const cp437Glyphs = codePage(
  'code page 437',
  `\u2007☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼${ASCII.slice(32, 127)}⌂${CP437_HIGH}`,
);

export const macRoman = codePage('MacRoman', ASCII + MAC_ROMAN_HIGH);
