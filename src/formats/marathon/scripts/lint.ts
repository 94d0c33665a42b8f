// What the engine swallowed without a word.
import { didYouMean } from '../../../binary/index.js';
import type { Rule } from '../../kit.js';
import { byPosition, type Finding, finding, type Position, quoted } from './findings.js';
import { lintFlow } from './flow-lint.js';
import { type Definition, INSTRUCTION_WORDS, type Parameter } from './instructions.js';
import { mnemonics } from './mnemonics.js';
import { isDirective, procedureOf } from './parser.js';
import {
  type Directive,
  firstNumberIn,
  type Instruction,
  isDef,
  MOST_VARIABLES,
  type Operand,
  PROCEDURES,
  type Program,
  type Word,
} from './program.js';
import * as rules from './rules.js';

const LONGEST_LINE = 255;
const LONGEST_WORD = 63;

/** A suggestion compares a word with every name, so a script that is all mistakes gets only so many. */
const MOST_SUGGESTIONS = 50;

/** `source` is the text that `program` was parsed from. */
export function lint(program: Program, source: string): Finding[] {
  const linter = new Linter(program);
  linter.checkNames();
  for (const directive of program.directives) linter.checkDirective(directive);
  for (const instruction of program.instructions) linter.checkInstruction(instruction);
  for (const [at, text] of source.split('\n').entries()) linter.checkLine(text, at + 1);
  return [...linter.findings, ...lintFlow(program)].sort(byPosition);
}

class Linter {
  readonly findings: Finding[] = [];
  private suggestions = 0;

  constructor(private readonly program: Program) {}

  private report(rule: Rule, message: string, place: Position): void {
    this.findings.push(finding(rule, message, place));
  }

  private suggest({ text }: Word, candidates: () => Iterable<string>): string {
    return text.length <= LONGEST_WORD && this.suggestions++ < MOST_SUGGESTIONS ? didYouMean(text, candidates()) : '';
  }

  private namesOf(kind: 'label' | 'variable'): string[] {
    return this.program.names.filter((name) => name.kind === kind).map(({ text }) => text);
  }

  private checkRepeats(words: readonly Word[]): void {
    const lines = new Map<string, number>();
    for (const word of words) {
      const first = lines.get(word.text.toLowerCase());
      if (first === undefined) lines.set(word.text.toLowerCase(), word.line);
      else this.report(rules.repeatedLabel, `${quoted(word.text)} is already defined on line ${first}`, word);
    }
  }

  checkNames(): void {
    const { names, directives, instructions } = this.program;
    this.checkRepeats(names);
    this.checkRepeats(
      directives.filter((each) => isDirective(each, '_procedure')).flatMap(({ words }) => words[0] ?? []),
    );
    const variables = names.filter(({ kind }) => kind === 'variable');
    if (variables.length > MOST_VARIABLES) {
      const message = `there are ${variables.length} variables; the limit is ${MOST_VARIABLES}`;
      this.report(rules.tooManyVariables, message, variables[MOST_VARIABLES]);
    }
    const named = new Set(variables.map(({ at }) => at));
    for (const def of instructions.filter((instruction, at) => isDef(instruction) && !named.has(at))) {
      this.report(rules.badDefinition, "this Def has no name on its line, so it takes the next variable's place", def);
    }
  }

  checkDirective(directive: Directive): void {
    const { text, words } = directive;
    const known = ['_procedure', '_report_errors'];
    if (!known.includes(text.toLowerCase())) {
      const hint = this.suggest(directive, () => known);
      this.report(rules.unknownInstruction, `${quoted(text)} is no directive${hint}`, directive);
    } else if (words.length !== 1) {
      this.report(rules.operandCount, `${text} takes 1 word, not ${words.length}`, words[1] ?? directive);
    } else if (
      isDirective(directive, '_procedure') ? !procedureOf(directive) : !/^(true|false)$/i.test(words[0].text)
    ) {
      const choices = isDirective(directive, '_procedure') ? PROCEDURES : ['true', 'false'];
      const hint = this.suggest(words[0], () => choices) || `; it takes ${choices.join(', ')}`;
      this.report(rules.unknownInstruction, `${text} does not know ${quoted(words[0].text)}${hint}`, words[0]);
    }
  }

