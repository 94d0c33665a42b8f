import type { ByteReader } from '../../binary/index.js';

// A match names a place in a ring of the latest output. Here the ring's first zeros stand before the output instead.
const RING = 1024;
const RING_MASK = RING - 1;
const RING_START = 958;
const SHORTEST_MATCH = 3;
const LONGEST_MATCH = 66;
const HASH_BITS = 10;
/** Bounds the search in dithered pictures, where every place looks alike at first. */
const MOST_CANDIDATES = 96;

export function unpackLz(reader: ByteReader, size: number): Uint8Array {
  const output = new Uint8Array(RING + size);
  let flags = 1;
  for (let at = RING; at < output.length; flags >>= 1) {
    if (flags === 1) flags = reader.byte() | 256;
    if (flags & 1) {
      output[at++] = reader.byte();
      continue;
    }
    const word = (reader.byte() << 8) | reader.byte();
    const distance = (RING_START + at - word) & RING_MASK || RING;
    const end = Math.min(at + (word >> 10) + SHORTEST_MATCH, output.length);
    for (; at < end; at++) output[at] = output[at - distance];
  }
  return output.subarray(RING);
}

/** Finds the longest earlier copy of what stands at a place. Ask for places in rising order. */
class MatchFinder {
  /** Where the last match that was found starts. */
  source = 0;
  private readonly newest = new Int32Array(1 << HASH_BITS).fill(-RING);
  private readonly earlier = new Int32Array(RING);
  private indexed = 0;

  constructor(private readonly data: Uint8Array) {}

  private hashAt(at: number): number {
    const { data } = this;
    return Math.imul((data[at] << 16) | (data[at + 1] << 8) | data[at + 2], 0x9e3779b1) >>> (32 - HASH_BITS);
  }

  lengthAt(at: number): number {
    const { data, newest, earlier } = this;
    const limit = Math.min(LONGEST_MATCH, data.length - at);
    if (limit < SHORTEST_MATCH) return 0;
    for (; this.indexed < at; this.indexed++) {
      const hash = this.hashAt(this.indexed);
      earlier[this.indexed & RING_MASK] = newest[hash];
      newest[hash] = this.indexed;
    }
    let best = 0;
    let from = newest[this.hashAt(at)];
    for (let left = MOST_CANDIDATES; left > 0 && at - from < RING && best < limit; left--) {
      if (data[from + best] === data[at + best]) {
        let length = 0;
        while (length < limit && data[from + length] === data[at + length]) length++;
        if (length > best) {
          best = length;
          this.source = from;
        }
      }
      from = earlier[from & RING_MASK];
    }
    return best;
  }
}

export function packLz(input: Uint8Array): Uint8Array {
  // One match's worth of the ring's zeros is all that can be of use.
  const data = new Uint8Array(LONGEST_MATCH + input.length);
  data.set(input, LONGEST_MATCH);
  const finder = new MatchFinder(data);
  const output = new Uint8Array(input.length + (input.length >> 3) + 1);
  let [end, flagsAt] = [0, 0];
  for (let at = LONGEST_MATCH, item = 0; at < data.length; item++) {
    if (item % 8 === 0) flagsAt = end++;
    const length = finder.lengthAt(at);
    if (length < SHORTEST_MATCH) {
      output[flagsAt] |= 1 << (item % 8);
      output[end++] = data[at++];
      continue;
    }
    const word = ((length - SHORTEST_MATCH) << 10) | ((RING_START + finder.source - LONGEST_MATCH) & RING_MASK);
    output[end++] = word >> 8;
    output[end++] = word;
    at += length;
  }
  return output.subarray(0, end);
}
