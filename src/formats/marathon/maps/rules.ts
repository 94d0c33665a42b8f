import { defineRule } from '../../kit.js';

export const damagedTable = defineRule(
  'marathon/damaged-table',
  'error',
  "The length of a level's chunk is not that of whole records. It is kept as raw.",
  "Get an undamaged copy, or check that the map's dataVersion names the right game.",
);

export const noGeometry = defineRule(
  'marathon/no-geometry',
  'error',
  'A level has no points, no lines or no polygons.',
  'Draw the level in a map editor, or remove it.',
);

export const indexOutOfRange = defineRule(
  'marathon/index-out-of-range',
  'error',
  'A record of a level names a point, line, side, polygon or light that does not exist.',
  'Name one that exists, counted from 0.',
);

export const strayIndex = defineRule(
  'marathon/stray-index',
  'warning',
  'A record of a level names something that does not exist, in a place where the game goes without it.',
  'Name one that exists, or write null.',
);

export const concavePolygon = defineRule(
  'marathon/concave-polygon',
  'error',
  'A polygon is not convex, runs counterclockwise, or has fewer than 3 or more than 8 corners.',
  'Move its points, or split it.',
);

export const dentedPolygon = defineRule(
  'marathon/dented-polygon',
  'warning',
  'A polygon is concave by less than 1/32 of a world unit. Walls may flicker there.',
  'Move its points.',
);

export const lineMismatch = defineRule(
  'marathon/line-polygon-mismatch',
  'error',
  "A polygon's line does not join the corners beside it, or does not name that polygon.",
  'Correct the lines of the polygon, or the endpoints and polygons of the line.',
);

export const staleLine = defineRule(
  'marathon/stale-line',
  'warning',
  'A line names a polygon that does not list it or has it on the wrong side, or a polygon lists its lines out of step with its corners.',
  'Correct the polygons of the line, or the order of the lines.',
);

export const noPlayerStart = defineRule(
  'marathon/no-player-start',
  'error',
  'A level has no player start.',
  'Add an object of the group playerStart.',
);

export const objectOutside = defineRule(
  'marathon/object-outside-polygon',
  'warning',
  'An object lies outside the polygon that it names.',
  'Move it, or name the polygon that it stands in.',
);

export const danglingPermutation = defineRule(
  'marathon/dangling-permutation',
  'error',
  'The permutation of a teleporter, exit or platform polygon points to a polygon, level or platform that does not exist.',
  'Point it at one that exists, or make the polygon normal.',
);

export const idlePermutation = defineRule(
  'marathon/idle-permutation',
  'warning',
  'A trigger, switch or base points to no light, platform or team, so it does nothing.',
  'Point it at one that exists.',
);

export const missingTerminal = defineRule(
  'marathon/missing-terminal',
  'warning',
  'A control panel names a terminal that the level lacks. Using it does nothing.',
  "Add the terminal to the level's term chunk, or correct panelPermutation.",
);

export const tableTooLong = defineRule(
  'marathon/table-too-long',
  'error',
  "A table of a level has more records than the game's 16-bit indexes can name.",
  'Split the level.',
);

export const hiddenLevelFirst = defineRule(
  'marathon/hidden-level-first',
  'warning',
  'A level with no game type comes before one that has some, so the menus start the wrong level.',
  'Move hidden levels to the end of the map.',
);

export const repeatedIndex = defineRule(
  'marathon/repeated-entry-index',
  'error',
  'Two entries of a wad have one index, so the game finds only one of them.',
  'Remove "index" from the levels, so that they are numbered in order, or give one a free id.',
);
