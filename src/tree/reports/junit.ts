import { escapeMarkup } from '../../media/index.js';
import { type CheckReport, fails } from '../check.js';
import { placeOf } from '../diagnostics.js';
import { type Locate, locationOf, withMend } from './location.js';

const attributes = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escapeMarkup(`${value}`)}"`))
    .join('');

/** A test case for each finding. Those that do not fail the check pass, with their text as output. */
export function junitReport({ diagnostics, strict }: CheckReport, locate: Locate): string {
  const cases = diagnostics.map((diagnostic) => {
    const { path, line, message } = locationOf(diagnostic, locate);
    const text = escapeMarkup(withMend(`${diagnostic.severity}: ${message}`, diagnostic));
    const body = fails(diagnostic, strict)
      ? `<failure${attributes({ type: diagnostic.code, message })}>${text}</failure>`
      : `<system-out>${text}</system-out>`;
    const name = `${diagnostic.code} at ${placeOf(diagnostic)}`;
    return `    <testcase${attributes({ classname: diagnostic.asset, name, file: path, line })}>${body}</testcase>`;
  });
  // Some CI servers fail a report that has no test.
  if (cases.length === 0) cases.push('    <testcase classname="reliquary" name="no findings"/>');
  const totals = attributes({
    name: 'reliquary check',
    tests: cases.length,
    failures: diagnostics.filter((each) => fails(each, strict)).length,
  });
  const lines = [`<testsuites${totals}>`, `  <testsuite${totals}>`, ...cases, '  </testsuite>', '</testsuites>'];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}
