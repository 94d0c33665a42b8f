import {
  attempt,
  concatBytes,
  described,
  inFile,
  integer,
  listOf,
  object,
  optional,
  sameBytes,
} from '../../../binary/index.js';
import { certain, defineFormat, fileRef } from '../../kit.js';
import { isChunk } from '../members.js';
import { refuseErrors } from '../scripts/findings.js';
import { sourceText } from '../scripts/saved-text.js';
import { checkDestinations } from './destination-rules.js';
import { previewPages } from './pages-preview.js';
import { parseTerminals } from './source-parser.js';
import { terminalSource } from './source-writer.js';
import { readTerminals, type StoredTerminal, writeTerminal } from './term-chunk.js';

const KEPT_CHUNK = 'chunk';

/** What a terminal's bytes become by way of its source. */
const recompiled = ({ groups, hasMarathon1Layout }: StoredTerminal) =>
  attempt(() => writeTerminal(parseTerminals(terminalSource(groups, 0)).terminals[0].groups, hasMarathon1Layout));

const isRecompiledAs = (terminal: StoredTerminal, bytes: Uint8Array) =>
  sameBytes(recompiled(terminal) ?? new Uint8Array(), bytes);

export const terminals = defineFormat({
  id: 'marathon/terminals',
  title: "A level's terminals (term chunk)",
  kind: 'text',
  sources: 'terminal source text',
  previews: 'pages with styled text, as JSON',
  manyEncodings: true,
  model: object({
    file: fileRef,
    marathon1Layout: optional(
      described('The terminals that Aleph One lays out as Marathon 1 did.', listOf(integer(0))),
    ),
  }),

  identify: (candidate) =>
    isChunk(candidate, 'term') && candidate.bytes.length > 0 ? certain('it is a term chunk') : undefined,

  decode(bytes, context) {
    const stored = readTerminals(bytes);
    const file = context.text('.term.txt', stored.map(({ groups }, at) => terminalSource(groups, at)).join(''));
    // Forge leaves junk that source cannot say. With the chunk kept, an edit of one terminal leaves the others alone.
    if (!stored.every((terminal) => isRecompiledAs(terminal, terminal.bytes))) context.keep(KEPT_CHUNK, bytes);
    previewPages(context, 'marathon2', () => stored.map(({ groups }, number) => ({ number, groups })));
    const marathon1Layout = stored.flatMap(({ hasMarathon1Layout }, at) => (hasMarathon1Layout ? [at] : []));
    return { file, ...(marathon1Layout.length > 0 && { marathon1Layout }) };
  },

  encode({ file, marathon1Layout }, context) {
    const parsed = inFile(file, () => parseTerminals(sourceText(file, context)));
    refuseErrors(context, file, parsed.findings);
    const kept = attempt(() => readTerminals(context.kept(KEPT_CHUNK) ?? new Uint8Array())) ?? [];
    const inOldLayout = new Set(marathon1Layout);
    return concatBytes(
      parsed.terminals.map(({ groups }, at) => {
        const bytes = writeTerminal(groups, inOldLayout.has(at));
        return kept[at] && isRecompiledAs(kept[at], bytes) ? kept[at].bytes : bytes;
      }),
    );
  },

  adopt: (file) => (/\.term\.txt$/i.test(file) ? { file } : undefined),

  check({ file }, context) {
    const groups = parseTerminals(context.asset.text(file)).terminals.flatMap(({ groups }) => groups);
    checkDestinations(groups, file, context);
  },
});
