// The cipher of a GLB archive: a stored byte is the plain one plus a byte of the key plus the stored byte before it.

/** "32768GLB", from its second letter on. */
const KEY = Buffer.from('2768GLB3', 'latin1');
const KEY_WORDS = Int32Array.of(KEY.readInt32LE(0), KEY.readInt32LE(4));
const SEED = 0x32;
const TOP_BITS = 0x80808080 | 0;

/** Subtracts four bytes at once, with no borrow from one to the next. */
const minusEach = (a: number, b: number) => ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS);

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The cipher starts afresh every `period` bytes. */
export function decipher(stored: Uint8Array, period = stored.length): Uint8Array {
  const plain = new Uint8Array(stored.length);
  const [from, to] = [viewOf(stored), viewOf(plain)];
  for (let start = 0; start < stored.length; start += period) {
    const end = Math.min(start + period, stored.length);
    let at = start;
    let previous = SEED;
    for (; at + 4 <= end; at += 4) {
      const word = from.getInt32(at, true);
      to.setInt32(at, minusEach(minusEach(word, (word << 8) | previous), KEY_WORDS[((at - start) >> 2) & 1]), true);
      previous = word >>> 24;
    }
    for (; at < end; previous = stored[at++]) plain[at] = stored[at] - previous - KEY[(at - start) & 7];
  }
  return plain;
}

export function encipherInPlace(bytes: Uint8Array, start: number, end: number): void {
  for (let at = start, previous = SEED; at < end; at++) {
    previous = (bytes[at] + previous + KEY[(at - start) & 7]) & 0xff;
    bytes[at] = previous;
  }
}
