import { defineRule } from '../../kit.js';

export const terminalSyntax = defineRule(
  'marathon/terminal-syntax',
  'error',
  'A terminal source does not compile.',
  'Mend the line that is named.',
);

export const terminalTooLong = defineRule(
  'marathon/terminal-too-long',
  'error',
  'A terminal has more text, screens or style codes than the game can address.',
  'Move some of it to another terminal.',
);

export const terminalTextDropped = defineRule(
  'marathon/terminal-text-dropped',
  'warning',
  'Some of a terminal source is left out when it is compiled.',
  'Move it to a screen that shows text, or make it a comment with ";".',
);

export const terminalUnknownCode = defineRule(
  'marathon/terminal-unknown-code',
  'warning',
  'Something in a terminal source looks like a command or a style code but is none, so the player sees it as text.',
  'Correct it. To show it on purpose, put a style code that changes nothing before the "#" or after the "$".',
);

export const terminalMissingLevel = defineRule(
  'marathon/terminal-missing-level',
  'error',
  'A terminal teleports to a level that the map does not have.',
  'Name a level of the map, counted from 0, or 256 to end the game.',
);

export const terminalMissingPolygon = defineRule(
  'marathon/terminal-missing-polygon',
  'error',
  'A terminal teleports to a polygon that the level does not have.',
  'Name a polygon of the level, counted from 0.',
);

export const terminalMissingPicture = defineRule(
  'marathon/terminal-missing-picture',
  'warning',
  'A terminal shows a picture that is not among those given. The game shows a notice in its place.',
  'Add a PICT resource with that id to the map, or correct the number.',
);
