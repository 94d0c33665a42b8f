import {
  boolean,
  described,
  dictionaryOf,
  type Encoding,
  inFile,
  object,
  oneOf,
  optional,
  type Value,
} from '../../binary/index.js';
import { type AssetWriter, type EncodeContext, type Format, fileRef } from '../kit.js';

const LINE_ENDS = { crlf: '\r\n', lf: '\n', cr: '\r' };
const DOS_END_MARK = '\x1a';

export type LineEnd = keyof typeof LINE_ENDS;

const lineEnd = oneOf('crlf', 'lf', 'cr');

/** A text file of the tree, and what the game's bytes have that editors and git do not keep. */
export const textRef = object({
  file: fileRef,
  lineEnd: described('How lines end in the game file, however the text file is saved.', lineEnd),
  otherLineEnds: optional(described('The lines, counted from 1, that end in another way.', dictionaryOf(lineEnd))),
  endMark: optional(described('The game file closes with the DOS end mark, 0x1A.', boolean())),
});

export type TextRef = Value<typeof textRef>;

/** `usual` is the line end for a text that has only one line so far. */
export function exportText(writer: AssetWriter, suffix: string, text: string, usual: LineEnd): TextRef {
  const endMark = text.endsWith(DOS_END_MARK);
  const ends: LineEnd[] = [];
  const body = (endMark ? text.slice(0, -1) : text).replace(/\r\n?|\n/g, (end) => {
    ends.push(end === '\r\n' ? 'crlf' : end === '\n' ? 'lf' : 'cr');
    return '\n';
  });
  const count = (kind: LineEnd) => ends.filter((end) => end === kind).length;
  const commonest = (['crlf', 'lf', 'cr'] as const).reduce(
    (best, kind) => (count(kind) > count(best) ? kind : best),
    usual,
  );
  const others = ends.flatMap((end, at) => (end === commonest ? [] : [[at + 1, end] as const]));
  return {
    file: writer.text(suffix, body),
    lineEnd: commonest,
    ...(others.length > 0 && { otherLineEnds: Object.fromEntries(others) }),
    ...(endMark && { endMark }),
  };
}

export function importText(context: EncodeContext, { file, lineEnd, otherLineEnds = {}, endMark }: TextRef): string {
  let line = 0;
  const body = context.text(file).replace(/\n/g, () => LINE_ENDS[otherLineEnds[++line] ?? lineEnd]);
  return endMark ? body + DOS_END_MARK : body;
}

/** The model, decoder and encoder of a format that is text in a code page. Spread it into `defineFormat`. */
export function fromText(encoding: Encoding, usual: LineEnd, suffix = '.txt') {
  const handlers: Pick<Format<TextRef>, 'kind' | 'sources' | 'model' | 'decode' | 'encode' | 'adopt'> = {
    kind: 'text',
    sources: 'text',
    model: textRef,
    decode: (bytes, context) => exportText(context, suffix, encoding.decode(bytes), usual),
    encode: (model, context) => inFile(model.file, () => encoding.encode(importText(context, model))),
    adopt: (file) => (file.toLowerCase().endsWith(suffix) ? { file, lineEnd: usual } : undefined),
  };
  return handlers;
}
