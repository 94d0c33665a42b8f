export interface Colour {
  /** "#rrggbb". */
  rgb: string;
  isTransparent: boolean;
}

const letters = (bytes: Uint8Array, at: number, count: number) =>
  String.fromCharCode(...bytes.subarray(at, at + count));

const coloursOf = (table: Uint8Array, alphas?: Uint8Array): Colour[] =>
  Array.from({ length: Math.min(Math.floor(table.length / 3), 256) }, (_, index) => ({
    rgb: `#${[...table.subarray(index * 3, index * 3 + 3)].map((level) => level.toString(16).padStart(2, '0')).join('')}`,
    isTransparent: alphas?.[index] === 0,
  }));

/** The palette of an indexed PNG, or a GIF's shared one, from the start of the file. Empty for any other picture. */
export function paletteOf(bytes: Uint8Array): Colour[] {
  if (letters(bytes, 0, 3) === 'GIF')
    return bytes[10] & 0x80 ? coloursOf(bytes.subarray(13, 13 + (6 << (bytes[10] & 7)))) : [];
  if (letters(bytes, 1, 3) !== 'PNG') return [];
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<string, Uint8Array>();
  for (let at = 8; at + 8 <= bytes.length; at += 12 + data.getUint32(at))
    chunks.set(letters(bytes, at + 4, 4), bytes.subarray(at + 8, at + 8 + data.getUint32(at)));
  return coloursOf(chunks.get('PLTE') ?? new Uint8Array(), chunks.get('tRNS'));
}
