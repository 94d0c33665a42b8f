const SHORT_LINE = 100;

const isPlain = (value: unknown) => typeof value !== 'object' || value === null;

/** JSON for git: a row of a grid or a small record is one line, and anything larger has a line for each entry. */
export const formatJson = (value: unknown) => `${format(value, '\n', false)}\n`;

function format(value: unknown, newline: string, inList: boolean): string {
  if (typeof value === 'number') return `${value}`;
  if (isPlain(value)) return JSON.stringify(value ?? null);
  return Array.isArray(value)
    ? formatList(value, newline, inList)
    : formatObject(value as Record<string, unknown>, newline);
}

function formatList(list: unknown[], newline: string, inList: boolean): string {
  if (list.every((item) => typeof item === 'number')) return `[${list.join(', ')}]`;
  const inner = `${newline}  `;
  const items = list.map((item) => format(item, inner, true));
  if (list.every(isPlain)) {
    const line = `[${items.join(', ')}]`;
    if (inList || line.length <= SHORT_LINE) return line;
  }
  return `[${inner}${items.join(`,${inner}`)}${newline}]`;
}

const quotedKeys = new Map<string, string>();

function quoteKey(key: string): string {
  let quoted = quotedKeys.get(key);
  if (quoted === undefined) {
    quoted = `${JSON.stringify(key)}: `;
    if (quotedKeys.size < 4096) quotedKeys.set(key, quoted);
  }
  return quoted;
}

function formatObject(fields: Record<string, unknown>, newline: string): string {
  const inner = `${newline}  `;
  const entries: string[] = [];
  let length = 0;
  for (const key in fields) {
    if (fields[key] === undefined) continue;
    const entry = quoteKey(key) + format(fields[key], inner, false);
    entries.push(entry);
    length += entry.length + 2;
  }
  if (entries.length === 0) return '{}';
  const fitsOneLine = length <= SHORT_LINE && newline !== '\n' && !entries.some((entry) => entry.includes('\n'));
  return fitsOneLine ? `{ ${entries.join(', ')} }` : `{${inner}${entries.join(`,${inner}`)}${newline}}`;
}
