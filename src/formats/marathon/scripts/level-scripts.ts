// TEXT 128, which says in XML which level runs which script.

export const LEVEL_TABLE_ID = 128;

/** Where maps without that table keep level 0's script. Later levels follow it. */
export const FIRST_SCRIPT_ID = 1000;

export interface LevelScript {
  level: number;
  resource: number;
  line: number;
}

function attribute(tag: string, name: string): number | undefined {
  const [, digits] = new RegExp(`\\s${name}\\s*=\\s*["'](-?\\d+)["']`).exec(tag) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** `xml` has line feeds. */
export function levelScripts(xml: string): LevelScript[] {
  const scripts: LevelScript[] = [];
  let level: number | undefined;
  let line = 1;
  for (const [token] of xml.matchAll(/\n|<!--.*?(?:-->|$)|<[^<>]*>/gs)) {
    const resource = /^<pfhortran\s/.test(token) ? attribute(token, 'resource') : undefined;
    if (/^<\/?level[\s>]/.test(token)) level = attribute(token, 'index');
    if (level !== undefined && resource !== undefined) scripts.push({ level, resource, line });
    line += token.split('\n').length - 1;
  }
  return scripts;
}
