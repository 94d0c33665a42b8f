import { described, type FormatError, inFile, listOf, optional, type Place, string } from '../../../binary/index.js';
import type { EditedLevel } from './edited-level.js';
import { withLinesFollowing } from './line-flags.js';
import { defineOperation, type EditContext, inEachLevel } from './operation.js';
import { doubtfulEdit, refusal, texturesMerged } from './rules.js';
import { type Surface, surfacesOf } from './surfaces.js';
import { type Outcome, TextureConverter } from './texture-converter.js';
import {
  MOST_RULES,
  parseTextureRules,
  scriptLines,
  showRule,
  type TextureRule,
  undoScript,
} from './texture-script.js';

interface Source {
  /** The undo script's, less its ending. */
  name: string;
  lines: readonly string[];
  placeOf(line: number): Place;
}

function sourceOf({ rules, file }: { rules?: string[]; file?: string }, context: EditContext): Source {
  if (rules && file === undefined)
    return { name: context.mapName, lines: rules, placeOf: (line) => ({ path: ['rules', line - 1] }) };
  if (rules || file === undefined) throw refusal('give either "rules" or "file"');
  const { name, bytes } = context.input(file);
  const lines = inFile(name, () => scriptLines(bytes));
  return { name: name.slice(name.lastIndexOf('/') + 1), lines, placeOf: (line) => ({ file: name, line }) };
}

function rulesIn({ lines, placeOf }: Source): TextureRule[] {
  try {
    return parseTextureRules(lines);
  } catch (error) {
    for (const { place } of error instanceof AggregateError ? (error.errors as FormatError[]) : [])
      Object.assign(place, { line: undefined }, placeOf(place.line ?? 1));
    throw error;
  }
}

const surfaces = (count: number) => `${count} surface${count === 1 ? '' : 's'}`;

function warnOf({ rule, merged, filled, mismatched }: Outcome, place: Place, { warn }: EditContext): void {
  const shown = showRule(rule);
  if (merged > 0) warn(texturesMerged, `the undo of ${shown} will not give back ${surfaces(merged)}`, place);
  if (filled > 0)
    warn(doubtfulEdit, `${shown} fills the transparent layer of ${surfaces(filled)}, which covers any opening`, place);
  if (mismatched > 0) {
    const message = `${shown} leaves ${surfaces(mismatched)} with only one of a landscape's texture and its transfer mode, 9`;
    warn(doubtfulEdit, message, place);
  }
}

export const convertTextures = defineOperation(
  'Replaces textures on floors, ceilings and walls, and writes a script that takes that back.',
  {
    rules: optional(
      described('Lines of a texture script, as "17,6-18,9".', listOf(string(), { maxItems: MOST_RULES })),
    ),
    file: optional(described('A texture script that is given with the map.', string())),
  },
  (given, levels, context) => {
    const source = sourceOf(given, context);
    const rules = rulesIn(source);
    const converter = new TextureConverter();
    const surfacesIn = new Map<EditedLevel, Surface[]>();
    inEachLevel(levels, context, (level) => surfacesIn.set(level, [...surfacesOf(level)]));
    for (const surface of [...surfacesIn.values()].flat()) converter.add(surface);
    // The reverse of a rule that found nothing could only do harm.
    const outcomes = rules.map((rule) => converter.run(rule)).filter(({ converted }) => converted > 0);
    for (const outcome of outcomes) warnOf(outcome, source.placeOf(outcome.rule.line), context);
    if (outcomes.length === 0) context.warn(doubtfulEdit, 'no rule found a surface to convert');

    const results = converter.results();
    inEachLevel(levels, context, (level, { warn }) => {
      const disagreed = withLinesFollowing(level, [...level.list('sides').keys()], () => {
        for (const surface of surfacesIn.get(level) ?? []) {
          const look = results.get(surface);
          if (look) surface.repaint(look);
        }
      });
      if (disagreed > 0)
        warn(texturesMerged, `line flags that disagreed with their sides (${disagreed}) will agree after the undo`);
    });
    const isWhole = levels.length === context.map.levels.length;
    const where = isWhole ? 'the whole map' : `only these levels: ${levels.map(({ number }) => number).join(', ')}`;
    const used = outcomes.map(({ rule }) => rule);
    context.output(`${source.name}.undo`, undoScript(used, `Takes back a texture conversion. Run it on ${where}.`));
  },
);
