import type { Codec } from './codec.js';
import { damaged, type FieldPath, under } from './errors.js';

/** A cursor over bytes that never reads past their end. */
export class ByteReader {
  readonly view: DataView;
  offset = 0;

  /** `end` stops it early; offsets in errors still count from the start of `bytes`. */
  constructor(
    readonly bytes: Uint8Array,
    offset = 0,
    readonly end = bytes.length,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    if (end > bytes.length) throw damaged(`a part ends at ${end}, past the ${bytes.length} bytes there are`, offset);
    this.seek(offset);
  }

  get remaining(): number {
    return this.end - this.offset;
  }

  seek(offset: number): this {
    if (!(offset >= 0 && offset <= this.end)) {
      throw damaged(`offset ${offset} is outside the ${this.end} bytes there are`, this.offset);
    }
    this.offset = offset;
    return this;
  }

  /** Fails unless `count` more bytes are there. Call it before allocating by a count from the file. */
  need(count: number): void {
    if (count < 0) throw damaged(`a length of ${count} is negative`, this.offset);
    if (!(count <= this.end - this.offset)) {
      throw damaged(`the data ends too early: ${count} bytes are needed and ${this.remaining} are left`, this.offset);
    }
  }

  /** Steps over `count` bytes, and returns where they start. */
  skip(count: number): number {
    const start = this.offset;
    if (!(count >= 0 && count <= this.end - start)) this.need(count);
    this.offset = start + count;
    return start;
  }

  byte(): number {
    return this.bytes[this.skip(1)];
  }

  /** A view, not a copy. */
  take(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.offset);
  }

  rest(): Uint8Array {
    return this.take(this.remaining);
  }

  /** A reader of the next `count` bytes alone, which this one steps over. */
  section(count: number): ByteReader {
    return new ByteReader(this.bytes, this.skip(count), this.offset);
  }

  /** `path` names the value in errors. */
  read<T>(codec: Codec<T>, ...path: FieldPath): T {
    try {
      return codec.read(this);
    } catch (error) {
      throw under(error, ...path);
    }
  }

  peek<T>(codec: Codec<T>, ...path: FieldPath): T {
    const start = this.offset;
    const value = this.read(codec, ...path);
    this.offset = start;
    return value;
  }

  expectEnd(): void {
    if (this.remaining > 0) throw damaged(`${this.remaining} bytes follow the end of the data`, this.offset);
  }
}
