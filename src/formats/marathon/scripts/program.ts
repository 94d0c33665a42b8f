// A parsed Pfhortran script.
import type { Position } from './findings.js';
import type { Definition } from './instructions.js';

export const EVENTS = [
  'tag_switch',
  'light_switch',
  'platform_switch',
  'terminal_enter',
  'terminal_exit',
  'pattern_buffer',
  'got_item',
  'light_activated',
  'platform_activated',
] as const;

export const PROCEDURES = ['idle', 'load', 'init', ...EVENTS] as const;

export type ProcedureName = (typeof PROCEDURES)[number];

export const MOST_VARIABLES = 64;

/** What the engine stores for the first operand that is left out. */
export const MISSING_OPERAND = -32767;

export interface Word extends Position {
  text: string;
}

export interface Operand extends Word {
  /** `unknown` is neither a name nor wholly a number. */
  kind: 'number' | 'variable' | 'label' | 'mnemonic' | 'unknown';
  /** A variable's number, or the constant as a 32-bit float. */
  value: number;
}

export interface Instruction extends Word {
  /** Undefined for a word that is no instruction, which does nothing. */
  definition?: Definition;
  operands: Operand[];
}

export interface Name extends Word {
  kind: 'variable' | 'label';
  /** The index of the instruction that it stands at. */
  at: number;
  /** What it is worth as an operand. */
  value: number;
}

export interface Directive extends Word {
  words: Word[];
  /** The index of the instruction after it. */
  at: number;
}

export interface Program {
  /** `linear` is the dialect of 2000, which has no procedures and runs from its first instruction. */
  dialect: 'linear' | 'procedures';
  instructions: Instruction[];
  directives: Directive[];
  /** In source order, repeats included. */
  names: Name[];
  /** The index of each procedure's first instruction. */
  procedures: Map<ProcedureName, number>;
}

/** The number by which a jump names the first instruction. */
export const firstNumberIn = ({ dialect }: Pick<Program, 'dialect'>) => (dialect === 'linear' ? 1 : 0);

export const isDef = ({ definition }: Instruction) => definition?.name === 'Def';

/** The operand that says where an instruction jumps, if it does. */
export const jumpOperand = ({ definition, operands }: Instruction): Operand | undefined =>
  operands[definition?.parameters.findIndex(({ role }) => role === 'label') ?? -1];

/** The shortest decimal that is the same 32-bit float. */
export function shortFloat(value: number): number {
  if (Number.isInteger(value) && Math.abs(value) <= 2 ** 24) return value + 0;
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

const LARGEST_FLOAT = Math.fround(3.4028234e38);

/** Finite, so that it can stand in JSON. */
export const toFloat = (value: number) => Math.max(-LARGEST_FLOAT, Math.min(LARGEST_FLOAT, Math.fround(value)));
