import type { InstructionName } from '../instructions.js';
import type { State } from './state.js';

/** One instruction as it runs. */
export interface Step {
  readonly state: State;
  readonly tick: number;
  /** The three operands, with variables replaced by their values. */
  readonly values: readonly number[];
  /** The same as the engine keeps whole numbers: rounded down, in 16 bits. */
  readonly integers: readonly number[];
  /** Writes to the variable that an operand names. */
  store(operand: number, value: number | boolean): undefined;
}

/** An instruction cannot act. The run notes it and goes on. */
export class Fault {
  constructor(readonly message: string) {}
}

/** Returns what changed in the world, in words; nothing if it only read. It may throw a `Fault`. */
export type Effect = (step: Step) => string | undefined;

export type Effects = Partial<Record<InstructionName, Effect>>;

export function fault(message: string): never {
  throw new Fault(message);
}

export const nameAt = (names: readonly string[], index: number, what: string) =>
  names[index] ?? fault(`there is no ${what} ${index}`);

export const isOn = (value: number) => Math.abs(value) > 0.5;

const show = (value: unknown) => (value === undefined || value === null ? 'none' : [value].flat().join(', '));

/** Sets a field, and says so. */
export function change<T, K extends keyof T>(what: string, holder: T, key: K, value: T[K]): string {
  const before = show(holder[key]);
  holder[key] = value;
  return before === show(value) ? `${what} stays ${before}` : `${what}: ${before} -> ${show(value)}`;
}
