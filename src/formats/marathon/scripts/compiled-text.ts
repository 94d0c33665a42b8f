// The compiled form of 2000: a line an instruction, as "14 1,100,38,1" (opcode, operands, then the mode unless 0).
import { FormatError } from '../../../binary/index.js';
import { type Finding, finding, quoted } from './findings.js';
import { DEFINITIONS, type Definition } from './instructions.js';
import { mnemonicFor } from './mnemonics.js';
import { checkScriptSize, isDirective, NUMBER } from './parser.js';
import { type Instruction, MISSING_OPERAND, type Program, shortFloat, toFloat } from './program.js';
import { notCompilable } from './rules.js';

export const COMPILED_LINE = /^([0-9a-f]{2})(?: ([-+.,\de ]*))?$/i;

/** On_Init and End_Init come after End and Get_My_Value in the table, so they take 1B and 1C. */
const BY_OPCODE = new Map(DEFINITIONS.map((definition) => [definition.opcode, definition]));

/** What keeps a script from being written as compiled text. */
export function obstaclesIn({ directives, instructions }: Program): Finding[] {
  const isLater = ({ definition }: Instruction) => definition && BY_OPCODE.get(definition.opcode) !== definition;
  return [...directives.filter((each) => isDirective(each, '_procedure')), ...instructions.filter(isLater)].map(
    (word) => finding(notCompilable, `compiled text has no ${word.text}`, word),
  );
}

/** With line feeds, and the empty last line that the original compiler wrote. */
export const compile = ({ instructions }: Program) => `${instructions.map(compileInstruction).join('')}\n`;

function compileInstruction({ definition, operands }: Instruction): string {
  const count = definition?.parameters.length ?? 0;
  const used = operands.slice(0, count);
  const mode = used.reduce((bits, { kind }, at) => bits | (kind === 'variable' ? 1 << at : 0), 0);
  const numbers = used.map(({ value }) => shortFloat(value));
  if (mode !== 0) numbers.push(...Array(count - used.length).fill(MISSING_OPERAND), mode);
  return `${(definition?.opcode ?? 0).toString(16).toUpperCase().padStart(2, '0')} ${numbers.join(',')}\n`;
}

interface Compiled {
  line: number;
  definition: Definition;
  values: number[];
  mode: number;
}

const malformed = (message: string, line: number) => new FormatError('damaged', `line ${line}: ${message}`, { line });

function readLine(text: string, line: number): Compiled {
  const [, opcode, list = ''] = COMPILED_LINE.exec(text) ?? [];
  const words = list.trim() === '' ? [] : list.split(',').map((word) => word.trim());
  if (!opcode || words.some((word) => NUMBER.exec(word)?.[0] !== word)) {
    throw malformed(`${quoted(text)} is not an opcode followed by numbers`, line);
  }
  const definition = BY_OPCODE.get(Number.parseInt(opcode, 16));
  if (!definition) throw malformed(`there is no opcode ${opcode}`, line);
  const count = definition.parameters.length;
  const numbers = words.map((word) => toFloat(Number(word)));
  const mode = numbers[count] ?? 0;
  if (numbers.length > count + 1 || mode !== (mode & (2 ** count - 1))) {
    throw malformed(`opcode ${opcode} takes ${count} operands and then their mode, not ${quoted(list)}`, line);
  }
  return { line, definition, values: numbers.slice(0, count), mode };
}

/** Source that compiles to the same instructions, line for line. Names are lost, so they are made up. */
export function decompile(text: string): string {
  checkScriptSize(text);
  const code = text.split('\n').flatMap((line, at) => (line.trim() === '' ? [] : readLine(line.trim(), at + 1)));
  const isDef = ({ definition }: Compiled) => definition.name === 'Def';
  const variableCount = code.filter(isDef).length;
  const isWithin = (value: number, least: number, most: number) =>
    Number.isInteger(value) && value >= least && value <= most;
  const targets = new Set<number>();
  const operandText = ({ definition, mode, line }: Compiled, value: number, at: number) => {
    const role = definition.parameters[at].role;
    if (mode & (1 << at)) {
      if (!isWithin(value, 0, variableCount - 1)) throw malformed(`variable ${value} is never defined`, line);
      return `var${value}`;
    }
    // A label on a Def's line would name its variable.
    if (role === 'label' && isWithin(value, 1, code.length + 1) && !(code[value - 1] && isDef(code[value - 1]))) {
      targets.add(value);
      return `line${value}`;
    }
    return mnemonicFor(role, value) ?? `${shortFloat(value)}`;
  };
  const statements = code.map((each) => {
    const operands = each.values.map((value, at) => operandText(each, value, at));
    return `${each.definition.name} ${operands.join(', ')}`;
  });
  if (targets.has(code.length + 1)) statements.push('');
  let variables = 0;
  return statements
    .map((statement, at) => {
      const label = code[at] && isDef(code[at]) ? `var${variables++}:` : targets.has(at + 1) ? `line${at + 1}:` : '';
      return `${`${label.padEnd(9)} ${statement}`.trimEnd()}\n`;
    })
    .join('');
}
