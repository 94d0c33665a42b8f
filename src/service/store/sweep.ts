import { stat } from 'node:fs/promises';
import type { Settings } from '../settings.js';
import type { Folder } from './data-dir.js';
import { exists, ifThere, removeFile } from './disk.js';
import type { Store } from './index.js';

type Lifetimes = Pick<Settings, 'bundleLifeMs' | 'uploadMs' | 'jobMs' | 'maxCacheBytes'>;

/** Removes what has expired, and what a killed process left behind. */
export async function sweep(store: Store, settings: Lifetimes, now = Date.now()): Promise<void> {
  const { data, bundles } = store;
  const removeOlder = async (folder: Folder, time: number, isInUse = async (_name: string) => false) => {
    for (const name of await data.list(folder)) {
      const stats = await ifThere(stat(data.path(folder, name)));
      if (stats && stats.mtimeMs < time && !(await isInUse(name))) await removeFile(data.path(folder, name));
    }
  };
  const isPending = (id: string) => exists(data.path('uploads', id));
  const expiry = now - settings.bundleLifeMs;

  const inUse = await bundlesInUse(store);
  for (const id of await bundles.ids()) if (!inUse.has(id)) await bundles.expire(id, expiry);
  await store.cache.trim(settings.maxCacheBytes);
  await removeOlder('jobs', expiry, isPending);
  await removeOlder('starts', now, isPending);
  await removeOlder('partial', now - Math.max(settings.uploadMs, settings.jobMs) * 2);
}

async function bundlesInUse({ jobs }: Store): Promise<Set<unknown>> {
  const ids = new Set<unknown>();
  for (const id of await jobs.pendingIds()) {
    const order = await jobs.order(id);
    ids.add(order?.target).add(order?.options.base);
  }
  return ids;
}
