import { doesNotFit } from '../../../binary/index.js';
import { certain, defineFormat, likely } from '../../kit.js';
import { engineKey, resourceId } from '../members.js';
import { reportFindings } from '../scripts/findings.js';
import {
  adoptText,
  exportSavedText,
  importSavedText,
  openingLines,
  readText,
  savedText,
} from '../scripts/saved-text.js';
import { MARATHON_1_KEYWORDS, parseMarathon1Terminal } from './marathon1-parser.js';
import { previewPages } from './pages-preview.js';
import { firstStatement } from './terminal-source.js';

const SECTION = new RegExp(`^#(${MARATHON_1_KEYWORDS.join('|')})\\b`, 'i');

/** The resource's id is 1000 + 10 x level + terminal. */
const terminalNumber = (name: string) => Number(/\b1\d\d(\d)\b/.exec(name)?.[1] ?? 0);

export const marathon1Terminal = defineFormat({
  id: 'marathon/terminal-m1',
  title: 'Marathon 1 terminal',
  kind: 'text',
  sources: 'text',
  previews: 'pages with styled text, as JSON',
  unverified: 'the order of the pages in the preview',
  model: savedText,

  identify(candidate) {
    const { name, bytes } = candidate;
    if (resourceId(candidate, 'term') !== undefined) return certain('it is a term resource');
    if (!SECTION.test(firstStatement(bytes))) return undefined;
    // Marathon 2's #LOGON has a picture's number after it.
    if (!openingLines(bytes).some((line) => /^#logon\s*$/i.test(line))) return undefined;
    return (/\.term(\.txt)?$/i.test(name) ? certain : likely)('it is text with the #logon line of Marathon 1');
  },

  decode(bytes, context) {
    const model = exportSavedText(bytes, context, '.txt');
    previewPages(context, 'marathon1', () => [
      { number: terminalNumber(context.name), groups: parseMarathon1Terminal(readText(bytes)).groups },
    ]);
    return model;
  },

  encode(model, context) {
    // A chunk and a resource are both tagged "term", but the chunk holds compiled terminals.
    if (context.inherited(engineKey) !== undefined)
      throw doesNotFit("the name of a level's terminal source must end in .term.txt", { file: model.file });
    return importSavedText(model, context);
  },

  adopt: adoptText,

  check: ({ file }, context) =>
    reportFindings(context, file, parseMarathon1Terminal(context.asset.text(file)).findings),
});
