// What a terminal is, whichever language or chunk it came from.
import type { Position } from '../scripts/findings.js';

/** By the number that the `term` chunk stores. `parameter` says what the number after the keyword is. */
export const COMMANDS = [
  { type: 'logon', keyword: 'LOGON', parameter: 'picture' },
  { type: 'unfinished', keyword: 'UNFINISHED' },
  { type: 'finished', keyword: 'FINISHED' },
  { type: 'failed', keyword: 'FAILED' },
  { type: 'information', keyword: 'INFORMATION' },
  { type: 'end', keyword: 'END' },
  { type: 'interlevelTeleport', keyword: 'INTERLEVEL TELEPORT', parameter: 'level' },
  { type: 'intralevelTeleport', keyword: 'INTRALEVEL TELEPORT', parameter: 'polygon' },
  { type: 'checkpoint', keyword: 'CHECKPOINT', parameter: 'goal' },
  { type: 'sound', keyword: 'SOUND', parameter: 'sound' },
  { type: 'movie', keyword: 'MOVIE', parameter: 'movie' },
  { type: 'track', keyword: 'TRACK', parameter: 'track' },
  { type: 'picture', keyword: 'PICT', parameter: 'picture' },
  { type: 'logoff', keyword: 'LOGOFF', parameter: 'picture' },
  { type: 'camera', keyword: 'CAMERA', parameter: 'object' },
  { type: 'static', keyword: 'STATIC', parameter: 'ticks' },
  { type: 'tag', keyword: 'TAG', parameter: 'tag' },
] as const;

export type GroupType = (typeof COMMANDS)[number]['type'];

export interface Command {
  type: GroupType;
  keyword: string;
  parameter?: string;
}

export const typeNumber = (type: GroupType) => COMMANDS.findIndex((command) => command.type === type);

export const commandOf = (type: GroupType): Command => COMMANDS[typeNumber(type)];

export const startsSection = (type: GroupType): type is 'unfinished' | 'finished' | 'failed' =>
  type === 'unfinished' || type === 'finished' || type === 'failed';

/** A teleport to this level ends the game. */
export const LAST_LEVEL = 256;

export const LINES_PER_PAGE = 22;

export const FACES = { bold: 1, italic: 2, underline: 4 } as const;

export const COLOURS = ['green', 'white', 'red', 'darkGreen', 'lightBlue', 'yellow', 'darkRed', 'darkBlue'] as const;

export interface Style {
  /** A sum of `FACES`. */
  face: number;
  colour: number;
}

export const PLAIN: Style = { face: 0, colour: 0 };

export interface StyleChange extends Style {
  /** In the group's text. */
  at: number;
}

/** One screen or one action. */
export interface Group {
  type: GroupType;
  parameter?: number;
  align?: 'right' | 'center';
  /** Every line ends in a line feed. */
  text: string;
  changes: StyleChange[];
}

/** With the place of its parameter, or of its keyword if it has none. */
export type SourceGroup = Group & Position;

export interface SourceTerminal extends Position {
  groups: SourceGroup[];
}
