// The terminal language of Marathon 1, put in the order in which the player reads it.
import { didYouMean } from '../../../binary/index.js';
import { type Finding, finding, quoted } from '../scripts/findings.js';
import { terminalSyntax, terminalTextDropped } from './rules.js';
import { applyCode, lastStyle } from './style-codes.js';
import { type GroupType, PLAIN, type SourceGroup } from './terminal.js';

export const MARATHON_1_KEYWORDS = [
  'logon',
  'information',
  'checkpoint',
  'briefing',
  'unfinished',
  'success',
  'failure',
] as const;

type Keyword = (typeof MARATHON_1_KEYWORDS)[number];

/** A keyword's own screen, then the checkpoints that follow it. */
type Parts = Partial<Record<Keyword, SourceGroup[]>>;

const STOCK_SENTENCE = '[the stock sentence about the lost colony]';

export function parseMarathon1Terminal(source: string): { groups: SourceGroup[]; findings: Finding[] } {
  const parts: Parts = {};
  const findings: Finding[] = [];
  let part: SourceGroup[] = [];
  for (const [at, text] of source.replace(/\n$/, '').split('\n').entries()) {
    const place = { line: at + 1, column: 1 };
    const group = part.at(-1);
    if (text.startsWith(';')) continue;
    if (!text.startsWith('#')) {
      if (group) addLine(group, text);
      else if (text.trim())
        findings.push(finding(terminalTextDropped, 'text before the first "#" is never shown', place));
      continue;
    }
    const keyword = MARATHON_1_KEYWORDS.find((word) => text.slice(1, word.length + 1).toLowerCase() === word);
    if (!keyword) {
      const [word] = text.split(/\s/);
      const hint = didYouMean(word.slice(1), MARATHON_1_KEYWORDS);
      findings.push(finding(terminalSyntax, `${quoted(word)} is no section of Marathon 1${hint}`, place));
      continue;
    }
    const next = screen(keyword === 'logon' || keyword === 'checkpoint' ? keyword : 'information', place.line);
    if (keyword === 'checkpoint' || keyword === 'briefing') {
      const [, space, digits] = /^(\s*)([-+]?\d+)?/.exec(text.slice(keyword.length + 1)) ?? ['', ''];
      next.column = keyword.length + space.length + 2;
      if (digits) next.parameter = Number(digits);
      else findings.push(finding(terminalSyntax, `#${keyword} needs a number`, next));
    }
    if (keyword !== 'checkpoint') {
      parts[keyword] ??= [];
      part = parts[keyword];
    }
    part.push(next);
  }
  return { groups: inReadingOrder(parts), findings };
}

const screen = (type: GroupType, line: number): SourceGroup => ({ type, text: '', changes: [], line, column: 1 });

function addLine(group: SourceGroup, text: string): void {
  for (const [token] of text.matchAll(/\$C[0-7]|\$.|%[%r]|[^$%]+|./gs)) {
    if (/^\$([BIUbiu]|C.)$/.test(token))
      group.changes.push({ ...applyCode(lastStyle(group), token), at: group.text.length });
    else if (token === '%r') group.text += STOCK_SENTENCE;
    else if (token === '%%') group.text += '%';
    else if (token === '$' || !token.startsWith('$')) group.text += token;
  }
  group.text += '\n';
  const { face, colour } = lastStyle(group);
  if (face !== 0 || colour !== 0) group.changes.push({ ...PLAIN, at: group.text.length });
}

function inReadingOrder(parts: Parts): SourceGroup[] {
  const { logon = [], information = [], unfinished = [], success = [], briefing = [], failure = [] } = parts;
  const logoff = logon.slice(0, 1).map((group): SourceGroup => ({ ...group, type: 'logoff' }));
  const teleport = briefing
    .slice(0, 1)
    .map((group): SourceGroup => ({ ...group, type: 'interlevelTeleport', text: '', changes: [] }));
  const section = (type: GroupType, body: SourceGroup[], ending: SourceGroup[] = []) =>
    body.length === 0 ? [] : [screen(type, body[0].line), ...logon, ...body, ...logoff, ...ending];
  return [
    ...section('unfinished', [...information, ...unfinished]),
    ...section('finished', [...success, ...briefing], teleport),
    ...section('failed', failure),
  ];
}
