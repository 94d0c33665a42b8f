// The bytes of the `term` chunk.
import { i16, u16 } from '../../../binary/big-endian.js';
import { array, ByteReader, ByteWriter, damaged, macRoman, record, unsupported } from '../../../binary/index.js';
import {
  COLOURS,
  COMMANDS,
  type Command,
  type Group,
  LINES_PER_PAGE,
  type Style,
  startsSection,
  typeNumber,
} from './terminal.js';
import { textWidth, wrapLines } from './wrap.js';

const header = record({ length: u16, flags: u16, linesPerPage: i16, groupCount: u16, changeCount: u16 }, 10);
const storedGroup = record({ flags: u16, type: i16, parameter: i16, start: i16, length: i16, lineCount: i16 }, 12);
const storedChange = record({ at: i16, face: i16, colour: i16 }, 6);

const SCRAMBLED = 1;
const GROUP_FLAGS = { right: 1, center: 2, marathon1Layout: 0x100 };

export interface StoredTerminal {
  groups: Group[];
  hasMarathon1Layout: boolean;
  bytes: Uint8Array;
}

/** Its own inverse. */
function scramble(text: Uint8Array): Uint8Array {
  const inBlocks = text.length & ~3;
  const masks = [0, 0, 0xfe, 0xed];
  return Uint8Array.from(text).map((byte, at) => byte ^ (at < inBlocks ? masks[at & 3] : 0xfe));
}

export function readTerminals(bytes: Uint8Array): StoredTerminal[] {
  const reader = new ByteReader(bytes);
  const terminals: StoredTerminal[] = [];
  while (reader.remaining > 0) {
    const { length } = reader.peek(header, 'terminals', terminals.length);
    terminals.push(readTerminal(reader.section(length), terminals.length));
  }
  return terminals;
}

function readTerminal(reader: ByteReader, number: number): StoredTerminal {
  const { offset } = reader;
  const { flags, groupCount, changeCount } = reader.read(header, 'terminals', number);
  const stored = reader.read(array(storedGroup, groupCount), 'terminals', number, 'groups');
  const changes = reader.read(array(storedChange, changeCount), 'terminals', number, 'styleChanges');
  const text = macRoman.decode(flags & SCRAMBLED ? scramble(reader.rest()) : reader.rest());
  const styles = new Map(changes.map(({ at, face, colour }) => [at, { face: face & 7, colour: knownColour(colour) }]));
  let unclaimed = text.length * 2;
  const groups = stored.map(({ flags, type, parameter, start, length }, at): Group => {
    const place = offset + header.size + at * storedGroup.size;
    const command: Command | undefined = COMMANDS[type];
    if (!command) throw unsupported(`terminal ${number} has a group of the unknown type ${type}`, place);
    const end = Math.min(start + length, text.length);
    unclaimed -= Math.max(0, end - start);
    if (unclaimed < 0 || (start < 0 && length > 0)) {
      throw damaged(`the groups of terminal ${number} claim text that it does not have`, place);
    }
    return {
      type: command.type,
      parameter: command.parameter ? parameter : undefined,
      align: command.type === 'picture' ? alignmentOf(flags) : undefined,
      ...textBetween(text, styles, start, end),
    };
  });
  const hasMarathon1Layout = stored.some(({ flags }) => flags & GROUP_FLAGS.marathon1Layout);
  return { groups, hasMarathon1Layout, bytes: reader.bytes.subarray(offset, reader.end) };
}

const knownColour = (colour: number) => (colour in COLOURS ? colour : 0);

const alignmentOf = (flags: number) => (['center', 'right'] as const).find((side) => flags & GROUP_FLAGS[side]);

function textBetween(all: string, styles: ReadonlyMap<number, Style>, start: number, end: number) {
  const changes: Group['changes'] = [];
  let text = '';
  for (let at = start; at < end; at++) {
    const style = styles.get(at);
    if (style) changes.push({ ...style, at: text.length });
    if (all[at] !== '\0') text += all[at] === '\r' ? '\n' : all[at];
  }
  return { text: text === '' || text.endsWith('\n') ? text : `${text}\n`, changes };
}

function sizesOf(groups: readonly Group[]) {
  const textLength = groups.reduce((sum, { text }) => sum + text.length + 1, 0);
  const changeCount = groups.reduce((sum, { changes }) => sum + changes.length, 0);
  const length = header.size + groups.length * storedGroup.size + changeCount * storedChange.size + textLength;
  return { textLength, changeCount, length };
}

/** How a terminal is too big for the chunk, if it is. */
export function excessOf(groups: readonly Group[]): string | undefined {
  const { textLength, length } = sizesOf(groups);
  if (textLength > i16.max) return `has ${textLength} characters; the limit is ${i16.max}`;
  return length > u16.max ? `takes ${length} bytes with its style codes; the limit is ${u16.max}` : undefined;
}

function lineCountOf(group: Group): number {
  const width = textWidth(group);
  if (width !== undefined) return wrapLines(group.text, width).length;
  return startsSection(group.type) ? 0 : 1;
}

/** Gives the bytes that the Atque merge tool gives. */
export function writeTerminal(groups: readonly Group[], hasMarathon1Layout = false): Uint8Array {
  const { length, changeCount } = sizesOf(groups);
  const writer = new ByteWriter(length);
  const changes = new ByteWriter();
  const groupCount = groups.length;
  writer.write(header, { length, flags: SCRAMBLED, linesPerPage: LINES_PER_PAGE, groupCount, changeCount });
  let text = '';
  for (const group of groups) {
    writer.write(storedGroup, {
      flags: (group.align ? GROUP_FLAGS[group.align] : 0) | (hasMarathon1Layout ? GROUP_FLAGS.marathon1Layout : 0),
      type: typeNumber(group.type),
      parameter: group.parameter ?? -1,
      start: text.length,
      length: group.text.length + 1,
      lineCount: lineCountOf(group),
    });
    for (const change of group.changes) changes.write(storedChange, { ...change, at: text.length + change.at });
    text += `${group.text}\0`;
  }
  return writer
    .put(changes.finish())
    .put(scramble(macRoman.encode(text.replaceAll('\n', '\r'))))
    .finish();
}
