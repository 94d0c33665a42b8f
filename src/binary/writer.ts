import type { Codec } from './codec.js';
import { type FieldPath, under } from './errors.js';

/** A buffer that grows as it is written. */
export class ByteWriter {
  bytes: Uint8Array;
  view: DataView;
  offset = 0;

  constructor(capacity = 256) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Adds `count` zeros, and returns where they start. It may replace `bytes` and `view`, so call it first. */
  reserve(count: number): number {
    const start = this.offset;
    this.offset += count;
    if (this.offset > this.bytes.length) {
      const grown = new Uint8Array(Math.max(this.offset, this.bytes.length * 2));
      grown.set(this.bytes);
      this.bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    return start;
  }

  byte(value: number): this {
    const at = this.reserve(1);
    this.bytes[at] = value;
    return this;
  }

  put(bytes: ArrayLike<number>): this {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
    return this;
  }

  /** `path` names the value in errors. */
  write<T>(codec: Codec<T>, value: NoInfer<T>, ...path: FieldPath): this {
    try {
      codec.write(this, value);
      return this;
    } catch (error) {
      throw under(error, ...path);
    }
  }

  /** Fills in an offset or a size that was not known when its place was reserved. */
  patch<T>(offset: number, codec: Codec<T>, value: NoInfer<T>, ...path: FieldPath): this {
    const end = this.offset;
    this.offset = offset;
    this.write(codec, value, ...path);
    this.offset = end;
    return this;
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.offset);
  }
}
