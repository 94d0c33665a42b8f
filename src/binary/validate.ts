import type { FieldPath } from './errors.js';
import type { JsonSchema } from './shape.js';
import { didYouMean } from './spelling.js';

export interface Problem {
  path: FieldPath;
  message: string;
}

const MOST_PROBLEMS = 100;

/** Every way in which `value` breaks `schema`, in words for someone who edited it by hand. */
export function problemsIn(schema: JsonSchema, value: unknown, trusted?: WeakSet<JsonSchema>): Problem[] {
  const walk = new Walk(trusted);
  walk.visit(schema, value);
  return walk.problems;
}

class Walk {
  problems: Problem[] = [];
  private readonly path: (string | number)[] = [];

  constructor(private readonly trusted?: WeakSet<JsonSchema>) {}

  visit(schema: JsonSchema, value: unknown): void {
    if (schema.anyOf) this.visitChoices(schema, schema.anyOf, value);
    else if (!hasType(schema, value)) this.report(`expected ${expectation(schema)}, found ${show(value)}`);
    else if (schema.enum) this.visitEnum(schema.enum, value);
    else if (typeof value === 'number') this.visitNumber(schema, value);
    else if (typeof value === 'string') this.visitString(schema, value);
    else if (Array.isArray(value)) this.visitList(schema, value);
    else if (schema.type === 'object' && !this.trusted?.has(schema)) this.visitObject(schema, value as Fields);
  }

  private report(message: string, ...steps: string[]): void {
    if (this.problems.length < MOST_PROBLEMS) this.problems.push({ path: [...this.path, ...steps], message });
  }

  private descend(step: string | number, schema: JsonSchema, value: unknown): void {
    this.path.push(step);
    this.visit(schema, value);
    this.path.pop();
  }

  /** If no choice fits, the one that comes nearest is the one that was meant. */
  private visitChoices(schema: JsonSchema, choices: readonly JsonSchema[], value: unknown): void {
    const start = this.problems.length;
    let nearest: Problem[] | undefined;
    for (const choice of choices) {
      if (!hasType(choice, value)) continue;
      this.visit(choice, value);
      if (this.problems.length === start) return;
      const found = this.problems.splice(start);
      if (!nearest || found.length < nearest.length) nearest = found;
    }
    if (nearest) this.problems.push(...nearest);
    else this.report(`expected ${expectation(schema)}, found ${show(value)}`);
  }

  private visitEnum(allowed: readonly unknown[], value: unknown): void {
    if (allowed.includes(value)) return;
    const hint = didYouMean(String(value), allowed.map(String));
    const listed = allowed.slice(0, 12).map(show).join(', ') + (allowed.length > 12 ? ', …' : '');
    this.report(`${show(value)} is not known here${hint || `; use one of ${listed}`}`);
  }

  private visitNumber({ minimum, maximum }: JsonSchema, value: number): void {
    if (minimum !== undefined && value < minimum) this.report(`${value} is too small; the limit is ${minimum}`);
    if (maximum !== undefined && value > maximum) this.report(`${value} is too large; the limit is ${maximum}`);
  }

  private visitString({ maxLength, pattern }: JsonSchema, value: string): void {
    if (maxLength !== undefined && value.length > maxLength && value.normalize().length > maxLength) {
      this.report(`the text has ${value.length} characters; the limit is ${maxLength}`);
    }
    if (pattern !== undefined && !compiled(pattern).test(value))
      this.report(`${show(value)} does not match ${pattern}`);
  }

  private visitList({ items, minItems = 0, maxItems = Number.POSITIVE_INFINITY }: JsonSchema, list: unknown[]): void {
    if (list.length < minItems || list.length > maxItems) {
      const bound = list.length < minItems ? `at least ${minItems}` : `at most ${maxItems}`;
      this.report(
        `there are ${list.length} entries; there must be ${minItems === maxItems ? `exactly ${minItems}` : bound}`,
      );
    }
    if (items && !this.trusted?.has(items)) for (let at = 0; at < list.length; at++) this.descend(at, items, list[at]);
  }

  private visitObject({ properties = {}, required = [], additionalProperties }: JsonSchema, value: Fields): void {
    let meant = '';
    for (const key in value) {
      if (value[key] === undefined) continue;
      const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      if (schema) this.descend(key, schema, value[key]);
      else if (schema === false) {
        const absent = Object.keys(properties).filter((name) => value[name] === undefined);
        const hint = didYouMean(key, absent) || didYouMean(key, Object.keys(properties));
        meant += hint;
        this.report(`unknown key ${show(key)}${hint}`, key);
      }
    }
    for (const key of required) {
      if (value[key] === undefined && !meant.includes(`"${key}"`)) this.report(`the key "${key}" is missing`);
    }
  }
}

type Fields = Record<string, unknown>;

const patterns = new Map<string, RegExp>();

function compiled(pattern: string): RegExp {
  const expression = patterns.get(pattern) ?? new RegExp(pattern, 'u');
  patterns.set(pattern, expression);
  return expression;
}

function hasType(schema: JsonSchema, value: unknown): boolean {
  switch (schema.type) {
    case undefined:
      return !schema.enum || schema.enum.some((allowed) => typeof allowed === typeof value);
    case 'integer':
      return Number.isInteger(value);
    case 'number':
      return Number.isFinite(value);
    case 'array':
      return Array.isArray(value);
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value);
    case 'null':
      return value === null;
    default:
      return typeof value === schema.type;
  }
}

const TYPE_WORDS = {
  object: 'an object',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  null: 'null',
};

function expectation(schema: JsonSchema): string {
  if (schema.anyOf) return [...new Set(schema.anyOf.map(expectation))].join(' or ');
  return schema.type ? TYPE_WORDS[schema.type] : `a value such as ${show(schema.enum?.[0])}`;
}

function show(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string'
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : String(value);
}
