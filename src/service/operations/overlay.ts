import { asBuffer } from '../../binary/index.js';
import { defineRule } from '../../formats/kit.js';
import { ConversionError, diagnose } from '../../tree/diagnostics.js';
import type { Diagnostic, FileSet, ReadonlyFileSet } from '../../tree/manifest.js';
import { baseNameOf, caseKey } from '../../tree/paths.js';

const unusedFile = defineRule(
  'unused-file',
  'warning',
  'A file that was sent with `base` replaces no file of the tree, and no model that was sent names it.',
  'Send it under its path in the tree, or add it to a model.',
);

const isSystemLitter = (name: string) => /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$)/.test(name);

/** `a/b/c`, `b/c` and `c`. */
const tailsOf = (path: string) => path.split('/').map((_, at, steps) => steps.slice(at).join('/'));

/**
 * A tree with changed files laid over it. An edit must not miss its file unseen, so a name may be in another letter
 * case, in a folder around the tree, or only the end of a path, which is all that curl and browsers send.
 */
export function overlay(base: FileSet, changed: ReadonlyFileSet): { files: FileSet; diagnostics: Diagnostic[] } {
  const sent = [...changed].filter(([name]) => !isSystemLitter(name));
  const paths = new TreePaths(base);
  const around = paths.folderAround(sent.map(([name]) => name));
  const isNamed = namedByModels(sent);
  const placed = new Map<string, string>();
  const unused: string[] = [];
  for (const [name, bytes] of sent) {
    const inTree = name.slice(around.length);
    const path = paths.find(inTree);
    const rival = placed.get(path ?? inTree);
    if (rival !== undefined)
      throw new ConversionError('duplicate-input', `${rival} and ${name} would both replace ${path}; send one`);
    if (path === undefined && !isNamed(inTree)) unused.push(name);
    placed.set(path ?? inTree, name);
    base.set(path ?? inTree, bytes);
  }
  const diagnostics = unused.map((file) => diagnose(unusedFile, file, 'the base tree has no such file', { file }));
  if (unused.length > 0 && unused.length === sent.length) {
    const message = `the base tree has no ${unused[0]}, so nothing would change; send each file under its path in the tree`;
    throw new ConversionError('not-in-base', message, diagnostics);
  }
  return { files: base, diagnostics };
}

class TreePaths {
  private readonly whole = new Map<string, string>();
  private readonly byTail = new Map<string, string[]>();

  constructor(tree: ReadonlyFileSet) {
    for (const path of tree.keys()) {
      this.whole.set(caseKey(path), path);
      for (const tail of tailsOf(caseKey(path))) {
        if (!this.byTail.get(tail)?.push(path)) this.byTail.set(tail, [path]);
      }
    }
  }

  /** What must be cut from the front of every name for one of them to be a path of the tree. */
  folderAround(names: readonly string[]): string {
    const steps = names[0]?.split('/') ?? [];
    const folders = steps.map((_, count) => steps.slice(0, count).join('/') + (count > 0 ? '/' : ''));
    const fits = (folder: string) =>
      names.every((name) => name.startsWith(folder)) &&
      names.some((name) => this.whole.has(caseKey(name.slice(folder.length))));
    return folders.find(fits) ?? '';
  }

  find(name: string): string | undefined {
    const exact = this.whole.get(caseKey(name));
    const [first, second] = this.byTail.get(caseKey(name)) ?? [];
    if (exact !== undefined || second === undefined) return exact ?? first;
    throw new ConversionError(
      'ambiguous-path',
      `${name} could replace ${first} or ${second}; send it under its whole path (with curl, add ";filename=PATH")`,
    );
  }
}

function namedByModels(files: readonly [string, Uint8Array][]): (path: string) => boolean {
  let names: Set<string> | undefined;
  // Dropping zeros makes ASCII of UTF-16.
  const namesIn = (bytes: Uint8Array) =>
    asBuffer(bytes)
      .toString()
      .replaceAll('\0', '')
      .split(/["/\\]/)
      .map(caseKey);
  return (path) => {
    names ??= new Set(files.flatMap(([name, bytes]) => (/\.json$/i.test(name) ? namesIn(bytes) : [])));
    return names.has(caseKey(baseNameOf(path)));
  };
}
