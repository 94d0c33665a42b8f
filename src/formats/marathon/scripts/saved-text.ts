// Scripts and terminal sources, in whichever encoding their author's editor chose.
import { isAscii, isUtf8 } from 'node:buffer';
import {
  decodeUserText,
  described,
  inFile,
  macRoman,
  memoize,
  object,
  oneOf,
  unicodeFormOf,
  type Value,
  withLineFeeds,
} from '../../../binary/index.js';
import { exportText, importText, textRef } from '../../common/plain-text.js';
import { type DecodeContext, defineRule, type EncodeContext, type Reporter } from '../../kit.js';

const assumedMacRoman = defineRule(
  'marathon/assumed-mac-roman',
  'warning',
  "A script or terminal source is not Unicode, and does not have a classic Mac's line ends. It is read as MacRoman, which may be the wrong code page.",
  'If its accents and quotes look wrong, save it as UTF-8.',
);

export const textEncoding = described(
  'How the game file is encoded. The text file of the tree is always UTF-8.',
  oneOf('mac-roman', 'utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'utf-16le-bom', 'utf-16be-bom'),
);

export type TextEncoding = Value<typeof textEncoding>;

export const savedText = object({ ...textRef.fields, encoding: textEncoding });

export type SavedText = Value<typeof savedText>;

export const isResourceName = (name: string) => /^.{4} -?\d+$/.test(name);

/** Plain ASCII stays MacRoman where the game reads it or a classic Mac wrote it. */
export function encodingOf(bytes: Uint8Array, isResource: boolean): TextEncoding {
  const form = unicodeFormOf(bytes);
  if (form !== 'utf-8') return form;
  if (isAscii(bytes)) return isResource || !bytes.includes(0x0a) ? 'mac-roman' : 'utf-8';
  return isUtf8(bytes) ? 'utf-8' : 'mac-roman';
}

export function encodeText(text: string, encoding: TextEncoding): Uint8Array {
  if (encoding === 'mac-roman') return macRoman.encode(text);
  const marked = encoding.endsWith('-bom') ? `\ufeff${text}` : text;
  if (encoding.startsWith('utf-8')) return Buffer.from(marked);
  const units = Buffer.from(marked, 'utf16le');
  return encoding.startsWith('utf-16be') ? units.swap16() : units;
}

/** With line feeds, and without the end mark of DOS. */
export const readText = (bytes: Uint8Array) => {
  const text = withLineFeeds(decodeUserText(bytes, macRoman));
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
};

const SNIFFED_BYTES = 2 ** 16;
const SNIFFED_FOR_ZEROS = 512;

/** The first lines of a file, for `identify`; none if it is not text. */
export const openingLines = memoize((bytes: Uint8Array): string[] => {
  const form = unicodeFormOf(bytes).replace('-bom', '');
  if (form === 'utf-8' && bytes.subarray(0, SNIFFED_FOR_ZEROS).includes(0)) return [];
  return new TextDecoder(form).decode(bytes.subarray(0, SNIFFED_BYTES)).split(/\r\n?|\n/);
});

/** Only a classic Mac ends its lines with a bare carriage return. Any other editor may have used another code page. */
function warnOfGuess(bytes: Uint8Array, file: string, reporter: Reporter): void {
  if (unicodeFormOf(bytes) !== 'utf-8' || isUtf8(bytes) || !bytes.includes(0x0a)) return;
  const at = bytes.findIndex((byte) => byte > 0x7f);
  const text = withLineFeeds(macRoman.decode(bytes.subarray(0, at + 1)));
  const message = `this is not UTF-8, so byte 0x${bytes[at].toString(16)} is read as MacRoman's "${text.at(-1)}"`;
  reporter.report(assumedMacRoman, message, { file, line: text.split('\n').length });
}

export function exportSavedText(bytes: Uint8Array, context: DecodeContext, suffix: string): SavedText {
  const isResource = isResourceName(context.name);
  const encoding = encodingOf(bytes, isResource);
  const ref = exportText(context, suffix, decodeUserText(bytes, macRoman), encoding === 'mac-roman' ? 'cr' : 'lf');
  if (!isResource) warnOfGuess(bytes, ref.file, context);
  return { ...ref, encoding };
}

/** A text file of a tree, where an old source in MacRoman may have been put in place of ours. */
export function sourceText(file: string, context: EncodeContext): string {
  const bytes = context.file(file);
  if (encodingOf(bytes, false) !== 'mac-roman' || isAscii(bytes)) return context.text(file);
  warnOfGuess(bytes, file, context);
  return readText(bytes);
}

export function importSavedText(model: SavedText, context: EncodeContext): Uint8Array {
  const text = (file: string) => sourceText(file, context);
  return inFile(model.file, () => encodeText(importText({ ...context, text }, model), model.encoding));
}

/** The model for a bare text file that is listed as a resource. */
export const adoptText = (file: string): SavedText | undefined =>
  /\.txt$/i.test(file) ? { file, lineEnd: 'cr', encoding: 'mac-roman' } : undefined;
