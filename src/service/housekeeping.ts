import { setTimeout } from 'node:timers/promises';
import type { Service } from './service.js';
import { sweep } from './store/sweep.js';

const RECOVER_EVERY_MS = 3000;

/** Until the process stops, puts lost jobs back in the queue and removes what has expired. Any number may do so. */
export async function keepHouse({ settings, store, jobs, log, stopping }: Service): Promise<void> {
  const repeat = async (chore: string, everyMs: number, work: () => Promise<void>) => {
    while (!stopping.aborted) {
      await work().catch((error) => log.warn({ cause: error.message }, `${chore} failed, and will be tried again`));
      await setTimeout(everyMs, undefined, { signal: stopping }).catch(() => {});
    }
  };
  const startedAt = Date.now();
  await Promise.all([
    repeat('recovery', RECOVER_EVERY_MS, async () => {
      // A younger job is most likely on its way into the queue.
      const count = await jobs.recover(Math.max(startedAt, Date.now() - RECOVER_EVERY_MS));
      if (count > 0) log.info({ count }, 'queued stored jobs again');
    }),
    repeat('expiry', settings.sweepEveryMs, () => sweep(store, settings)),
  ]);
}
