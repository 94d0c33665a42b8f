// Runs texture rules in turn. Surfaces that look alike go together, so a rule costs little however large the map is.
import { transferMode } from '../maps/fields.js';
import type { Look, Surface } from './surfaces.js';
import type { Pattern, TextureRule } from './texture-script.js';

const NO_TEXTURE = 0xffff;
const COLOUR_TABLE = 0xe000;
const FIRST_LANDSCAPE = 27;
const LAST_LANDSCAPE = 30;
const LANDSCAPE_MODES = ['landscape', 'bigLandscape'].map((name) => transferMode.toNumber(name));

interface Group {
  look: Look;
  surfaces: Surface[];
}

export interface Outcome {
  rule: TextureRule;
  converted: number;
  /** Surfaces that the rule's reverse would not give back as they were. */
  merged: number;
  /** Transparent layers that had no texture and now have one. */
  filled: number;
  /** Surfaces that got a landscape's texture without its transfer mode, or the other way round. */
  mismatched: number;
}

/** A descriptor without its colour table, which rules neither name nor change. */
const textureIn = (descriptor: number) => (descriptor === NO_TEXTURE ? NO_TEXTURE : descriptor & ~COLOUR_TABLE);

function textureOf([collection, bitmap]: Pattern): number {
  if (bitmap === -1) return NO_TEXTURE;
  return bitmap < 0 ? (FIRST_LANDSCAPE - bitmap - 2) << 8 : (collection << 8) | bitmap;
}

const fits = ({ mode, panel }: Look, [, , wantedMode = mode, wantedPanel = panel]: Pattern) =>
  mode === wantedMode && panel === wantedPanel;

function converted(look: Look, to: Pattern): Look {
  const [, , mode = look.mode, panel = look.panel] = to;
  const colourTable = look.descriptor === NO_TEXTURE ? 0 : look.descriptor & COLOUR_TABLE;
  return { descriptor: textureOf(to) | colourTable, mode, panel };
}

const hasLandscapeTexture = ({ descriptor }: Look) =>
  textureIn(descriptor) >> 8 >= FIRST_LANDSCAPE && textureIn(descriptor) >> 8 <= LAST_LANDSCAPE;

const isMismatched = (look: Look) =>
  look.descriptor !== NO_TEXTURE && hasLandscapeTexture(look) !== LANDSCAPE_MODES.includes(look.mode);

const keyOf = ({ descriptor, mode, panel }: Look) => `${descriptor} ${mode} ${panel}`;

export class TextureConverter {
  /** By texture, and then by the whole look. */
  private readonly groups = new Map<number, Map<string, Group>>();

  private withTexture(texture: number): Map<string, Group> {
    const groups = this.groups.get(texture) ?? new Map<string, Group>();
    this.groups.set(texture, groups);
    return groups;
  }

  private file({ look, surfaces }: Group): void {
    const groups = this.withTexture(textureIn(look.descriptor));
    const present = groups.get(keyOf(look))?.surfaces ?? [];
    const [smaller, larger] = present.length < surfaces.length ? [present, surfaces] : [surfaces, present];
    for (const surface of smaller) larger.push(surface);
    groups.set(keyOf(look), { look, surfaces: larger });
  }

  add(surface: Surface): void {
    this.file({ look: surface.look, surfaces: [surface] });
  }

  private matching(pattern: Pattern): Group[] {
    return [...this.withTexture(textureOf(pattern)).values()].filter(({ look }) => fits(look, pattern));
  }

  run(rule: TextureRule): Outcome {
    const outcome = { rule, converted: 0, merged: 0, filled: 0, mismatched: 0 };
    const moved = this.matching(rule.from).filter(({ look }) => keyOf(converted(look, rule.to)) !== keyOf(look));
    if (moved.length === 0) return outcome;
    for (const { surfaces } of this.matching(rule.to)) outcome.merged += surfaces.length;
    for (const { look, surfaces } of moved) {
      const after = converted(look, rule.to);
      outcome.converted += surfaces.length;
      if (converted(after, rule.from).descriptor !== look.descriptor) outcome.merged += surfaces.length;
      if (isMismatched(after) && !isMismatched(look)) outcome.mismatched += surfaces.length;
      if (look.descriptor === NO_TEXTURE && after.descriptor !== NO_TEXTURE)
        outcome.filled += surfaces.filter(({ isTransparent }) => isTransparent).length;
      this.withTexture(textureIn(look.descriptor)).delete(keyOf(look));
      this.file({ look: after, surfaces });
    }
    return outcome;
  }

  /** What each surface that has changed now looks like. */
  results(): Map<Surface, Look> {
    const results = new Map<Surface, Look>();
    for (const { look, surfaces } of [...this.groups.values()].flatMap((groups) => [...groups.values()])) {
      for (const surface of surfaces) if (keyOf(surface.look) !== keyOf(look)) results.set(surface, look);
    }
    return results;
  }
}
