export interface Wave {
  rate: number;
  bits: number;
  channels: number;
  seconds: number;
  /** Half the swing of each stretch of the sound, from 0 to 1. */
  peaks: number[];
}

const PCM = 1;

/** Undefined unless it is 8- or 16-bit PCM, as every WAV of a tree is. A user's replacement need not be. */
export function readWave(bytes: Uint8Array, stretches: number): Wave | undefined {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<string, { start: number; size: number }>();
  for (let at = 12; at + 8 <= bytes.length; ) {
    const size = Math.min(data.getUint32(at + 4, true), bytes.length - at - 8);
    chunks.set(String.fromCharCode(...bytes.subarray(at, at + 4)), { start: at + 8, size });
    at += 8 + size + (size % 2);
  }
  const [format, samples] = [chunks.get('fmt '), chunks.get('data')];
  if (!format || !samples || format.size < 16) return undefined;
  const [coding, channels, bits] = [0, 2, 14].map((offset) => data.getUint16(format.start + offset, true));
  const rate = data.getUint32(format.start + 4, true);
  if (coding !== PCM || (bits !== 8 && bits !== 16) || channels === 0 || rate === 0) return undefined;

  const count = Math.floor(samples.size / (bits / 8));
  const sampleAt = (at: number) =>
    bits === 8 ? (bytes[samples.start + at] - 128) / 128 : data.getInt16(samples.start + at * 2, true) / 32768;
  const peaks = Array.from({ length: stretches }, (_, stretch) => {
    let [low, high] = [Infinity, -Infinity];
    const end = Math.ceil(((stretch + 1) * count) / stretches);
    for (let at = Math.floor((stretch * count) / stretches); at < end; at++) {
      low = Math.min(low, sampleAt(at));
      high = Math.max(high, sampleAt(at));
    }
    return Math.max((high - low) / 2, 0);
  });
  return { rate, bits, channels, seconds: count / channels / rate, peaks };
}
