// An actor has no palette of its own: it takes whichever the game has loaded when it is drawn.
import { attempt, ByteReader } from '../../binary/index.js';
import type { Palette } from '../../media/index.js';
import { SCREEN_BYTES } from '../common/planar-ega.js';
import { type DecodeContext, type EncodeContext, missingSibling } from '../kit.js';
import { GAME_PALETTE, paletteOfColours, sixteenColours, TEASER_PALETTE } from './colours.js';
import { paletteFile } from './palette.js';
import { picture16 } from './screens.js';
import { withMask } from './tiles.js';

const TEASER = 175;

const ACTORS_BY_FILE = {
  'MESSAGE.MNI': [30, 145, 146, 177, 178, 179, 180, 264, 266, 281, 282, 283, 284, 286, 287, 288, 289, 295, 301],
  'GAMEPAL.PAL': [267, 268, 269, 270, 285, 298],
  'STORY.MNI': [276, 297],
  'STORY2.PAL': [277],
  'STORY3.PAL': [278],
};

const paletteFileOf = (actor: number) =>
  Object.entries(ACTORS_BY_FILE).find(([, actors]) => actors.includes(actor))?.[0];

const builtIn = (actor: number) => withMask(actor === TEASER ? TEASER_PALETTE : GAME_PALETTE);

const isPicture = (name: string) => name.endsWith('.MNI');

/** For each of `count` actors. */
export function actorPalettes(count: number, context: DecodeContext): Palette[] {
  const palettes = Array.from({ length: count }, (_, actor) => builtIn(actor));
  const lacking: string[] = [];
  for (const [name, actors] of Object.entries(ACTORS_BY_FILE).filter(([, [first]]) => first < count)) {
    const bytes = context.siblings.find(name)?.bytes;
    const colours =
      bytes && attempt(() => new ByteReader(bytes, isPicture(name) ? SCREEN_BYTES : 0).read(sixteenColours));
    const palette = colours && withMask(paletteOfColours(colours));
    if (palette) for (const actor of actors) palettes[actor] = palette;
    else lacking.push(name);
  }
  if (lacking.length > 0)
    context.report(
      missingSibling,
      `without ${lacking.join(', ')}, some sprites of the menus and the story have the colours of levels`,
    );
  return palettes;
}

/** An actor's palette as the tree has it now. */
export function currentPalette(actor: number, context: EncodeContext): Palette {
  const name = paletteFileOf(actor);
  const owner = name && (isPicture(name) ? context.findModel(picture16, name) : context.findModel(paletteFile, name));
  return owner ? withMask(paletteOfColours(owner.colours)) : builtIn(actor);
}
