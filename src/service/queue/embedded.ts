import { createPostgresBackend, Queue, Worker } from 'bullmq';
import type { Logger } from 'pino';
import type { DataDir } from '../store/data-dir.js';
import { removeFile } from '../store/disk.js';
import { lockDataDir } from '../store/lock.js';
import { Notices, QUEUE_NAME, QUEUE_OPTIONS, type QueueBackend } from './backend.js';
import { PglitePool } from './pglite-pool.js';

/**
 * BullMQ's PostgreSQL back end on PGlite. The database is in memory and starts empty: the store has every job that
 * was acknowledged, so a crash or a full disk leaves no database to repair and no lock to wait out.
 */
export async function openEmbeddedBackend(data: DataDir, log: Logger): Promise<QueueBackend> {
  const unlock = await lockDataDir(data);
  for (const name of await data.list('partial')) await removeFile(data.path('partial', name));
  const pool = await PglitePool.open(data, log);
  const logError = (error: Error) => log.warn({ err: error }, 'queue error');
  const queue = new Queue(QUEUE_NAME, { ...QUEUE_OPTIONS, connection: pool }, createPostgresBackend);
  await queue.on('error', logError).waitUntilReady();
  const notices = new Notices();

  return {
    queue,
    notices,
    announce: (notice) => notices.deliver(notice),
    async startWorker(processor, options) {
      const worker = new Worker(QUEUE_NAME, processor, { ...options, connection: pool }, createPostgresBackend);
      await worker.on('error', logError).waitUntilReady();
      return worker;
    },
    async close() {
      await queue.close();
      await pool.end();
      unlock();
    },
  };
}
