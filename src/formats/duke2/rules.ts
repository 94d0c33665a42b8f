import { type CheckContext, defineRule } from '../kit.js';

export const missingFile = defineRule(
  'duke2/missing-file',
  'error',
  'A level names a tile set, backdrop or song that is neither in NUKEM2.CMP nor beside it.',
  'Correct the name, or add the file.',
);
export const noPlayerStart = defineRule(
  'duke2/no-player-start',
  'error',
  'A level has no place for Duke to start, at one difficulty or at all.',
  'Add a dukeFacingLeft or dukeFacingRight that follows no difficulty marker.',
);
export const noExit = defineRule(
  'duke2/no-exit',
  'warning',
  'A level has neither an exit nor a boss, so it cannot be finished.',
  'Add an actor of the type exit.',
);
export const unknownActor = defineRule(
  'duke2/unknown-actor',
  'error',
  'A level has an actor whose type is past the end of ACTRINFO.MNI.',
  'Give it a type that has a name, or remove it.',
);
export const actorOutsideLevel = defineRule(
  'duke2/actor-outside-level',
  'warning',
  'An actor stands outside the grid of its level.',
  'Move or remove it. Positions count tiles from the top left corner.',
);
export const strayMarker = defineRule(
  'duke2/stray-marker',
  'warning',
  'A difficulty marker is last in the list of actors, or is followed by another.',
  'Put the marker directly before the actor that it is meant for.',
);
export const tooManyActors = defineRule(
  'duke2/too-many-actors',
  'error',
  "A level's header and actors overrun the game's buffer, which holds 492 actors.",
  'Remove actors. Markers count too.',
);
export const levelWidth = defineRule(
  'duke2/level-width',
  'error',
  'A level has a width that the game cannot scroll.',
  'Use 32, 64, 128, 256, 512 or 1024.',
);
export const tileOutOfRange = defineRule(
  'duke2/tile-out-of-range',
  'warning',
  'A cell shows a tile that no tile set has. The game draws whatever lies in memory there.',
  'Use 1 to 999 in the background and 1000 to 1159 in the foreground.',
);
export const backdropFlags = defineRule(
  'duke2/backdrop-flags',
  'warning',
  "A level's flags for the backdrop do not work together.",
  'Set one way of scrolling. A switch needs scrollsSideways and a secondBackdrop.',
);
export const freezingRun = defineRule(
  'duke2/freezing-run',
  'error',
  "A level's packed foreground bits have the length byte 0x80, at which the game freezes.",
  "Delete the level's file under .source/, or edit the level: it is then packed anew.",
);
export const tooLarge = defineRule(
  'duke2/too-large',
  'error',
  'A file is larger than the buffer that the game reads it into.',
  'Shorten it to the size that the message names.',
);
export const colourTooBright = defineRule(
  'duke2/colour-too-bright',
  'warning',
  'A stored colour value is above 68, so the colour wraps round as it fades in.',
  'Write the colour as "#rrggbb".',
);
export const drawOrder = defineRule(
  'duke2/draw-order',
  'warning',
  "An actor's draw order is outside -1 to 3, so it never appears in a level.",
  'Use -1 for the back up to 3 for the front.',
);
export const unendedScript = defineRule(
  'duke2/unended-script',
  'error',
  'The last script of a file has no //END, so the game runs on past the file.',
  'End the script with a line //END.',
);
export const unknownCommand = defineRule(
  'duke2/unknown-command',
  'warning',
  'A script has a command that the game does not know, and skips.',
  'Correct it. Commands are in capitals.',
);
export const missingScriptFile = defineRule(
  'duke2/missing-script-file',
  'warning',
  'A script loads a picture or palette that is neither in NUKEM2.CMP nor beside it. The game fails if it runs the script.',
  'Correct the name, or add the file.',
);
export const unendedDemo = defineRule(
  'duke2/unended-demo',
  'warning',
  'The demo has no end mark, so the game plays on through whatever lies behind it in memory.',
  'Remove "unended" from the model.',
);

/** The game holds the sizes of most files in 16 bits. */
export const LARGEST_FILE = 0xffff;

export function checkFileSize(context: CheckContext, limit = LARGEST_FILE): void {
  const { length } = context.asset.bytes;
  if (length > limit) context.report(tooLarge, `it has ${length} bytes; the game reads up to ${limit}`);
}

/** With the archive at hand, a file that cannot be found is one that the game will not find either. */
export const hasArchive = ({ siblings, asset }: CheckContext) =>
  asset.container !== undefined || siblings.find('NUKEM2.CMP') !== undefined;
