// Fixtures are spelt out with these, and never with the product's own writers.

/** Joins numbers (one byte each), strings (one byte a character), arrays and buffers. */
export function bytes(...parts) {
  return Buffer.concat(
    parts.map((part) => {
      if (typeof part === 'number') return Buffer.of(part);
      if (typeof part === 'string') return Buffer.from(part, 'latin1');
      return Array.isArray(part) ? Buffer.concat(part.map((each) => bytes(each))) : part;
    }),
  );
}

export const hex = (text) => Buffer.from(text.replace(/[\s|]/g, ''), 'hex');

const integers =
  (size, order) =>
  (...values) =>
    Buffer.from(values.flatMap((value) => order(Array.from({ length: size }, (_, at) => value >> (8 * at)))));

export const le16 = integers(2, (low) => low);
export const le32 = integers(4, (low) => low);
export const be16 = integers(2, (low) => low.reverse());
export const be32 = integers(4, (low) => low.reverse());

export const zeros = (count) => Buffer.alloc(count);

/** `count` bytes, each from its position. */
export const filled = (count, byteAt) => Buffer.from(Array.from({ length: count }, (_, at) => byteAt(at)));

/** With zeros added up to `size`. */
export const padded = (size, ...parts) => Buffer.concat([bytes(...parts)], size);

/** A copy with other bytes at `offset`. */
export function patched(original, offset, ...parts) {
  const copy = Buffer.from(original);
  bytes(...parts).copy(copy, offset);
  return copy;
}

/** A seeded source of whole numbers below a limit. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
