import type { Group } from './terminal.js';

const FULL_WIDTH = 514;
const BESIDE_PICTURE = 307;
const LETTER_WIDTH = 7;
const LINE_FEED = 0x0a;

/** The pixels that a group's text may fill, if it is of a type whose text is wrapped. */
export function textWidth({ type, align }: Group): number | undefined {
  if (type === 'information') return FULL_WIDTH;
  return type === 'checkpoint' || (type === 'picture' && align !== 'center') ? BESIDE_PICTURE : undefined;
}

// The merge tools give accents and curly quotes no width, and the line counts in real maps depend on that.
const widthOf = (code: number) => (code === 0x09 || (code >= 0x20 && code <= 0x7f) ? LETTER_WIDTH : 0);

/** Where each line on the screen starts and ends in the text. */
export function wrapLines(text: string, width: number): [start: number, end: number][] {
  const lines: [number, number][] = [];
  for (let start = 0; start < text.length; ) {
    let stop = start;
    for (let used = 0; used < width && stop < text.length && text.charCodeAt(stop) !== LINE_FEED; stop++) {
      used += widthOf(text.charCodeAt(stop));
    }
    let end = stop;
    if (stop < text.length && text[stop] !== '\n') {
      while (end > start && text[end] !== ' ') end--;
    }
    const isMidWord = end === start && stop > start;
    lines.push([start, isMidWord ? stop : end]);
    start = isMidWord ? stop : end + 1;
  }
  return lines;
}
