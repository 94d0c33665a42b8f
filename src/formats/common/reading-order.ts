import type { Point } from '../../media/index.js';

/** The places of a list's entries, by row and then by column. Entries of one cell keep their order. */
export const readingOrder = (cells: readonly Point[]): number[] =>
  [...cells.keys()].sort((a, b) => cells[a].y - cells[b].y || cells[a].x - cells[b].x);
