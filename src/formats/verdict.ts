import { attempt } from '../binary/index.js';

/** From least to most sure. */
export const CONFIDENCES = ['no', 'possible', 'likely', 'certain'] as const;

export interface Verdict {
  confidence: (typeof CONFIDENCES)[number];
  /** Follows "because": "it starts with MUS". */
  why: string;
}

/** A signature, or a name and a structure that agree. */
export const certain = (why: string): Verdict => ({ confidence: 'certain', why });

/** A name that only this format has, or a structure that holds together. If decoding fails, the file is damaged. */
export const likely = (why: string): Verdict => ({ confidence: 'likely', why });

/** Little more than a size. If decoding fails, or another format is as possible, the file is left raw. */
export const possible = (why: string): Verdict => ({ confidence: 'possible', why });

/** A near miss that is worth explaining. For a plain miss, return undefined. */
export const no = (why: string): Verdict => ({ confidence: 'no', why });

/**
 * For a format with no signature. Its usual name and a sound structure together are certain. Either alone is likely: the
 * file is damaged, or was renamed. `holdsTogether` must be strict enough for that, and may throw a `FormatError`.
 */
export function byNameAndStructure(
  { name }: { name: string },
  usualName: RegExp,
  what: string,
  holdsTogether: () => boolean,
): Verdict | undefined {
  const isNamed = usualName.test(name);
  if (attempt(holdsTogether))
    return isNamed ? certain(`it is named and laid out as ${what}`) : likely(`it is laid out as ${what}`);
  return isNamed ? likely(`it is named as ${what}`) : undefined;
}
