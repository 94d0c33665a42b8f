import type { ByteWriter } from '../binary/index.js';

const MOST_CODES = 4096;
const SLOT_BITS = 14;
const LONGEST_BLOCK = 255;

/** Open addressing. A slot holds a string's prefix code and last pixel above its own 12-bit code; 0 is free. */
const slots = new Int32Array(2 ** SLOT_BITS);

/** A frame's pixels as GIF stores them. The libraries that we tried spend most of a decode's time here. */
export function writeLzw(writer: ByteWriter, pixels: Uint8Array, depth: number): void {
  const packed = pack(pixels, depth);
  writer.byte(depth);
  for (let at = 0; at < packed.length; at += LONGEST_BLOCK) {
    const block = packed.subarray(at, at + LONGEST_BLOCK);
    writer.byte(block.length).put(block);
  }
  writer.byte(0);
}

function pack(pixels: Uint8Array, depth: number): Uint8Array {
  const clear = 1 << depth;
  const output = Buffer.allocUnsafe(pixels.length * 2 + 16);
  let length = 0;
  let width = depth + 1;
  let next = clear + 2;
  let bits = clear;
  let bitCount = width;
  let prefix = pixels[0];
  slots.fill(0);
  for (let at = 1; at <= pixels.length; at++) {
    const isLast = at === pixels.length;
    const key = isLast ? -1 : (prefix << 8) | pixels[at];
    let slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS);
    let entry = slots[slot];
    while (entry !== 0 && entry >>> 12 !== key) {
      slot = (slot + 1) & (slots.length - 1);
      entry = slots[slot];
    }
    if (entry !== 0) {
      prefix = entry & 0xfff;
      continue;
    }
    bits |= prefix << bitCount;
    for (bitCount += width; bitCount >= 8; bitCount -= 8, bits >>= 8) output[length++] = bits;
    if (next === MOST_CODES) {
      bits |= clear << bitCount;
      for (bitCount += width; bitCount >= 8; bitCount -= 8, bits >>= 8) output[length++] = bits;
      width = depth + 1;
      next = clear + 2;
      slots.fill(0);
    } else {
      if (next >= 1 << width) width++;
      slots[slot] = (key << 12) | next++;
    }
    prefix = key & 0xff;
  }
  bits |= (clear + 1) << bitCount;
  for (bitCount += width; bitCount > 0; bitCount -= 8, bits >>= 8) output[length++] = bits;
  return output.subarray(0, length);
}
