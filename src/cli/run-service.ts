import { once, setMaxListeners } from 'node:events';
import { startWorkers } from '../../workers/start.js';
import { keepHouse } from '../service/housekeeping.js';
import { openService, type Service } from '../service/service.js';
import { type Role, readSettings, SettingsError } from '../service/settings.js';
import { EXIT, printError } from './terminal.js';

/** Runs until SIGTERM or SIGINT, and then drains. It ends the process itself, since threads would keep that alive. */
export async function runService(role: Role): Promise<never> {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  // Ctrl-C under `npm start` arrives twice, so a repeat must not cut the draining short.
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort());
  try {
    await run(await openService(readSettings(process.env, role), stop.signal), role);
  } catch (error) {
    for (const line of error instanceof SettingsError ? error.faults : [(error as Error).message]) printError(line);
    process.exit(error instanceof SettingsError ? EXIT.wrongCall : EXIT.badInput);
  }
  process.exit(EXIT.fine);
}

async function run(service: Service, role: Role): Promise<void> {
  const { settings, log, stopping, jobs } = service;
  const stopWorkers = settings.workerThreads > 0 ? await startWorkers(service) : undefined;
  const api = role === 'serve' ? await (await import('../../routes/listen.js')).listen(service) : undefined;
  log.info({ url: api?.url, threads: settings.workerThreads, dataDir: service.store.data.root }, 'ready');
  if (api && process.stderr.isTTY) process.stderr.write(`\nReliquary is at ${api.url}\n\n`);
  const chores = keepHouse(service);

  if (!stopping.aborted) await once(stopping, 'abort');
  log.info('draining');
  setTimeout(() => {
    log.warn('DRAIN_TIMEOUT has passed; jobs that were running will be run again');
    process.exit(EXIT.fine);
  }, settings.drainMs);
  const drained = Promise.all([stopWorkers?.(), chores]);
  await api?.close(drained);
  await drained;
  await jobs.backend.close();
  log.info('stopped');
}
