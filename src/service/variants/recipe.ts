import { Problem } from '../problem.js';
import type { PictureChanges, PictureFormat } from './change-picture.js';

export interface Wishes extends Partial<Omit<PictureChanges, 'format'>> {
  format?: PictureFormat | 'wav';
}

export interface Recipe {
  /** Its name in the bundle's cache. */
  key: string;
  format: PictureFormat | 'wav';
  /** Puts it there. */
  make(): Promise<void>;
}

export const notConvertible = (detail: string) => new Problem(400, 'not-convertible', detail);

export const busy = (cause: string) => new Problem(503, 'busy', `${cause}; try again shortly`);
