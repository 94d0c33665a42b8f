import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { decodeUserText, type FieldPath, FormatError, memoize, withLineFeeds } from '../binary/index.js';
import { defineRule } from '../formats/kit.js';

const invalidJson = defineRule(
  'invalid-json',
  'error',
  'A JSON file has a syntax error.',
  'Mend the line that is named.',
);

// Only a mistake needs line numbers, so the parser that knows them is loaded late.
const jsonc = (): typeof Jsonc => createRequire(import.meta.url)('jsonc-parser');

/** JSON as people save it. A syntax error has its line and column. */
export function parseJson(bytes: Uint8Array): unknown {
  const text = decodeUserText(bytes);
  try {
    return JSON.parse(text);
  } catch {
    const [{ error, offset } = { error: 1, offset: 0 }] = syntaxErrors(text);
    const words = jsonc()
      .printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new FormatError(invalidJson.code, `this is not valid JSON: ${words}`, lineAt(text, offset));
  }
}

function syntaxErrors(text: string): Jsonc.ParseError[] {
  const errors: Jsonc.ParseError[] = [];
  jsonc().parse(text, errors, { disallowComments: true });
  return errors;
}

function lineAt(text: string, offset: number): { line: number; column: number } {
  const lines = withLineFeeds(text.slice(0, offset)).split('\n');
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

const syntaxTree = memoize((bytes: Uint8Array) => {
  const text = withLineFeeds(decodeUserText(bytes));
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return { lineStarts, root: jsonc().parseTree(text) };
});

/** Where a field stands in a JSON file; if it is absent, the nearest value that would hold it. */
export function locateField(bytes: Uint8Array, path: FieldPath): { line: number; column: number } {
  const { lineStarts, root } = syntaxTree(bytes);
  let node = root;
  for (const step of path) {
    const next = node && jsonc().findNodeAtLocation(node, [step]);
    if (!next) break;
    node = next;
  }
  const offset = (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
  const line = lineStarts.findLastIndex((start) => start <= offset);
  return { line: line + 1, column: offset - lineStarts[line] + 1 };
}
