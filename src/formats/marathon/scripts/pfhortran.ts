import { attempt, inFile, memoize } from '../../../binary/index.js';
import { type Candidate, type CheckContext, certain, defineFormat, likely } from '../../kit.js';
import { resourceId } from '../members.js';
import { compile, obstaclesIn } from './compiled-text.js';
import { reportFindings } from './findings.js';
import { definitionOf } from './instructions.js';
import { lint } from './lint.js';
import { parsePfhortran, splitLine } from './parser.js';
import { previewProgram } from './program-preview.js';
import { exportSavedText, importSavedText, openingLines, readText, savedText } from './saved-text.js';

const LINES_SNIFFED = 500;

const programIn = memoize((bytes: Uint8Array) => parsePfhortran(readText(bytes)));

export const isTextResource = (candidate: Candidate) => resourceId(candidate, 'TEXT', 'text') !== undefined;

function looksLikePfhortran(bytes: Uint8Array): boolean {
  const statements = openingLines(bytes)
    .slice(0, LINES_SNIFFED)
    .map(splitLine)
    .filter(({ words }) => words.length > 0);
  const known = statements.filter(
    ({ words: [{ text }] }) => definitionOf(text) || /^_(procedure|report_errors)$/i.test(text),
  );
  // Set, Call, Add, End and Return alone could be a batch file, assembly or Lua.
  const isTelling = known.some(({ label, words: [{ text }] }) => text.includes('_') || (label && /^def/i.test(text)));
  return isTelling && known.length * 2 > statements.length;
}

export function checkScript(file: string, context: CheckContext): void {
  const source = context.asset.text(file);
  const program = inFile(file, () => parsePfhortran(source));
  reportFindings(context, file, lint(program, source));
}

export const pfhortran = defineFormat({
  id: 'marathon/pfhortran',
  title: 'Pfhortran script',
  kind: 'text',
  sources: 'text',
  previews: 'the parsed script as JSON; compiled text, for a script without procedures',
  model: savedText,

  identify: (candidate) =>
    looksLikePfhortran(candidate.bytes)
      ? (isTextResource(candidate) ? certain : likely)('most of its lines start with an instruction of Pfhortran')
      : undefined,

  decode(bytes, context) {
    const model = exportSavedText(bytes, context, '.txt');
    previewProgram(context, () => programIn(bytes));
    const compiled = () => {
      const program = attempt(() => programIn(bytes));
      return program && obstaclesIn(program).length === 0 ? Buffer.from(compile(program)) : undefined;
    };
    context.preview('.compiled.txt', compiled, { label: 'Compiled text' });
    return model;
  },

  encode: importSavedText,
  check: ({ file }, context) => checkScript(file, context),
});
