import type { Service } from '../src/service/service.js';
import { coreLimits } from '../src/service/settings.js';
import { JobProcessor } from './processor.js';
import { ThreadPool } from './thread-pool.js';

/** A dead worker's job is taken up in seconds. Locks can be this short because no conversion blocks their renewal. */
const RECOVERY = {
  lockDuration: 5000,
  lockRenewTime: 1500,
  stalledInterval: 1000,
  runRetryDelay: 500,
  // The store counts deaths, since the embedded queue forgets them.
  maxStalledCount: 1000,
};

/** Starts taking jobs. Returns what stops that, once the running ones have ended. */
export async function startWorkers(service: Service): Promise<() => Promise<void>> {
  const { settings, store, jobs } = service;
  const { root, secret } = store.data;
  const setup = { root, secret, limits: coreLimits(settings), memoryBytes: settings.jobMemoryBytes };
  const threads = new ThreadPool(settings.workerThreads, setup);
  await threads.ready();
  const processor = new JobProcessor(service, threads);
  const running = new Set<Promise<void>>();
  const worker = await jobs.backend.startWorker(
    (job) => {
      const run = processor.process(job).finally(() => running.delete(run));
      running.add(run);
      return run;
    },
    { ...RECOVERY, concurrency: settings.workerThreads },
  );
  return async () => {
    const closed = worker.close();
    // With Redis away, BullMQ would wait for it. The outcomes are in the store, so we need not.
    await jobs.counts().then(
      () => closed,
      () => Promise.allSettled(running),
    );
    await threads.close();
  };
}
