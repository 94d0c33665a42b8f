import type { Diagnostic } from '../manifest.js';

export type Locate = (name: string) => string;

/** The finding is in a file that the user has, and not in the tree of a game file. */
export const isInOwnFile = (diagnostic: Diagnostic): diagnostic is Diagnostic & { file: string } =>
  diagnostic.file !== undefined && (diagnostic.input ?? diagnostic.file) === diagnostic.file;

/** The file that a user can open. Within a game file, the asset and offset have to be said in the message. */
export function locationOf(diagnostic: Diagnostic, locate: Locate) {
  const { input, asset, line, column, offset, message } = diagnostic;
  if (isInOwnFile(diagnostic)) return { path: locate(diagnostic.file), line, column, message };
  const inside = [
    asset !== input && asset,
    offset !== undefined && `offset ${offset}`,
    line !== undefined && `line ${line}`,
  ].filter(Boolean);
  return { path: locate(input ?? asset), message: inside.length > 0 ? `${inside.join(', ')}: ${message}` : message };
}

export const withMend = (message: string, { mend }: Diagnostic) => (mend ? `${message}\n${mend}` : message);
