import type { Random } from './random.js';

const EDGES = [
  0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xfffe, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xffffffff,
];

/** Headers stand at the start of a file, and directories often at its end. */
function placeIn(length: number, random: Random): number {
  const near = random.below(Math.min(length, random.pick([16, 64, 256, 2048])));
  return random.pick([near, near, length - 1 - near, random.below(length), random.below(length)]);
}

/** Changes a few bytes and keeps the length. */
export function scribble(bytes: Uint8Array, random: Random): void {
  for (let left = 1 + random.below(4); left > 0 && bytes.length > 0; left--) {
    const at = placeIn(bytes.length, random);
    const kind = random.below(5);
    if (kind === 0) bytes[at] ^= 1 << random.below(8);
    else if (kind === 1) bytes[at] += random.pick([1, -1, random.below(256)]);
    else if (kind === 2) {
      const from = placeIn(bytes.length, random);
      bytes.copyWithin(at, from, from + 1 + random.below(32));
    } else {
      const value = random.pick([...EDGES, bytes.length, bytes.length - at]);
      const word = Array.from({ length: random.pick([1, 2, 2, 4]) }, (_, place) => value >>> (8 * place));
      bytes.set((random.below(2) === 0 ? word : word.reverse()).slice(0, bytes.length - at), at);
    }
  }
}

export function mutateBytes(original: Uint8Array, random: Random): Uint8Array {
  const at = placeIn(original.length, random);
  const span = 1 + random.below(64);
  const kind = random.below(12);
  if (kind === 0) return original.subarray(0, at);
  if (kind === 1) return Buffer.concat([original.subarray(0, at), original.subarray(at + span)]);
  if (kind === 2) return Buffer.concat([original.subarray(0, at + span), original.subarray(at)]);
  const bytes = Uint8Array.from(original);
  scribble(bytes, random);
  return bytes;
}

/** Changes one value of a model, mostly to one that its schema still allows. */
export function mutateModel(bytes: Uint8Array, random: Random): Uint8Array {
  const model = JSON.parse(Buffer.from(bytes).toString());
  let holder: Record<string, unknown> = model;
  for (;;) {
    const key = random.pick(Object.keys(holder).filter((each) => !each.startsWith('$')));
    const value = holder[key];
    const isBranch = typeof value === 'object' && value !== null && Object.keys(value).length > 0;
    if (isBranch && random.below(5) > 0) holder = value as Record<string, unknown>;
    else {
      if (key !== undefined) holder[key] = changed(value, random);
      return Buffer.from(JSON.stringify(model));
    }
  }
}

function changed(value: unknown, random: Random): unknown {
  if (typeof value === 'number') return random.pick([value + 1, value - 1, -1, value * 2, random.pick(EDGES)]);
  if (typeof value === 'string')
    return random.pick(['', value + value, `${value}\0`, `${value}é`, value.slice(1), 0, 255]);
  if (Array.isArray(value))
    return random.pick([[], value.slice(1), [...value, ...value.slice(-1)], value.toReversed()]);
  return typeof value === 'boolean' ? !value : random.pick([undefined, null, 0]);
}
