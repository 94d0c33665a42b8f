// `.pages.json`: terminals as the player sees them, for a viewer to draw.
import { type AssetWriter, jsonFile } from '../../kit.js';
import { styleCursor } from './style-codes.js';
import {
  COLOURS,
  commandOf,
  FACES,
  type Group,
  type GroupType,
  LINES_PER_PAGE,
  type Style,
  startsSection,
} from './terminal.js';
import { textWidth, wrapLines } from './wrap.js';

interface Run extends Partial<Record<keyof typeof FACES, true>> {
  text: string;
  colour: (typeof COLOURS)[number];
}

/** Its parameter, if it has one, is under the name that `COMMANDS` gives it, such as `picture`. */
interface Page {
  type: GroupType;
  align?: 'left' | 'right' | 'center';
  lines?: Run[][];
}

interface Section {
  when: 'always' | 'unfinished' | 'finished' | 'failed';
  pages: Page[];
}

const RGB = ['#00ff00', '#ffffff', '#ff0000', '#009c00', '#00b0c9', '#ffe700', '#af0000', '#0c00ff'];

export function previewPages(
  writer: AssetWriter,
  engine: 'marathon1' | 'marathon2',
  terminals: () => { number: number; groups: readonly Group[] }[],
): void {
  const make = () => ({
    engine,
    linesPerPage: LINES_PER_PAGE,
    colours: Object.fromEntries(COLOURS.map((name, at) => [name, RGB[at]])),
    terminals: terminals().map(({ number, groups }) => ({ number, sections: sectionsOf(groups) })),
  });
  writer.preview('.pages.json', () => jsonFile(make()), { label: 'Terminal pages' });
}

function sectionsOf(groups: readonly Group[]): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const group of groups) {
    if (group.type === 'end') {
      open = undefined;
      continue;
    }
    const when = startsSection(group.type) ? group.type : 'always';
    if (!open || when !== 'always') {
      open = { when, pages: [] };
      sections.push(open);
    }
    if (when === 'always') open.pages.push(pageOf(group));
  }
  return sections;
}

function pageOf(group: Group): Page {
  const { type, align = 'left' } = group;
  const { parameter } = commandOf(type);
  const width = textWidth(group) ?? (type === 'logon' || type === 'logoff' ? Number.POSITIVE_INFINITY : undefined);
  return {
    type,
    ...(parameter && { [parameter]: group.parameter }),
    ...(type === 'picture' && { align }),
    ...(width !== undefined && { lines: linesOf(group, width) }),
  };
}

function linesOf(group: Group, width: number): Run[][] {
  const styleAt = styleCursor(group);
  return wrapLines(group.text, width).map(([start, end]) => {
    const runs: Run[] = [];
    for (let from = start, to = start; from < end; from = to) {
      const style = styleAt(from);
      while (to < end && isSame(styleAt(to), style)) to++;
      runs.push(runOf(group.text.slice(from, to), style));
    }
    return runs;
  });
}

const isSame = (a: Style, b: Style) => a.face === b.face && a.colour === b.colour;

function runOf(text: string, { face, colour }: Style): Run {
  const faces = Object.entries(FACES).filter(([, bit]) => face & bit);
  return { text, colour: COLOURS[colour], ...Object.fromEntries(faces.map(([name]) => [name, true])) };
}
