// The `.pages.json` preview of Marathon's terminals, cut into the screens that a player steps through.

export interface Run {
  text: string;
  colour: string;
  bold?: true;
  italic?: true;
  underline?: true;
}

export interface Page {
  type: string;
  align?: 'left' | 'right' | 'center';
  picture?: number;
  lines?: Run[][];
  [parameter: string]: unknown;
}

export interface Terminal {
  number: number;
  sections: { when: string; pages: Page[] }[];
}

export interface TerminalPages {
  linesPerPage: number;
  colours: Record<string, string>;
  terminals: Terminal[];
}

export interface Screen extends Page {
  /** The state of the mission in which the player sees it. */
  when: string;
}

export function screensOf({ sections }: Terminal, linesPerPage: number): Screen[] {
  return sections.flatMap(({ when, pages }) =>
    pages.flatMap((page) =>
      Array.from({ length: Math.ceil((page.lines?.length || 1) / linesPerPage) }, (_, at) => ({
        ...page,
        when,
        lines: page.lines?.slice(at * linesPerPage, (at + 1) * linesPerPage),
      })),
    ),
  );
}

const textOf = (runs: readonly Run[] = []) => runs.map(({ text }) => text).join('');

/** The letters of a line with no picture beside it, and of one with. */
const [FULL_LINE, HALF_LINE] = [74, 44];

/** Whether a line ends only because the next word did not fit, so that a narrow window may join the two. */
export function runsOn({ type, lines = [] }: Page, line: number): boolean {
  const nextWord = /^\S+/.exec(textOf(lines[line + 1]))?.[0];
  return (
    nextWord !== undefined &&
    `${textOf(lines[line])} ${nextWord}`.length > (type === 'information' ? FULL_LINE : HALF_LINE)
  );
}

/** What the game does at a page that has no text, or shows beside a checkpoint's. */
export function actionOf(page: Page): string | undefined {
  const actions: Record<string, string> = {
    interlevelTeleport: page.level === 256 ? 'The game ends' : `Teleport to level ${page.level}`,
    intralevelTeleport: `Teleport to polygon ${page.polygon}`,
    checkpoint: `Map of goal ${page.goal}`,
    sound: `Sound ${page.sound} plays`,
    movie: `Movie ${page.movie} plays`,
    track: `Music track ${page.track} plays`,
    camera: `View from object ${page.object}`,
    static: `Static for ${page.ticks} ticks`,
    tag: `Tag ${page.tag} is switched`,
  };
  return actions[page.type];
}
