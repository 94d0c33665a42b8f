import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export interface Bench {
  /** The folder that has a folder for each game. */
  corpus: string;
  /** An empty folder that is removed afterwards. */
  scratch: string;
  /** How often each side is measured. */
  runs: number;
}

export interface Figures {
  ours: number;
  beside: number;
  unit: 'ms' | '/s' | 'MB';
  /** Our peak resident memory, in bytes. */
  peak?: number;
  remark?: string;
  /** A demand of the goal that the two figures do not show has failed. */
  falls?: boolean;
}

export interface Goal {
  text: string;
  /** The figure that the goal is about, in words. */
  compare(figures: Figures): string;
  isMet(figures: Figures): boolean;
}

export interface Row {
  id: string;
  work: string;
  beside: string;
  goal: Goal;
  measure(bench: Bench): Promise<Figures>;
  /** For work in this process: does our side alone, so that a fresh process can show its peak memory. */
  alone?(bench: Bench): Promise<unknown>;
}

const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

export const faster = (factor: number): Goal => ({
  text: `${factor}× faster`,
  compare: ({ ours, beside }) => `${times(beside / ours)} as fast`,
  isMet: ({ ours, beside }) => beside / ours >= factor,
});

export const within = (factor: number): Goal => ({
  text: factor === 1 ? 'no slower' : `within ${factor}×`,
  compare: ({ ours, beside }) => times(ours / beside),
  isMet: ({ ours, beside }) => ours / beside <= factor,
});

export const atLeast = (factor: number): Goal => ({
  ...within(factor),
  text: `at least ${factor}×`,
  isMet: ({ ours, beside }) => ours / beside >= factor,
});

export const GLB = 'raptor/shareware-1.2/FILE0001.GLB';
export const SMALL_FILE = 'duke2/members/STATUS.MNI';

/** One file of the corpus, as the core takes it. */
export const inputOf = ({ corpus }: Bench, path: string) =>
  new Map([[basename(path), readFileSync(join(corpus, path))]]);
