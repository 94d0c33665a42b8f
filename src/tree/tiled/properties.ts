// A model's fields as Tiled's custom properties, which are flat: "start.room", and a check box for each flag.
import { didYouMean, doesNotFit, type JsonSchema } from '../../binary/index.js';

export interface Property {
  name: string;
  type?: string;
  value?: unknown;
}

const OTHER_FLAGS = 'other';

const flagNames = ({ items }: JsonSchema) => items?.anyOf?.[0].enum?.map(String);

const within = (prefix: string, key: string | number) => (prefix === '' ? `${key}` : `${prefix}.${key}`);

/** The fields of an object, or the entries of a list of fixed length. */
function partsOf({ properties, items, maxItems = 0 }: JsonSchema): [string | number, JsonSchema][] | undefined {
  if (properties) return Object.entries(properties);
  return items && Array.from({ length: maxItems }, (_, at) => [at, items]);
}

export function propertyOf(name: string, value: unknown): Property {
  if (typeof value === 'number') return { name, type: Number.isInteger(value) ? 'int' : 'float', value };
  return { name, type: typeof value === 'boolean' ? 'bool' : 'string', value };
}

export function toProperties(schema: JsonSchema, value: unknown, name = ''): Property[] {
  if (value === undefined) return [];
  const flags = flagNames(schema);
  if (flags && Array.isArray(value)) {
    const other = value.reduce((sum, flag) => (typeof flag === 'number' ? sum + flag : sum), 0);
    const boxes = flags.map((flag) => propertyOf(within(name, flag), value.includes(flag)));
    return other === 0 ? boxes : [...boxes, propertyOf(within(name, OTHER_FLAGS), other)];
  }
  const parts = partsOf(schema);
  if (parts)
    return parts.flatMap(([key, part]) =>
      toProperties(part, (value as Record<string, unknown>)[key], within(name, key)),
    );
  // A property has one type, so a value that may be a name, a number or nothing is text.
  return [propertyOf(name, schema.anyOf ? `${value ?? ''}` : value)];
}

/** The caller checks the result against the schema. */
export function fromProperties(schema: JsonSchema, properties: readonly Property[]): object {
  const unread = new Map(properties.map(({ name, value }) => [name, value]));
  const known: string[] = [];
  const take = (name: string) => {
    const value = unread.get(name);
    known.push(name);
    unread.delete(name);
    return value;
  };
  const read = (part: JsonSchema, name: string): unknown => {
    const flags = flagNames(part);
    if (flags) {
      const other = take(within(name, OTHER_FLAGS));
      return [...flags.filter((flag) => take(within(name, flag)) === true), ...(other ? [other] : [])];
    }
    const entries = partsOf(part)?.map(([key, inner]) => [key, read(inner, within(name, key))] as const);
    if (!entries) return part.anyOf ? fromText(take(name), part.anyOf) : take(name);
    return part.items
      ? entries.map(([, value]) => value)
      : Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
  const value = read(schema, '') as object;
  const [stray] = unread.keys();
  if (stray !== undefined)
    throw doesNotFit(`the game has no property ${JSON.stringify(stray)}${didYouMean(stray, known)}`);
  return value;
}

function fromText(text: unknown, choices: readonly JsonSchema[]): unknown {
  const allows = (type: JsonSchema['type']) => choices.some((choice) => choice.type === type);
  if (text === '' && allows('null')) return null;
  if (allows('boolean') && (text === 'true' || text === 'false')) return text === 'true';
  return typeof text === 'string' && allows('integer') ? numberIfDigits(text) : text;
}

export const numberIfDigits = (text: string) => (/^-?\d+$/.test(text.trim()) ? Number(text) : text.trim());
