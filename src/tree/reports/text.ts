import type { CheckReport } from '../check.js';
import { showDiagnostic } from '../diagnostics.js';
import { countOf, printable } from '../wording.js';
import { isInOwnFile, type Locate } from './location.js';

export function summaryOf({ diagnostics, passed }: CheckReport): string {
  const counts = ['error', 'warning', 'note'].map((severity) =>
    countOf(diagnostics.filter((each) => each.severity === severity).length, severity),
  );
  return `${passed ? 'passed' : 'failed'}: ${counts.join(', ')}`;
}

/** How to mend a kind of finding is said at its first. */
export function textReport(report: CheckReport, locate: Locate): string {
  const explained = new Set<string>();
  const lines = report.diagnostics.flatMap((diagnostic) => {
    const { code, mend } = diagnostic;
    const line = showDiagnostic(
      isInOwnFile(diagnostic) ? { ...diagnostic, file: locate(diagnostic.file) } : diagnostic,
    );
    if (!mend || explained.has(code)) return [line];
    explained.add(code);
    return [line, `  ${mend}`];
  });
  return [...lines, summaryOf(report)].map((line) => `${printable(line)}\n`).join('');
}
