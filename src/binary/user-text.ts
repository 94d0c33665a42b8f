import { asBuffer } from './bytes.js';
import type { Encoding } from './encodings.js';
import { FormatError } from './errors.js';

export type UnicodeForm = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'utf-16le-bom' | 'utf-16be-bom';

/** What a byte-order mark, or the zeros of UTF-16 without one, say about a text file. */
export function unicodeFormOf(bytes: Uint8Array): UnicodeForm {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8-bom';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le-bom';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be-bom';
  if (bytes.length % 2 === 1) return 'utf-8';
  const units = Math.min(bytes.length / 2, 256);
  const zeros = [0, 0];
  for (let at = 0; at < units * 2; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (zeros[1] > units / 2 && zeros[0] < units / 8) return 'utf-16le';
  return zeros[0] > units / 2 && zeros[1] < units / 8 ? 'utf-16be' : 'utf-8';
}

/**
 * A text file as people save it: UTF-8 or UTF-16, with or without a mark. Its line ends are left as they are.
 * Other bytes are read as `legacy` if that is given, and are otherwise an error: code pages cannot be told apart.
 */
export function decodeUserText(bytes: Uint8Array, legacy?: Encoding): string {
  const form = unicodeFormOf(bytes);
  const label = form.replace('-bom', '');
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    if (legacy && form === 'utf-8') return legacy.decode(bytes);
    const lenient = label === 'utf-8' ? asBuffer(bytes).toString() : new TextDecoder(label).decode(bytes);
    const line = withLineFeeds(lenient.slice(0, lenient.indexOf('\ufffd'))).split('\n').length;
    throw new FormatError('unreadable-file', `this is not valid ${label.toUpperCase()}; save it as UTF-8`, { line });
  }
}

export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');
