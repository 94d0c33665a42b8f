import { type Codec, convert } from './codec.js';
import { doesNotFit, under } from './errors.js';
import {
  boolean,
  integer,
  listOf,
  nullable,
  number,
  type ObjectOf,
  object,
  oneOf,
  type Shape,
  union,
} from './shape.js';

/** A value held in one integer, which `packed` can therefore hold in a few bits. */
export interface Scalar<T> extends Codec<T> {
  readonly bits: number;
  readonly min: number;
  readonly max: number;
  fromNumber(stored: number): T;
  toNumber(value: T): number;
}

export type Integer = Scalar<number>;

export function defineInteger(
  bits: number,
  signed: boolean,
  access: (checked: (value: number) => number) => Pick<Codec<number>, 'read' | 'write'>,
): Integer {
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const max = 2 ** (signed ? bits - 1 : bits) - 1;
  const checked = (value: number) => {
    if (value >= min && value <= max) return value;
    throw doesNotFit(`${value} does not fit: the file holds ${min} to ${max} here`);
  };
  const size = Math.ceil(bits / 8);
  return { ...integer(min, max), size, bits, min, max, fromNumber: Number, toNumber: checked, ...access(checked) };
}

const onlyPacked = (): never => {
  throw new TypeError('bits() stands only inside packed()');
};

/** A field of `packed`. */
export const bits = (count: number) => defineInteger(count, false, () => ({ read: onlyPacked, write: onlyPacked }));

export const signedBits = (count: number) =>
  defineInteger(count, true, () => ({ read: onlyPacked, write: onlyPacked }));

/** As `convert`, for a value that must still work inside `packed`. */
export function fromInteger<T>(
  base: Integer,
  shape: Shape<T>,
  toModel: (stored: number) => T,
  toStored: (value: T) => number,
): Scalar<T> {
  return {
    ...convert(base, shape, toModel, toStored),
    bits: base.bits,
    min: base.min,
    max: base.max,
    fromNumber: toModel,
    toNumber: (value) => base.toNumber(toStored(value)),
  };
}

type NameIn<Names> = Extract<Names extends readonly unknown[] ? Names[number] : Names[keyof Names], string>;

/** An enum, from a list or from `{ 0: 'name' }`. A value with no name stays a number. */
export function named<const Names extends Readonly<Record<number, string | undefined>>>(
  base: Integer,
  names: Names,
): Scalar<NameIn<Names> | number> {
  type Name = NameIn<Names>;
  const entries = Object.entries(names).flatMap(([key, name]) => (name ? [[name as Name, Number(key)] as const] : []));
  const numbers = new Map(entries);
  if (numbers.size < entries.length) throw new TypeError(`two values share a name among: ${[...numbers.keys()]}`);
  return fromInteger<Name | number>(
    base,
    { schema: union(oneOf(...numbers.keys()), base).schema },
    (stored) => (names[stored] as Name | undefined) || stored,
    (value) => (typeof value === 'number' ? value : (numbers.get(value) ?? Number.NaN)),
  );
}

/** The names of the bits that are set, from `{ name: mask }` with one bit a mask. A bit with no name is its mask. */
export function flags<const Name extends string>(
  base: Integer,
  masks: Readonly<Record<Name, number>>,
): Scalar<(Name | number)[]> {
  const names = new Map(Object.entries<number>(masks).map(([name, mask]) => [mask, name as Name]));
  return fromInteger<(Name | number)[]>(
    base,
    { schema: listOf(union(oneOf(...names.values()), integer(0, base.max))).schema },
    (stored) => {
      const set: (Name | number)[] = [];
      for (let left = stored; left !== 0; left &= left - 1) {
        const mask = (left & -left) >>> 0;
        set.push(names.get(mask) ?? mask);
      }
      return set;
    },
    (set) => set.reduce<number>((all, flag) => all | (typeof flag === 'number' ? flag : masks[flag]), 0) >>> 0,
  );
}

/** 0 and 1 as false and true; any other value stays a number. */
export const truth = (base: Integer) =>
  fromInteger<boolean | number>(
    base,
    base.bits === 1 ? boolean() : union(boolean(), base),
    (stored) => (stored === 0 || stored === 1 ? stored === 1 : stored),
    Number,
  );

/** Null in place of the value that means "none". */
export function orNull<T>(base: Scalar<T>, none: number): Scalar<T | null> {
  const noneValue = base.fromNumber(none);
  const toModel = (value: T) => (value === noneValue ? null : value);
  const toStored = (value: T | null) => (value === null ? noneValue : value);
  return {
    ...convert(base, nullable(base), toModel, toStored),
    bits: base.bits,
    min: base.min,
    max: base.max,
    fromNumber: (stored) => toModel(base.fromNumber(stored)),
    toNumber: (value) => base.toNumber(toStored(value)),
  };
}

/** A fixed-point number, shown as the shortest decimal that gives the stored value back. */
export function scaled(base: Integer, divisor: number): Scalar<number> {
  const shortest = (stored: number) => {
    for (let power = 1; power < 1e12; power *= 10) {
      const value = Math.round((stored / divisor) * power) / power;
      if (Math.round(value * divisor) === stored) return value + 0;
    }
    return stored / divisor;
  };
  const range = number((base.min - 0.5) / divisor, (base.max + 0.5) / divisor);
  return fromInteger(base, range, shortest, (value) => Math.round(value * divisor));
}

/** Bit fields of an unsigned integer, lowest bits first. They must fill it, so that no bit is lost. */
export function packed<F extends Record<string, Scalar<unknown>>>(base: Integer, fields: F): Scalar<ObjectOf<F>> {
  let shift = 0;
  const layout = Object.entries(fields).map(([key, field]) => {
    shift += field.bits;
    return { key, field, low: shift - field.bits, spare: 32 - field.bits };
  });
  if (shift !== base.bits) throw new TypeError(`${Object.keys(fields)} take ${shift} of ${base.bits} bits`);
  const unpack = (stored: number) => {
    const value: Record<string, unknown> = {};
    for (const { key, field, low, spare } of layout) {
      const top = (stored >>> low) << spare;
      value[key] = field.fromNumber(field.min < 0 ? top >> spare : top >>> spare);
    }
    return value as ObjectOf<F>;
  };
  const pack = (value: ObjectOf<F>) => {
    let stored = 0;
    for (const { key, field, low, spare } of layout) {
      try {
        stored |= ((field.toNumber((value as Record<string, unknown>)[key]) << spare) >>> spare) << low;
      } catch (error) {
        throw under(error, key);
      }
    }
    return stored >>> 0;
  };
  return fromInteger(base, object(fields), unpack, pack);
}
