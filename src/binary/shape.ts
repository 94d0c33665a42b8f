/** The part of JSON Schema that models use. */
export interface JsonSchema {
  description?: string;
  type?: 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean' | 'null';
  enum?: readonly (string | number | boolean)[];
  anyOf?: readonly JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: readonly string[];
  additionalProperties?: false | JsonSchema;
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  maxLength?: number;
  pattern?: string;
  minimum?: number;
  maximum?: number;
}

/** A JSON Schema that knows its TypeScript type. Every codec is one, so records and other values mix in a model. */
export interface Shape<T> {
  readonly schema: JsonSchema;
  /** The key may be left out of an object. */
  readonly optional?: boolean;
  /** Never set: it only carries the type. */
  readonly phantom?: [T];
}

export type Value<S> = S extends Shape<infer T> ? T : never;

export type Shapes = Record<string, Shape<unknown>>;

type Flatten<T> = { [K in keyof T]: T[K] } & {};

export type ObjectOf<F extends Shapes> = Flatten<
  { -readonly [K in keyof F as undefined extends Value<F[K]> ? never : K]: Value<F[K]> } & {
    -readonly [K in keyof F as undefined extends Value<F[K]> ? K : never]?: Value<F[K]>;
  }
>;

export interface ObjectShape<F extends Shapes> extends Shape<ObjectOf<F>> {
  /** To spread into a larger object. */
  readonly fields: F;
}

export function object<F extends Shapes>(fields: F): ObjectShape<F> {
  const properties: Record<string, JsonSchema> = {};
  const required: string[] = [];
  // A plain loop: every model of every game passes through here before a command starts.
  for (const key in fields) {
    const { schema, optional } = fields[key];
    if (schema === NOT_IN_MODEL) continue;
    properties[key] = schema;
    if (!optional) required.push(key);
  }
  return { fields, schema: { type: 'object', properties, required, additionalProperties: false } };
}

/** For another program's JSON, or a later version's: keys that it does not list are let be. */
export function openObject<F extends Shapes>(fields: F): Shape<ObjectOf<F>> {
  return { schema: { ...object(fields).schema, additionalProperties: undefined } };
}

/** The schema of a field that is in the file alone, such as a signature. */
export const NOT_IN_MODEL: JsonSchema = {};

export const string = (limits: { maxLength?: number; pattern?: string } = {}): Shape<string> => ({
  schema: { type: 'string', ...limits },
});

export const integer = (minimum?: number, maximum?: number): Shape<number> => ({
  schema: { type: 'integer', minimum, maximum },
});

export const number = (minimum?: number, maximum?: number): Shape<number> => ({
  schema: { type: 'number', minimum, maximum },
});

export const boolean = (): Shape<boolean> => ({ schema: { type: 'boolean' } });

export const oneOf = <const V extends readonly (string | number | boolean)[]>(...values: V): Shape<V[number]> => ({
  schema: { enum: values },
});

export const listOf = <T>(item: Shape<T>, limits: { minItems?: number; maxItems?: number } = {}): Shape<T[]> => ({
  schema: { type: 'array', items: item.schema, ...limits },
});

export const exactly = <T>(count: number, item: Shape<T>) => listOf(item, { minItems: count, maxItems: count });

export const dictionaryOf = <T>(item: Shape<T>): Shape<Record<string, T>> => ({
  schema: { type: 'object', additionalProperties: item.schema },
});

export const union = <S extends Shape<unknown>[]>(...choices: S): Shape<Value<S[number]>> => ({
  schema: { anyOf: choices.flatMap(({ schema }) => schema.anyOf ?? schema) },
});

export const nullable = <T>(shape: Shape<T>): Shape<T | null> =>
  union(shape, { schema: { type: 'null' } } as Shape<null>);

export const optional = <T>(shape: Shape<T>): Shape<T | undefined> => ({ schema: shape.schema, optional: true });

/** The same shape or codec, with a line that editors show beside the field. */
export const described = <S extends Shape<unknown>>(description: string, shape: S): S => ({
  ...shape,
  schema: { ...shape.schema, description },
});
