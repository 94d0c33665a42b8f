// The terminal language of Marathon 2 and later.
import { attempt, didYouMean, FormatError, macRoman } from '../../../binary/index.js';
import type { Rule } from '../../kit.js';
import { byPosition, type Finding, finding, quoted } from '../scripts/findings.js';
import { terminalSyntax, terminalTextDropped, terminalTooLong, terminalUnknownCode } from './rules.js';
import { applyCode, lastStyle, STYLE_CODE } from './style-codes.js';
import { excessOf } from './term-chunk.js';
import { COMMANDS, type Command, type SourceGroup, type SourceTerminal } from './terminal.js';

export interface ParsedTerminals {
  terminals: SourceTerminal[];
  findings: Finding[];
}

const MOST_CHARACTERS = 2 ** 21;

const KEYWORDS = ['TERMINAL', 'ENDTERMINAL', ...COMMANDS.map(({ keyword }) => keyword)];
const MARATHON_1_WORDS: Record<string, string> = { SUCCESS: 'FINISHED', FAILURE: 'FAILED' };

// In capitals a keyword need only begin the line, as for the merge tools. In another case it must be a whole word.
const alternatives = KEYWORDS.join('|').replaceAll(' ', '[ \\t]+');
const IN_CAPITALS = new RegExp(`^#(${alternatives})`);
const IN_ANY_CASE = new RegExp(`^#(${alternatives})(?![a-z])`, 'i');

/** `source` has line feeds. What has an error is left out of the result. */
export function parseTerminals(source: string): ParsedTerminals {
  if (source.length > MOST_CHARACTERS) {
    const message = `the source has ${source.length} characters; the limit is ${MOST_CHARACTERS}`;
    throw new FormatError('unsupported', message, { line: 1 });
  }
  const parser = new Parser();
  for (const line of source.normalize().replace(/\n$/, '').split('\n')) parser.take(line);
  parser.close('the text ends');
  return { terminals: parser.terminals, findings: parser.findings.sort(byPosition) };
}

class Parser {
  readonly terminals: SourceTerminal[] = [];
  readonly findings: Finding[] = [];
  private open?: SourceTerminal;
  private line = 0;
  private lastNumber = -1;

  take(text: string): void {
    this.line++;
    if (text.startsWith(';')) return;
    const [head, word] = (text.startsWith('#') && (IN_CAPITALS.exec(text) ?? IN_ANY_CASE.exec(text))) || [''];
    const keyword = word?.toUpperCase().replace(/\s+/, ' ');
    const command = COMMANDS.find((each) => each.keyword === keyword);
    if (keyword === 'TERMINAL') this.openTerminal(text, head.length);
    else if (!this.open) {
      if (text.trim() !== '') this.report(terminalSyntax, 'this is outside any terminal; start one with #TERMINAL', 0);
    } else if (keyword === 'ENDTERMINAL') this.close();
    else if (command) this.open.groups.push(this.group(command, text, head.length));
    else this.addText(this.open.groups.at(-1), text);
  }

  /** `cause` is given where #ENDTERMINAL is not what closes it. */
  close(cause?: string): void {
    const { open, terminals, findings } = this;
    if (!open) return;
    const name = `terminal ${terminals.length - 1}`;
    if (cause) findings.push(finding(terminalSyntax, `${name} has no #ENDTERMINAL before ${cause}`, open));
    const excess = excessOf(open.groups);
    if (excess) findings.push(finding(terminalTooLong, `${name} ${excess}`, open));
    this.open = undefined;
  }

  private report(rule: Rule, message: string, at: number): void {
    this.findings.push({ rule, message, line: this.line, column: at + 1 });
  }

  private openTerminal(text: string, from: number): void {
    this.close(`line ${this.line}`);
    const { value, start } = this.number(text, from, '#TERMINAL needs its number');
    const expected = this.terminals.length;
    // One gap is one mistake, not one for each terminal after it.
    if (value !== undefined && value !== expected && value !== this.lastNumber + 1) {
      this.report(terminalSyntax, `terminals count up from 0, so this must be ${expected}, not ${value}`, start);
    }
    this.lastNumber = value ?? expected;
    this.open = { groups: [], line: this.line, column: 1 };
    this.terminals.push(this.open);
  }

  private number(text: string, from: number, demand: string): { value?: number; start: number; end: number } {
    const [all, space, digits] = /^(\s*)([-+]?\d+)?/.exec(text.slice(from)) ?? ['', ''];
    const place = { start: from + space.length, end: from + all.length };
    const value = Number(digits);
    if (value >= -32768 && value <= 32767) return { value, ...place };
    const message = digits ? `${quoted(digits)} does not fit: the file holds -32768 to 32767 here` : demand;
    this.report(terminalSyntax, message, place.start);
    return { start: place.start, end: text.length };
  }

  private group({ type, keyword, parameter }: Command, text: string, from: number): SourceGroup {
    const { value, start, end } = parameter
      ? this.number(text, from, `#${keyword} needs a number: the ${parameter}`)
      : { value: undefined, start: 0, end: from };
    const group: SourceGroup = { type, parameter: value, text: '', changes: [], line: this.line, column: start + 1 };
    const [aligned, side] = (type === 'picture' && /^\s*(right|center|left)\b/i.exec(text.slice(end))) || ['', ''];
    if (/right|center/i.test(side)) group.align = /right/i.test(side) ? 'right' : 'center';
    const rest = text.slice(end + aligned.length).trimStart();
    if (rest !== '' && !rest.startsWith(';')) {
      const hint = type === 'picture' ? didYouMean(rest.trim(), ['RIGHT', 'CENTER']) : '';
      const message = `${quoted(rest)} after #${keyword} is ignored${hint}`;
      this.report(terminalTextDropped, message, text.length - rest.length);
    }
    return group;
  }

  private addText(group: SourceGroup | undefined, text: string): void {
    this.reportNearMisses(text);
    if (!group || group.align === 'center') {
      const cause = group ? 'a centred picture takes no text' : 'text before the first command is never shown';
      if (text.trim() !== '') this.report(terminalTextDropped, cause, 0);
      return;
    }
    this.reportForeignCharacters(text);
    let from = 0;
    for (const { 0: code, index } of text.matchAll(STYLE_CODE)) {
      group.text += text.slice(from, index);
      group.changes.push({ ...applyCode(lastStyle(group), code), at: group.text.length });
      from = index + code.length;
    }
    group.text += `${text.slice(from)}\n`;
  }

  private reportNearMisses(text: string): void {
    const [, word] = /^#([a-z]{1,20}(?: [a-z]{1,20})?)/i.exec(text) ?? [];
    if (word) {
      const [first] = word.toUpperCase().split(' ');
      const hint = didYouMean(word, KEYWORDS) || didYouMean(MARATHON_1_WORDS[first] ?? first, KEYWORDS);
      this.report(terminalUnknownCode, `#${word} is no command, so it is shown as text${hint}`, 0);
    }
    for (const { 0: code, index } of text.matchAll(/\$(?:C[89]|c\d)/g)) {
      this.report(terminalUnknownCode, `${code} is shown as text; the colours are $C0 to $C7`, index);
    }
  }

  private reportForeignCharacters(text: string): void {
    for (const { 0: character, index } of text.matchAll(/\0|\P{ASCII}/gu)) {
      if (character !== '\0' && attempt(() => macRoman.encode(character))) continue;
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
      const cause = character === '\0' ? 'would end the text' : 'does not exist in MacRoman';
      this.report(terminalSyntax, `the character ${quoted(character)} (U+${code}) ${cause}`, index);
      return;
    }
  }
}
