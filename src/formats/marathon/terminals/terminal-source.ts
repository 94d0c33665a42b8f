import { byNameAndStructure, defineFormat } from '../../kit.js';
import { reportFindings } from '../scripts/findings.js';
import { exportSavedText, importSavedText, openingLines, readText, savedText } from '../scripts/saved-text.js';
import { previewPages } from './pages-preview.js';
import { parseTerminals } from './source-parser.js';

/** The first line that is neither empty nor a comment. */
export const firstStatement = (bytes: Uint8Array) => openingLines(bytes).find((line) => /^(?!;)\s*\S/.test(line)) ?? '';

export const terminalSourceFile = defineFormat({
  id: 'marathon/terminal-source',
  title: 'Terminal source',
  kind: 'text',
  sources: 'text',
  previews: 'pages with styled text, as JSON',
  model: savedText,

  identify(candidate) {
    const first = firstStatement(candidate.bytes);
    if (/^#logon\s*$/i.test(first)) return undefined;
    return byNameAndStructure(candidate, /\.term\.txt$/i, 'terminal source', () => /^#TERMINAL\s*\d/i.test(first));
  },

  decode(bytes, context) {
    const model = exportSavedText(bytes, context, '.term.txt');
    previewPages(context, 'marathon2', () =>
      parseTerminals(readText(bytes)).terminals.map(({ groups }, number) => ({ number, groups })),
    );
    return model;
  },

  encode: importSavedText,

  check: ({ file }, context) => reportFindings(context, file, parseTerminals(context.asset.text(file)).findings),
});
