import type { CheckReport } from '../check.js';
import { printable } from '../wording.js';
import { type Locate, locationOf, withMend } from './location.js';
import { summaryOf } from './text.js';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };

const escapeMessage = (text: string) => text.replaceAll('%', '%25').replaceAll('\n', '%0A');
const escapeProperty = (text: string) => escapeMessage(printable(text)).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** Workflow commands, which GitHub shows beside the lines of a pull request. */
export function githubReport(report: CheckReport, locate: Locate): string {
  const lines = report.diagnostics.map((diagnostic) => {
    const { path, line, column, message } = locationOf(diagnostic, locate);
    const properties = Object.entries({ file: path, line, col: column, title: diagnostic.code })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${escapeProperty(`${value}`)}`);
    return `::${COMMANDS[diagnostic.severity]} ${properties.join(',')}::${escapeMessage(withMend(printable(message), diagnostic))}`;
  });
  return `${[...lines, summaryOf(report)].join('\n')}\n`;
}
