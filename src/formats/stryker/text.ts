// The game has a count before each page. The text file has an empty line between pages, so that nobody has to count.
import {
  attempt,
  concatBytes,
  cp437,
  damaged,
  described,
  doesNotFit,
  fromHex,
  inFile,
  object,
  toHex,
  trailingJunk,
} from '../../binary/index.js';
import { type CheckContext, certain, defineFormat, fileRef, likely } from '../kit.js';
import { belongsToGame } from './detection.js';
import { missingGlyph, textOffScreen } from './rules.js';

const COUNT_LINE = /^ *\d{1,4} *$/;
const TEXT_LINE = /^ *\d+ *\.([^@\r]*)@[^\r]*$/;
const LINE_FORM = 'a colour number, a full stop, the text and an @, as in "2 .Hello@"';

const DOS_END_MARK = '\x1a';

const SCREEN = { columns: 40, rows: 25 };

function readPages(bytes: Uint8Array) {
  const content = cp437.decode(bytes);
  const pages: string[][] = [];
  let offset = 0;
  const nextLine = (pattern: RegExp, expected: string) => {
    const lineFeed = content.indexOf('\n', offset);
    const end = lineFeed < 0 ? content.length : lineFeed + 1;
    const line = content.slice(offset, end).replace(/\r?\n$/, '');
    if (!pattern.test(line)) throw damaged(`expected ${expected}`, offset);
    offset = end;
    return line;
  };
  const end = content.replaceAll(DOS_END_MARK, ' ').trimEnd().length;
  do {
    const count = Number(nextLine(COUNT_LINE, `the number of lines on page ${pages.length + 1}`));
    const expected = `one of the ${count} lines of page ${pages.length + 1}: ${LINE_FORM}`;
    pages.push(Array.from({ length: count }, () => nextLine(TEXT_LINE, expected)));
  } while (offset < end);
  return { pages, rest: bytes.subarray(offset) };
}

interface Line {
  /** Counted from 1. */
  number: number;
  source: string;
  shown: string;
}

/** A count also starts a page, so a file in the game's own form can be used as it is. */
function parsePages(content: string): Line[][] {
  const pages: Line[][] = [[]];
  for (const [at, source] of content.split('\n').entries()) {
    const shown = TEXT_LINE.exec(source)?.[1];
    if (shown !== undefined) pages[pages.length - 1].push({ number: at + 1, source, shown });
    else if (source.trim() === '' || COUNT_LINE.test(source)) pages.push([]);
    else throw doesNotFit(`a line must be ${LINE_FORM}`, { line: at + 1 });
  }
  return pages.filter((page) => page.length > 0);
}

function packPages(content: string): Uint8Array {
  // Encoding the file as it stands places a foreign character on the user's own line.
  cp437.encode(`${content}\n`);
  const pages = parsePages(content.normalize());
  if (pages.length === 0) throw doesNotFit(`there is no page; a line is ${LINE_FORM}`, { line: 1 });
  const lines = pages.flatMap((page) => [`${page.length}`, ...page.map(({ source }) => source)]);
  return cp437.encode(`${lines.join('\r\n')}\r\n`);
}

function checkPage(page: readonly Line[], file: string, context: CheckContext): void {
  if (page.length > SCREEN.rows) {
    const message = `the page has ${page.length} lines; the screen has ${SCREEN.rows}`;
    context.report(textOffScreen, message, { file, line: page[SCREEN.rows].number });
  }
  for (const { number: line, shown } of page) {
    if (shown.length > SCREEN.columns) {
      const message = `the line has ${shown.length} characters; the screen has ${SCREEN.columns}`;
      context.report(textOffScreen, message, { file, line });
    }
    const foreign = /[^ -Za-z]/.exec(shown)?.[0];
    if (foreign) context.report(missingGlyph, `the font has no ${JSON.stringify(foreign)}`, { file, line });
  }
}

export const text = defineFormat({
  id: 'stryker/text',
  title: 'Pages of text',
  kind: 'text',
  sources: 'text',
  model: object({ file: described('An empty line starts a new page.', fileRef), trailingJunk }),

  identify(candidate) {
    const { name, bytes } = candidate;
    const opening = cp437.decode(bytes.subarray(0, 100));
    if (/^ *\d+ *\r?\n *\d+ *\..*@/.test(opening) && attempt(() => readPages(bytes))) {
      return (belongsToGame(candidate) ? certain : likely)('it is pages of counted lines that end in @');
    }
    return /^(?!volume).*\.ms[1-3]$/i.test(name) && /^ *\d+ *\r?\n/.test(opening)
      ? likely('it is named as text, and starts with a count')
      : undefined;
  },

  decode(bytes, context) {
    const { pages, rest } = readPages(bytes);
    const file = context.text('.txt', pages.map((page) => `${page.join('\n')}\n`).join('\n'));
    return { file, trailingJunk: rest.length > 0 ? toHex(rest) : undefined };
  },

  encode({ file, trailingJunk }, context) {
    const content = context.text(file);
    return concatBytes([inFile(file, () => packPages(content)), fromHex(trailingJunk)]);
  },

  adopt: (file) => (/\.txt$/i.test(file) ? { file, trailingJunk: undefined } : undefined),

  check({ file }, context) {
    for (const page of parsePages(context.asset.text(file))) checkPage(page, file, context);
  },
});
