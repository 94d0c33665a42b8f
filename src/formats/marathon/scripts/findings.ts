import { FormatError } from '../../../binary/index.js';
import type { Reporter, Rule } from '../../kit.js';

/** Counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Something wrong in a source text. */
export interface Finding extends Position {
  rule: Rule;
  message: string;
}

export const finding = (rule: Rule, message: string, { line, column }: Position): Finding => ({
  rule,
  message,
  line,
  column,
});

export const byPosition = (a: Position, b: Position) => a.line - b.line || a.column - b.column;

const MOST_REPORTED = 1000;

export function reportFindings(reporter: Reporter, file: string, findings: readonly Finding[]): void {
  const isError = ({ rule }: Finding) => Number(rule.severity === 'error');
  const shown = findings.toSorted((a, b) => isError(b) - isError(a)).slice(0, MOST_REPORTED);
  for (const [at, { rule, message, line, column }] of shown.sort(byPosition).entries()) {
    const omitted = at === MOST_REPORTED - 1 ? findings.length - MOST_REPORTED : 0;
    const ending = omitted > 0 ? ` (${omitted} more findings are not listed)` : '';
    reporter.report(rule, message + ending, { file, line, column });
  }
}

/** For an encoder: reports them all, and fails if any is an error. */
export function refuseErrors(reporter: Reporter, file: string, findings: readonly Finding[]): void {
  const last = findings.findLast(({ rule }) => rule.severity === 'error');
  reportFindings(
    reporter,
    file,
    findings.filter((each) => each !== last),
  );
  if (last) throw new FormatError(last.rule.code, last.message, { file, line: last.line, column: last.column });
}

const LONGEST_QUOTE = 64;

/** A user's words in a message. */
export const quoted = (text: string) =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
