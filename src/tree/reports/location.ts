import type { Diagnostic } from '../manifest.js';

export type Locate = (name: string) => string;

/** The file that a user can open. Within a game file, the asset and offset have to be said in the message. */
export function locationOf(diagnostic: Diagnostic, locate: Locate) {
  const { input, asset, file, line, column, offset, message } = diagnostic;
  if (input === undefined && file !== undefined) return { path: locate(file), line, column, message };
  const inside = [
    asset !== input && asset,
    offset !== undefined && `offset ${offset}`,
    line !== undefined && `line ${line}`,
  ].filter(Boolean);
  return { path: locate(input ?? asset), message: inside.length > 0 ? `${inside.join(', ')}: ${message}` : message };
}

export const withMend = (message: string, { mend }: Diagnostic) => (mend ? `${message}\n${mend}` : message);
