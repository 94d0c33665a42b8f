import type { Store } from './store/index.js';
import type { Order } from './store/job-files.js';

/**
 * The one job that no form submits: `?format=wav` on a file. Its options name a bundle as `base` and an `asset`, and
 * its result is a WAV in that bundle's cache.
 */
export const RENDER = 'render';

/** Where a job's result goes. */
export interface Destination {
  /** The bundle that it is, or belongs to. */
  bundle: string;
  /** Says whether it is there already. */
  renew(): Promise<boolean>;
  add(temporary: string): Promise<void>;
}

export function destinationOf({ bundles, cache }: Store, { operation, options, target }: Order): Destination {
  if (operation !== RENDER)
    return { bundle: target, renew: () => bundles.renew(target), add: (temporary) => bundles.add(target, temporary) };
  const bundle = String(options.base);
  return { bundle, renew: () => cache.renew(bundle, target), add: (temporary) => cache.add(bundle, target, temporary) };
}
