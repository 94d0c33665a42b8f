// The scripts of JUICE's texture converter: one rule a line, as "17,6-18,9".
import { decodeUserText, FormatError, macRoman, withLineFeeds } from '../../../binary/index.js';
import { PANEL_TYPES, TRANSFER_MODES } from '../maps/surface-names.js';
import { invalidTextureRule } from './rules.js';

/** One side of a rule. A bitmap below 0 is no texture or a landscape, whatever the collection. */
export type Pattern = [collection: number, bitmap: number, transferMode?: number, panelType?: number];

export interface TextureRule {
  from: Pattern;
  to: Pattern;
  /** Counted from 1. */
  line: number;
}

export const MOST_RULES = 10_000;
const MOST_MISTAKES = 100;
const LONGEST_RULE = 200;

const RANGES = [
  ['collection', 0, 31],
  ['bitmap', -5, 255],
  ['transfer mode', 0, TRANSFER_MODES.length - 1],
  ['panel type', 0, PANEL_TYPES.length - 1],
] as const;

const NUMBERS = '-?\\d+(?: ?, ?-?\\d+)*';
const RULE = new RegExp(`^(${NUMBERS}) ?- ?(${NUMBERS})$`);

const mistake = (message: string, line: number) => new FormatError(invalidTextureRule.code, message, { line });

function parsePattern(text: string, line: number): Pattern {
  const numbers = text.split(',').map(Number);
  if (numbers.length < 2 || numbers.length > RANGES.length)
    throw mistake(`each side of a rule has 2 to ${RANGES.length} numbers, but "${text}" has ${numbers.length}`, line);
  for (const [at, value] of numbers.entries()) {
    const [what, least, most] = RANGES[at];
    const isIgnored = at === 0 && value === -1 && numbers[1] < 0;
    if (!isIgnored && (value < least || value > most))
      throw mistake(`there is no ${what} ${value}: they run from ${least} to ${most}`, line);
  }
  return numbers as Pattern;
}

/** Undefined for a comment or an empty line. */
function parseRule(source: string, line: number): TextureRule | undefined {
  // Word processors and the printed manual put dashes of their own.
  const text = source
    .split('#', 1)[0]
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\s\u200b]+/g, ' ')
    .trim();
  if (text === '') return undefined;
  const sides = text.length <= LONGEST_RULE && RULE.exec(text);
  if (!sides) throw mistake(`${JSON.stringify(text.slice(0, 60))} is not a rule such as 17,6-18,9`, line);
  const [from, to] = [parsePattern(sides[1], line), parsePattern(sides[2], line)];
  if (from.length !== to.length)
    throw mistake(`the rule has ${from.length} numbers before its dash, but ${to.length} after`, line);
  return { from, to, line };
}

/** Throws an `AggregateError` with a `FormatError` for each bad line. */
export function parseTextureRules(lines: readonly string[]): TextureRule[] {
  const rules: TextureRule[] = [];
  const mistakes: FormatError[] = [];
  for (let at = 0; at < lines.length && mistakes.length < MOST_MISTAKES; at++) {
    try {
      const rule = parseRule(lines[at], at + 1);
      if (rule && rules.push(rule) === MOST_RULES + 1) throw mistake(`there are over ${MOST_RULES} rules`, at + 1);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      mistakes.push(error);
    }
    if (rules.length > MOST_RULES) break;
  }
  if (mistakes.length > 0) throw new AggregateError(mistakes);
  return rules;
}

/** Only comments can have other than ASCII, so any code page will do. DOS ends a text with 0x1A. */
export const scriptLines = (bytes: Uint8Array) =>
  withLineFeeds(decodeUserText(bytes, macRoman)).replace('\x1a', '').split('\n');

export const showRule = ({ from, to }: Pick<TextureRule, 'from' | 'to'>) => `${from}-${to}`;

/** The script that takes these rules back. */
export const undoScript = (rules: readonly TextureRule[], comment: string): Uint8Array =>
  Buffer.from(
    [`# ${comment}`, ...rules.toReversed().map(({ from, to }) => showRule({ from: to, to: from })), ''].join('\n'),
  );
