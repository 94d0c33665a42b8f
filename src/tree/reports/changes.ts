import type { FileChange } from '../compare/files.js';
import type { Change } from '../diff.js';
import { baseNameOf } from '../paths.js';
import { countOf, printable } from '../wording.js';
import type { Locate } from './location.js';

export const DIFF_FORMATS = ['text', 'json', 'markdown'] as const;

export type DiffFormat = (typeof DIFF_FORMATS)[number];

const LINES_SHOWN = 20;
const LONGEST_VALUE = 80;
/** GitHub refuses a comment of over 65,536 characters. */
const LONGEST_MARKDOWN = 60_000;

/** `locate` turns the name of a picture that `diff` made into its link. */
export function formatChanges(changes: readonly Change[], format: DiffFormat, locate: Locate = String): string {
  if (format === 'json') return `${JSON.stringify({ changes }, null, 2)}\n`;
  if (format === 'markdown') return markdown(changes, locate);
  const lines = changes.flatMap((change) => [
    `${change.change} ${change.asset}`,
    ...detailsOf(change).map((line) => `  ${line}`),
  ]);
  return [...lines, summaryOf(changes)].map((line) => `${printable(line)}\n`).join('');
}

function summaryOf(changes: readonly Change[]): string {
  const counts = ['modified', 'added', 'removed'].map(
    (kind) => `${changes.filter(({ change }) => change === kind).length} ${kind}`,
  );
  return changes.length === 0 ? 'no changes' : `${countOf(changes.length, 'asset')} changed: ${counts.join(', ')}`;
}

function showValue(value: unknown): string {
  const text = value === undefined ? '(none)' : JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function detailsOf({ fields = [], moreFields = 0, files = [], onlyEncoding }: Change): string[] {
  const hidden = Math.max(0, fields.length - LINES_SHOWN) + moreFields;
  return [
    ...fields.slice(0, LINES_SHOWN).map((field) => `${field.path}: ${showValue(field.old)} → ${showValue(field.new)}`),
    ...(hidden > 0 ? [`and ${countOf(hidden, 'more field')}`] : []),
    ...files.flatMap(describeFile),
    ...(onlyEncoding ? ['the same content, in other bytes'] : []),
  ];
}

function describeFile({
  path,
  change,
  pixelsChanged,
  size,
  seconds,
  rate,
  samplesChanged,
  lines,
  bytes,
}: FileChange): string[] {
  const facts = [
    pixelsChanged !== undefined && `${countOf(pixelsChanged, 'pixel')} changed`,
    size && `${size.old.join('x')} → ${size.new.join('x')}`,
    seconds && `${seconds.old} s → ${seconds.new} s`,
    rate && rate.old !== rate.new && `${rate.old} Hz → ${rate.new} Hz`,
    samplesChanged !== undefined && `${countOf(samplesChanged, 'sample')} changed`,
    lines && `from line ${lines.first}`,
    bytes && `${bytes.old} → ${bytes.new} bytes`,
  ].filter(Boolean);
  const quote = (sign: string, text: string[] = []) => [
    ...text.slice(0, LINES_SHOWN).map((line) => `${sign} ${line}`),
    ...(text.length > LINES_SHOWN ? [`${sign} and ${countOf(text.length - LINES_SHOWN, 'more line')}`] : []),
  ];
  return [`${baseNameOf(path)}: ${facts.join(', ') || change}`, ...quote('-', lines?.old), ...quote('+', lines?.new)];
}

/** In a code span nothing is markup, a link or a mention. Its fence must be longer than any run of backticks inside. */
function code(text: string): string {
  const fence = '`'.repeat(1 + (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0));
  return `${fence} ${printable(text)} ${fence}`.replace(/^` (.*) `$/, '`$1`');
}

const linkTo = (path: string) =>
  path.replace(/[^\w\-./:~]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''),
  );

function markdown(changes: readonly Change[], locate: Locate): string {
  let text = `### Game assets: ${summaryOf(changes)}\n\n`;
  for (const [at, change] of changes.entries()) {
    const pictures = (change.files ?? []).flatMap(({ pictures }) => (pictures ? [Object.entries(pictures)] : []));
    const lines = [
      `- **${change.change}** ${code(change.asset)}`,
      ...detailsOf(change).map((line) => `  - ${code(line)}`),
      ...pictures.map(
        (row) => `  - ${row.map(([version, path]) => `![${version}](${linkTo(locate(path))})`).join(' ')}`,
      ),
    ];
    const entry = `${lines.join('\n')}\n`;
    if (text.length + entry.length > LONGEST_MARKDOWN)
      return `${text}- and ${countOf(changes.length - at, 'more asset')}\n`;
    text += entry;
  }
  return text;
}
