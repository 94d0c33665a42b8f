import { destination, type Logger, pino } from 'pino';
import { Jobs } from './jobs.js';
import type { QueueBackend } from './queue/backend.js';
import type { Settings } from './settings.js';
import { DataDir } from './store/data-dir.js';
import { type Store, storeIn } from './store/index.js';

/** What the API and the workers of one process share. */
export interface Service {
  settings: Settings;
  log: Logger;
  store: Store;
  jobs: Jobs;
  /** Aborts when the process begins to stop. */
  stopping: AbortSignal;
}

const MOST_UNWRITTEN_LOG = 2 ** 20;

export async function openService(settings: Settings, stopping: AbortSignal): Promise<Service> {
  // A log that cannot be written, as on a full disk, loses lines and must not end the service.
  const output = destination({ sync: true, maxLength: MOST_UNWRITTEN_LOG }).on('error', () => {});
  const log = pino({ level: settings.logLevel }, output);
  const store = storeIn(await DataDir.open(settings.dataDir));
  return { settings, log, store, stopping, jobs: new Jobs(store, await openBackend(settings, store.data, log)) };
}

async function openBackend({ redisUrl }: Settings, data: DataDir, log: Logger): Promise<QueueBackend> {
  if (redisUrl) return (await import('./queue/redis.js')).openRedisBackend(redisUrl, data, log);
  return (await import('./queue/embedded.js')).openEmbeddedBackend(data, log);
}
