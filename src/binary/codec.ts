import { ByteReader } from './reader.js';
import type { Shape } from './shape.js';
import { ByteWriter } from './writer.js';

/** One declaration that gives a value's reader, writer, type and JSON Schema. */
export interface Codec<T> extends Shape<T> {
  /** Its length in bytes; if that varies, the least. */
  readonly size: number;
  read(reader: ByteReader): T;
  write(writer: ByteWriter, value: T): void;
}

/** Stores one value as another. `toStored` must undo `toModel`. */
export function convert<Stored, T>(
  codec: Codec<Stored>,
  shape: Shape<T>,
  toModel: (stored: Stored) => T,
  toStored: (value: T) => Stored,
): Codec<T> {
  return {
    schema: shape.schema,
    optional: shape.optional,
    size: codec.size,
    read: (reader) => toModel(codec.read(reader)),
    write: (writer, value) => codec.write(writer, toStored(value)),
  };
}

/** A number or other plain value that the model leaves out while it is the usual one. */
export const usually = <T>(usual: T, codec: Codec<T>): Codec<T | undefined> =>
  convert<T, T | undefined>(
    codec,
    { schema: codec.schema, optional: true },
    (stored) => (stored === usual ? undefined : stored),
    (value) => (value === undefined ? usual : value),
  );

/** Reads a value that must fill `bytes`. */
export function readAll<T>(codec: Codec<T>, bytes: Uint8Array): T {
  const reader = new ByteReader(bytes);
  const value = codec.read(reader);
  reader.expectEnd();
  return value;
}

export const toBytes = <T>(codec: Codec<T>, value: NoInfer<T>) =>
  new ByteWriter(codec.size).write(codec, value).finish();
