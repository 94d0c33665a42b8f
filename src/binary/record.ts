import { hasSignature } from './bytes.js';
import type { Codec } from './codec.js';
import { damaged, under } from './errors.js';
import { type JsonSchema, NOT_IN_MODEL, type ObjectOf, object } from './shape.js';

export type Fields = Record<string, Codec<unknown>>;

export interface RecordCodec<F extends Fields> extends Codec<ObjectOf<F>> {
  /** To spread into a larger record or model. */
  readonly fields: F;
}

/** Schemas of values that a codec has read, which are valid as they stand. */
export const recordSchemas = new WeakSet<JsonSchema>();

/** Fields in the file's order. `expectedSize` guards a long declaration against a slip. */
export function record<F extends Fields>(fields: F, expectedSize?: number): RecordCodec<F> {
  const size = Object.values(fields).reduce((sum, field) => sum + field.size, 0);
  if (expectedSize !== undefined && size !== expectedSize) {
    throw new TypeError(`the record of ${Object.keys(fields)} takes ${size} bytes, not ${expectedSize}`);
  }
  const { schema } = object(fields);
  recordSchemas.add(schema);
  let compiled: Access<ObjectOf<F>> | undefined;
  const access = () => {
    compiled ??= compile<ObjectOf<F>>(fields);
    codec.read = compiled.read;
    codec.write = compiled.write;
    return compiled;
  };
  const codec: RecordCodec<F> = {
    fields,
    schema,
    size,
    read: (reader) => access().read(reader),
    write: (writer, value) => access().write(writer, value),
  };
  return codec;
}

type Access<T> = Pick<Codec<T>, 'read' | 'write'>;

/**
 * Writes out one line for each field, on first use. A shared loop over the fields would see every record's shape at
 * one call site, which V8 cannot optimise. Only the keys of our own declarations enter the code.
 */
function compile<T>(fields: Fields): Access<T> {
  const keys = Object.keys(fields);
  const eachField = (line: (key: string, at: number) => string) =>
    `let at = 0;
     try { ${keys.map((key, at) => `at = ${at}; ${line(JSON.stringify(key), at)}`).join('\n')} }
     catch (error) { throw under(error, keys[at]); }`;
  const readField = (key: string, at: number) =>
    fields[keys[at]].optional
      ? `{ const field = codec${at}.read(reader); if (field !== undefined) value[${key}] = field; }`
      : `value[${key}] = codec${at}.read(reader);`;
  const source = `return {
    read(reader) { const value = {}; ${eachField(readField)} return value; },
    write(writer, value) { ${eachField((key, at) => `codec${at}.write(writer, value[${key}]);`)} },
  };`;
  return new Function('under', 'keys', ...keys.map((_, at) => `codec${at}`), source)(
    under,
    keys,
    ...Object.values(fields),
  );
}

/** Bytes that every file of the format has, one a character. They are not in the model. */
export function signature(text: string): Codec<undefined> {
  return {
    schema: NOT_IN_MODEL,
    optional: true,
    size: text.length,
    read(reader) {
      const start = reader.skip(text.length);
      if (!hasSignature(reader.bytes, text, start)) throw damaged(`expected ${JSON.stringify(text)}`, start);
      return undefined;
    },
    write: (writer) => writer.put(Buffer.from(text, 'latin1')),
  };
}