  checkInstruction(instruction: Instruction): void {
    const { definition, operands, text } = instruction;
    if (!definition) {
      // The language's manual has s_Get_Fog_Depth, by a slip.
      const hint = this.suggest({ ...instruction, text: text.replace(/^s_/i, '') }, () => INSTRUCTION_WORDS);
      this.report(rules.unknownInstruction, `${quoted(text)} is no instruction${hint}`, instruction);
      return;
    }
    const { name, parameters } = definition;
    if (this.program.dialect === 'procedures' && (name === 'On_Init' || name === 'End_Init')) {
      const message = `${name} does not exist in a script with procedures; use "_procedure init" and End`;
      this.report(rules.unknownInstruction, message, instruction);
    }
    const required = parameters.filter(({ isOptional }) => !isOptional).length;
    if (operands.length < required || operands.length > parameters.length) {
      const message = `${name} takes ${showParameters(definition)}, not ${operands.length}`;
      this.report(rules.operandCount, message, operands[parameters.length] ?? instruction);
    }
    for (const [at, operand] of operands.slice(0, parameters.length).entries()) {
      if (parameters[at].role === 'label') this.checkTarget(operand);
      else this.checkOperand(operand, parameters[at], definition);
    }
    const [first, second] = operands.map(({ kind }) => kind === 'variable');
    if (name === 'Def' && first) {
      this.report(
        rules.badDefinition,
        `Def takes the number of ${quoted(operands[0].text)}, not its value`,
        operands[0],
      );
    }
    if ((name === 'If_Greater' || name === 'If_Less') && !first && second) {
      const message = `the game compares a constant and a variable the wrong way round; put the variable first`;
      this.report(rules.engineQuirk, message, instruction);
    }
  }

  private checkTarget(operand: Operand): void {
    const { kind, text, value } = operand;
    const index = value - firstNumberIn(this.program);
    if (kind === 'label' || kind === 'variable') return;
    if (kind === 'number' && index >= 0 && index <= this.program.instructions.length) return;
    const hint = kind === 'number' ? '' : this.suggest(operand, () => this.namesOf('label'));
    this.report(
      rules.undefinedLabel,
      `there is no ${kind === 'number' ? 'instruction' : 'label'} ${quoted(text)}${hint}`,
      operand,
    );
  }

  private checkOperand(operand: Operand, { role, needsVariable }: Parameter, { name }: Definition): void {
    const { kind, text, value } = operand;
    if (kind === 'unknown') {
      const hint = this.suggest(operand, () => [
        ...this.namesOf('variable'),
        ...(needsVariable ? [] : mnemonics().keys()),
      ]);
      this.report(rules.unknownName, `${quoted(text)} is not defined, and is read as ${value}${hint}`, operand);
    } else if (needsVariable && kind !== 'variable') {
      this.report(rules.needsVariable, `${name} needs a variable here, and ${quoted(text)} is a ${kind}`, operand);
    } else if (role === 'item' && kind === 'mnemonic' && /^(shotgun|alien_weapon)$/i.test(text)) {
      this.report(rules.engineQuirk, `${text} is a damage type; the item is _item_${text.toLowerCase()}`, operand);
    }
  }

  checkLine(text: string, line: number): void {
    const [code] = text.split('#', 1);
    const longWord = code.search(new RegExp(`[^\\s,:]{${LONGEST_WORD + 1}}`));
    if (text.length > LONGEST_LINE) {
      const message = `the game reads only ${LONGEST_LINE} characters of a line; shorten it`;
      this.report(rules.engineQuirk, message, { line, column: LONGEST_LINE + 1 });
    } else if (longWord >= 0 && !code.slice(0, longWord + 2).includes('--')) {
      const message = `the game reads only ${LONGEST_WORD} characters of a word; shorten it`;
      this.report(rules.engineQuirk, message, { line, column: longWord + 1 });
    }
    const [dashes, colon] = [code.indexOf('--'), code.indexOf(':')];
    if (this.program.dialect === 'procedures' && dashes >= 0 && colon > dashes && code.slice(0, dashes).trim()) {
      const message = 'the game does not know "--" and takes all before this colon for a label; comment with "#"';
      this.report(rules.engineQuirk, message, { line, column: colon + 1 });
    }
  }
}

function showParameters({ parameters }: Definition): string {
  if (parameters.length === 0) return 'no operands';
  const roles = parameters.map(({ role, isOptional }) => (isOptional ? `[${role}]` : role));
  return `${parameters.length} operand${parameters.length > 1 ? 's' : ''} (${roles.join(', ')})`;
}
