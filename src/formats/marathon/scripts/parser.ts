import { FormatError } from '../../../binary/index.js';
import { definitionOf } from './instructions.js';
import { mnemonics } from './mnemonics.js';
import {
  type Directive,
  firstNumberIn,
  type Name,
  type Operand,
  PROCEDURES,
  type Program,
  toFloat,
  type Word,
} from './program.js';

const MOST_CHARACTERS = 2 ** 20;

export const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i;

export function checkScriptSize(source: string): void {
  if (source.length <= MOST_CHARACTERS) return;
  const message = `the script has ${source.length} characters; the limit is ${MOST_CHARACTERS}`;
  throw new FormatError('unsupported', message, { line: 1 });
}

/** A line's label and words. Both `#` and `--` start a comment. */
export function splitLine(text: string, line: number): { label?: Word; words: Word[] } {
  const comment = text.search(/#|--/);
  const code = comment < 0 ? text : text.slice(0, comment);
  const colon = code.indexOf(':');
  const words = Array.from(code.slice(colon + 1).matchAll(/[^ \t,]+/g), ({ 0: text, index }) => ({
    text,
    line,
    column: colon + index + 2,
  }));
  // The engine skips to the first character from A to z, and keeps any spaces before the colon in the name.
  const start = code.search(/[A-z]/);
  if (start < 0 || start >= colon) return { words };
  return { label: { text: code.slice(start, colon), line, column: start + 1 }, words };
}

export const isDirective = ({ text }: Word, name: string) => text.toLowerCase() === name;

export const procedureOf = ({ words }: Directive) => PROCEDURES.find((name) => name === words[0]?.text.toLowerCase());

/** `source` has line feeds. As in the engine, any text is a program: `lint` says what is wrong with it. */
export function parsePfhortran(source: string): Program {
  checkScriptSize(source);
  const statements: Word[][] = [];
  const directives: Directive[] = [];
  const names: Name[] = [];
  let variables = 0;
  for (const [index, text] of source.split('\n').entries()) {
    const { label, words } = splitLine(text, index + 1);
    const [first, ...rest] = words;
    const at = statements.length;
    const isVariable = first !== undefined && definitionOf(first.text)?.name === 'Def';
    if (label)
      names.push({ ...label, at, kind: isVariable ? 'variable' : 'label', value: isVariable ? variables++ : at });
    if (first?.text.startsWith('_')) directives.push({ ...first, words: rest, at });
    else if (first) statements.push(words);
  }
  const starts = directives.filter((directive) => isDirective(directive, '_procedure'));
  const dialect = starts.length > 0 ? 'procedures' : 'linear';
  for (const name of names) if (name.kind === 'label') name.value += firstNumberIn({ dialect });
  const known = new Map(names.map((name) => [name.text.toLowerCase(), name]));
  const instructions = statements.map(([first, ...rest]) => ({
    ...first,
    definition: definitionOf(first.text),
    operands: rest.map((word) => resolve(word, known)),
  }));
  const procedures: Program['procedures'] = new Map();
  for (const start of starts) {
    const name = procedureOf(start);
    if (name) procedures.set(name, start.at);
  }
  return { dialect, instructions, directives, names, procedures };
}

function resolve(word: Word, names: ReadonlyMap<string, Name>): Operand {
  const key = word.text.toLowerCase();
  const name = names.get(key);
  if (name) return { ...word, kind: name.kind, value: name.value };
  const value = definitionOf(key)?.opcode ?? mnemonics().get(key);
  if (value !== undefined) return { ...word, kind: 'mnemonic', value };
  const [digits] = NUMBER.exec(key) ?? ['0'];
  return { ...word, kind: digits === key ? 'number' : 'unknown', value: toFloat(Number(digits)) };
}
