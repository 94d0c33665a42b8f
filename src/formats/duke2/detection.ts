import { weigherFor } from '../common/detection.js';
import type { Candidate } from '../kit.js';

const weigh = weigherFor({ belongsToGame: ({ name }) => /\.mni$/i.test(name) });

/** For files that have nothing but their size to tell them by. */
export const byNameAndSize = (candidate: Candidate, usualName: RegExp, fits: number, what: string) =>
  weigh(candidate, { what: `${what} of Duke Nukem II`, usualName, fits, looksRight: () => true });
