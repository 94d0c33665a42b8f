import { attempt, inFile, object } from '../../../binary/index.js';
import { textRef } from '../../common/plain-text.js';
import { certain, defineFormat, likely } from '../../kit.js';
import { COMPILED_LINE, compile, decompile, obstaclesIn } from './compiled-text.js';
import { byPosition, refuseErrors } from './findings.js';
import { lint } from './lint.js';
import { parsePfhortran } from './parser.js';
import { checkScript, isTextResource } from './pfhortran.js';
import { previewProgram } from './program-preview.js';
import { undefinedLabel, unknownInstruction, unknownName } from './rules.js';
import {
  encodeText,
  encodingOf,
  isResourceName,
  openingLines,
  readText,
  sourceText,
  textEncoding,
} from './saved-text.js';

const LINE_ENDS = { cr: '\r', lf: '\n', crlf: '\r\n' };

/** A column of small numbers could be anything, so a loose file must have this many lines. */
const LEAST_LOOSE_LINES = 3;

/** Compiling would turn these into zeros, and the word would be lost. */
const LOSSES = [unknownInstruction, unknownName, undefinedLabel];

export const pfhortranCompiled = defineFormat({
  id: 'marathon/pfhortran-compiled',
  title: 'Pfhortran script, as compiled text',
  kind: 'text',
  sources: 'Pfhortran source',
  previews: 'the parsed script as JSON',
  manyEncodings: true,
  model: object({ file: textRef.fields.file, lineEnd: textRef.fields.lineEnd, encoding: textEncoding }),

  identify(candidate) {
    const lines = openingLines(candidate.bytes).filter((line) => line !== '');
    if (!COMPILED_LINE.test(lines[0] ?? '') || !attempt(() => decompile(readText(candidate.bytes)))) return undefined;
    const why = 'each of its lines is an opcode of Pfhortran with its operands';
    if (isTextResource(candidate)) return certain(why);
    return lines.length >= LEAST_LOOSE_LINES && lines.every((line) => /^[\dA-F]{2} /.test(line))
      ? likely(why)
      : undefined;
  },

  decode(bytes, context) {
    const source = decompile(readText(bytes));
    previewProgram(context, () => parsePfhortran(source));
    const lineEnd = !bytes.includes(0x0a) ? 'cr' : bytes.includes(0x0d) ? 'crlf' : 'lf';
    const encoding = encodingOf(bytes, isResourceName(context.name));
    return { file: context.text('.txt', source), lineEnd, encoding: encoding } as const;
  },

  encode({ file, lineEnd, encoding }, context) {
    const source = sourceText(file, context);
    const program = inFile(file, () => parsePfhortran(source));
    const losses = lint(program, source).filter(({ rule }) => LOSSES.includes(rule));
    refuseErrors(context, file, [...obstaclesIn(program), ...losses].sort(byPosition));
    return encodeText(compile(program).replaceAll('\n', LINE_ENDS[lineEnd]), encoding);
  },

  check: ({ file }, context) => checkScript(file, context),
});
