import type { Verdict } from '../formats/kit.js';
import { choose } from './detect.js';
import type { ReadonlyFileSet } from './manifest.js';
import { baseNameOf } from './paths.js';
import { SiblingIndex } from './sibling-index.js';

export interface Identification {
  name: string;
  /** Null if no format claims the file, or several do equally. */
  format: string | null;
  /** Every format that had something to say, the surest first. */
  candidates: ({ format: string; title: string } & Verdict)[];
}

/** Says what each file is, and why, without decoding it. */
export function identify(inputs: ReadonlyFileSet): Identification[] {
  const index = new SiblingIndex(inputs);
  return [...inputs].map(([name, bytes]) => {
    const { format, opinions } = choose({ name: baseNameOf(name), bytes, siblings: index.seenFrom(name) });
    const candidates = opinions.map(({ format: { id, title }, confidence, why }) => ({
      format: id,
      title,
      confidence,
      why,
    }));
    return { name, format: format?.id ?? null, candidates };
  });
}
