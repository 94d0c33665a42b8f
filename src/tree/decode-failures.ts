// Why an asset is kept as raw.
import { defineRule, type Format } from '../formats/kit.js';
import { type Choice, rivalsIn } from './detect.js';
import { diagnose, explain, internalError } from './diagnostics.js';
import type { Diagnostic } from './manifest.js';

const ambiguousFormat = defineRule(
  'ambiguous-format',
  'warning',
  'Several formats fit a file equally well, so it is kept as raw.',
  'Give it the name that it has in the game, or force a format.',
);
const doubtfulFormat = defineRule(
  'doubtful-format',
  'note',
  'A file looked a little like a format, but did not decode as it. It is kept as raw.',
  'Nothing, unless it is meant to be of that format.',
);
const notRebuildable = defineRule(
  'not-rebuildable',
  'warning',
  'The asset can be read but could not be written back, so it is kept as raw.',
  'Report it, with the file.',
);

interface Failed {
  readonly id: string;
  readonly choice: Choice;
  readonly harmless?: boolean;
}

export function describeFailure(error: unknown, source: Failed, format: Format, hadModel: boolean): Diagnostic {
  const { rule, message, place } = explain(error);
  const isGuess = source.choice.opinions[0]?.confidence === 'possible';
  const cause = rule === internalError ? rule : isGuess ? doubtfulFormat : hadModel ? notRebuildable : rule;
  const severity = source.harmless && cause.severity === 'error' ? 'warning' : cause.severity;
  const where = { path: place.path, offset: place.offset ?? 0 };
  return diagnose({ ...cause, severity }, source.id, `${message} (read as ${format.id})`, where);
}

/** Undefined if no format claimed it. */
export function describeTie({ id, choice }: Failed): Diagnostic | undefined {
  const rivals = rivalsIn(choice).map(({ format, why }) => `${format.id} (${why})`);
  return rivals.length > 0 ? diagnose(ambiguousFormat, id, `it could be ${rivals.join(' or ')}`) : undefined;
}
