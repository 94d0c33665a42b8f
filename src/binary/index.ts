// All that a format needs from this layer, but for the integers: take those from little-endian.ts or big-endian.ts.
export * from './bytes.js';
export * from './codec.js';
export * from './encodings.js';
export * from './errors.js';
export * from './junk.js';
export * from './lists.js';
export * from './overlap.js';
export * from './reader.js';
export * from './record.js';
export * from './scalar.js';
export * from './shape.js';
export * from './spelling.js';
export * from './strings.js';
export * from './user-text.js';
export * from './validate.js';
export * from './writer.js';
