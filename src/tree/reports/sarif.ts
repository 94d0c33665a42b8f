import { RULES } from '../../formats/kit.js';
import { VERSION } from '../../version.js';
import type { CheckReport } from '../check.js';
import { type Locate, locationOf } from './location.js';

const uriOf = (path: string) =>
  (path.startsWith('/') ? 'file://' : '') + Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');

/** SARIF 2.1.0, for code scanning. */
export function sarifReport({ diagnostics }: CheckReport, locate: Locate): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))];
  const rules = codes.map((id) => {
    const rule = RULES.get(id);
    return {
      id,
      ...(rule && {
        shortDescription: { text: rule.summary },
        help: { text: rule.mend },
        defaultConfiguration: { level: rule.severity },
      }),
    };
  });
  const results = diagnostics.map((diagnostic) => {
    const { path, line, column, message } = locationOf(diagnostic, locate);
    const region = line === undefined ? undefined : { startLine: line, startColumn: column };
    return {
      ruleId: diagnostic.code,
      ruleIndex: codes.indexOf(diagnostic.code),
      level: diagnostic.severity,
      message: { text: message },
      locations: [
        {
          physicalLocation: { artifactLocation: { uri: uriOf(path) }, region },
          logicalLocations: [{ name: diagnostic.asset }],
        },
      ],
    };
  });
  const run = { tool: { driver: { name: 'Reliquary', version: VERSION, rules } }, results };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
