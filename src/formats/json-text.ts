// JSON for git: a row of a grid or a small record is one line, and anything larger has a line for each entry.
// A Marathon map makes tens of megabytes of it, so it is written straight to bytes: joining strings took four times as long.

const SHORT_LIST = 100;
const SHORT_RECORD = 102;

/** More than a number, or the punctuation around a value, can take. */
const MARGIN = 128;

const [LINE_FEED, SPACE, QUOTE, COMMA, MINUS, POINT, ZERO, COLON] = Buffer.from('\n ",-.0:');
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_RECORD, CLOSE_RECORD] = Buffer.from('[\\]{}');

const FRACTION = 100_000;

type Fields = Record<string, unknown>;

const isPlain = (value: unknown) => typeof value !== 'object' || value === null;

class JsonWriter {
  bytes = Buffer.allocUnsafeSlow(2 ** 16);
  at = 0;

  value(value: unknown, depth: number, inList: boolean): void {
    if (isPlain(value)) this.plain(value);
    else if (Array.isArray(value)) this.list(value, depth, inList);
    else this.record(value as Fields, depth);
  }

  private list(list: unknown[], depth: number, inList: boolean): void {
    const start = this.at;
    const isLine = this.listOnLine(list) && (inList || this.at - start <= SHORT_LIST || list.every(Number.isFinite));
    if (isLine) return;
    this.at = start;
    for (let index = 0; index < list.length; index++) {
      this.newLine(index === 0 ? OPEN_LIST : COMMA, depth + 1);
      this.value(list[index], depth + 1, true);
    }
    this.close(CLOSE_LIST, depth);
  }

  private record(fields: Fields, depth: number): void {
    const start = this.at;
    if (depth > 0 && this.recordOnLine(fields, start + SHORT_RECORD)) return;
    this.at = start;
    for (const key in fields) {
      const value = fields[key];
      if (value === undefined) continue;
      this.newLine(this.at === start ? OPEN_RECORD : COMMA, depth + 1);
      this.key(key);
      this.value(value, depth + 1, false);
    }
    if (this.at === start) this.pair(OPEN_RECORD, CLOSE_RECORD);
    else this.close(CLOSE_RECORD, depth);
  }

  /** These two give up, and return false, as soon as it is plain that the value needs several lines. */
  private listOnLine(list: unknown[]): boolean {
    this.room(0);
    this.bytes[this.at++] = OPEN_LIST;
    for (let index = 0; index < list.length; index++) {
      if (!isPlain(list[index])) return false;
      if (index > 0) this.pair(COMMA, SPACE);
      this.plain(list[index]);
    }
    this.bytes[this.at++] = CLOSE_LIST;
    return true;
  }

  private recordOnLine(fields: Fields, end: number): boolean {
    const start = this.at;
    this.room(0);
    for (const key in fields) {
      const value = fields[key];
      if (value === undefined) continue;
      this.pair(this.at === start ? OPEN_RECORD : COMMA, SPACE);
      this.key(key);
      if (isPlain(value)) this.plain(value);
      else if (
        Array.isArray(value)
          ? value.length > SHORT_LIST || !this.listOnLine(value)
          : !this.recordOnLine(value as Fields, end)
      )
        return false;
      if (this.at > end) return false;
    }
    this.pair(this.at === start ? OPEN_RECORD : SPACE, CLOSE_RECORD);
    return this.at <= end;
  }

  private plain(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.string(value);
    else this.ascii(value === true ? 'true' : value === false ? 'false' : 'null');
  }

  private key(key: string): void {
    this.string(key);
    this.pair(COLON, SPACE);
  }

  private string(text: string): void {
    this.room(text.length);
    const { bytes } = this;
    let at = this.at;
    bytes[at++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > 126 || code === QUOTE || code === BACKSLASH) {
        this.escaped(text);
        return;
      }
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.at = at;
  }

  private escaped(text: string): void {
    const quoted = JSON.stringify(text);
    this.room(Buffer.byteLength(quoted));
    this.at += this.bytes.write(quoted, this.at);
  }

  private ascii(text: string): void {
    this.room(0);
    for (let index = 0; index < text.length; index++) this.bytes[this.at++] = text.charCodeAt(index);
  }

  /** The digits are those of `JSON.stringify`. */
  private number(value: number): void {
    const size = Math.abs(value);
    const scaled = Math.round(size * FRACTION);
    if (!(size < 1e9) || scaled / FRACTION !== size) {
      this.ascii(JSON.stringify(value));
      return;
    }
    this.room(0);
    const { bytes } = this;
    let at = this.at;
    if (value < 0) bytes[at++] = MINUS;
    const whole = size | 0;
    for (let power = 10; power <= whole; power *= 10) at++;
    for (let left = whole, place = at; place === at || left > 0; left = (left / 10) | 0)
      bytes[place--] = ZERO + (left % 10);
    at++;
    if (whole !== size) bytes[at++] = POINT;
    for (let left = (scaled - whole * FRACTION) | 0; left > 0; left = (left * 10) % FRACTION) {
      bytes[at++] = ZERO + (((left * 10) / FRACTION) | 0);
    }
    this.at = at;
  }

  private pair(first: number, second: number): void {
    this.bytes[this.at++] = first;
    this.bytes[this.at++] = second;
  }

  private newLine(before: number, depth: number): void {
    this.room(depth * 2);
    this.bytes[this.at++] = before;
    this.indent(depth);
  }

  private close(bracket: number, depth: number): void {
    this.room(depth * 2);
    this.indent(depth);
    this.bytes[this.at++] = bracket;
  }

  private indent(depth: number): void {
    const { bytes } = this;
    let at = this.at;
    bytes[at++] = LINE_FEED;
    for (const end = at + depth * 2; at < end; ) bytes[at++] = SPACE;
    this.at = at;
  }

  private room(size: number): void {
    if (this.at + size + MARGIN <= this.bytes.length) return;
    const grown = Buffer.allocUnsafeSlow((this.at + size + MARGIN) * 2);
    this.bytes.copy(grown, 0, 0, this.at);
    this.bytes = grown;
  }
}

const LARGEST_KEPT = 8 * 2 ** 20;

let writer = new JsonWriter();

/** UTF-8, with a line feed at the end. */
export function jsonFile(value: unknown): Uint8Array {
  writer.at = 0;
  writer.value(value, 0, false);
  writer.bytes[writer.at++] = LINE_FEED;
  const file = Buffer.from(writer.bytes.subarray(0, writer.at));
  if (writer.bytes.length > LARGEST_KEPT) writer = new JsonWriter();
  return file;
}

export const formatJson = (value: unknown): string => jsonFile(value).toString();
