// The Sound Blaster's ADPCM. The first byte is a plain sample; each later one holds codes, highest bits first.

export interface AdpcmKind {
  /** The bits of each code in a byte: a sign, then a magnitude. */
  readonly widths: readonly number[];
  /** The least magnitude that doubles the step. */
  readonly doublesAt: number;
  readonly largestStep: number;
}

export const ADPCM_KINDS = {
  adpcm4: { widths: [4, 4], doublesAt: 5, largestStep: 8 },
  adpcm3: { widths: [3, 3, 2], doublesAt: 3, largestStep: 16 },
  adpcm2: { widths: [2, 2, 2, 2], doublesAt: 1, largestStep: 32 },
} as const satisfies Record<string, AdpcmKind>;

const magnitudeOf = (code: number, width: number) => code & ((1 << (width - 1)) - 1);

function nextSample(sample: number, step: number, code: number, width: number): number {
  const change = magnitudeOf(code, width) * step + (step >> 1);
  return code >> (width - 1) ? Math.max(0, sample - change) : Math.min(255, sample + change);
}

function nextStep(step: number, code: number, width: number, kind: AdpcmKind): number {
  const magnitude = magnitudeOf(code, width);
  if (magnitude === 0) return Math.max(1, step >> 1);
  return magnitude >= kind.doublesAt ? Math.min(kind.largestStep, step * 2) : step;
}

export const adpcmSampleCount = (size: number, { widths }: AdpcmKind) =>
  size === 0 ? 0 : 1 + (size - 1) * widths.length;

export function decodeAdpcm(data: Uint8Array, kind: AdpcmKind): Uint8Array {
  const samples = new Uint8Array(adpcmSampleCount(data.length, kind));
  let sample = data[0];
  let step = 1;
  samples[0] = sample;
  for (let at = 1, to = 1; at < data.length; at++) {
    let shift = 8;
    for (const width of kind.widths) {
      shift -= width;
      const code = (data[at] >> shift) & ((1 << width) - 1);
      sample = nextSample(sample, step, code, width);
      step = nextStep(step, code, width, kind);
      samples[to++] = sample;
    }
  }
  return samples;
}

/** `codes` fills whole bytes. */
function packCodes(first: number, codes: Uint8Array, { widths }: AdpcmKind): Uint8Array {
  const data = new Uint8Array(1 + codes.length / widths.length);
  data[0] = first;
  for (let at = 1, from = 0; at < data.length; at++) {
    for (const width of widths) data[at] = (data[at] << width) | codes[from++];
  }
  return data;
}

/** Steps are powers of two up to 32. */
const STEP_COUNT = 6;

const exponentOf = (step: number) => 31 - Math.clz32(step);

/**
 * Data that decodes to exactly these samples, if there is any. Where a sample is clamped, several codes give it but
 * leave different steps, so every step that can be reached is followed.
 */
export function encodeAdpcmExactly(samples: Uint8Array, kind: AdpcmKind): Uint8Array | undefined {
  const { widths } = kind;
  const count = samples.length - 1;
  if (count < 0) return samples;
  if (count % widths.length !== 0) return undefined;
  // For each code and the step that it leaves: the exponent of the step before, and the code.
  const ways = new Uint8Array(count * STEP_COUNT);
  let steps = 1;
  for (let at = 0; at < count; at++) {
    const width = widths[at % widths.length];
    let reached = 0;
    for (let left = steps; left !== 0; left &= left - 1) {
      const step = left & -left;
      for (let code = 0; code < 1 << width; code++) {
        if (nextSample(samples[at], step, code, width) !== samples[at + 1]) continue;
        const next = nextStep(step, code, width, kind);
        if (!(reached & next)) ways[at * STEP_COUNT + exponentOf(next)] = (exponentOf(step) << 4) | code;
        reached |= next;
      }
    }
    if (reached === 0) return undefined;
    steps = reached;
  }
  const codes = new Uint8Array(count);
  for (let at = count - 1, exponent = exponentOf(steps); at >= 0; at--) {
    const way = ways[at * STEP_COUNT + exponent];
    codes[at] = way & 15;
    exponent = way >> 4;
  }
  return packCodes(samples[0], codes, kind);
}

/** Takes the code that lands nearest to each sample. The last sample is held to fill the last byte. */
export function encodeAdpcmNearly(samples: Uint8Array, kind: AdpcmKind): Uint8Array {
  const { widths } = kind;
  if (samples.length === 0) return samples;
  const codes = new Uint8Array(Math.ceil((samples.length - 1) / widths.length) * widths.length);
  let sample = samples[0];
  let step = 1;
  for (let at = 0; at < codes.length; at++) {
    const width = widths[at % widths.length];
    const wanted = samples[Math.min(at + 1, samples.length - 1)];
    let leastMiss = Number.POSITIVE_INFINITY;
    for (let code = 0; code < 1 << width; code++) {
      const miss = Math.abs(nextSample(sample, step, code, width) - wanted);
      if (miss >= leastMiss) continue;
      leastMiss = miss;
      codes[at] = code;
    }
    sample = nextSample(sample, step, codes[at], width);
    step = nextStep(step, codes[at], width, kind);
  }
  return packCodes(samples[0], codes, kind);
}
