import { EventEmitter } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type PgPool, type PgPoolClient, type PgQueryResult, runMigrations } from 'bullmq';
import type { Logger } from 'pino';
import { packageFile } from '../installation.js';
import type { DataDir } from '../store/data-dir.js';
import type { DatabaseCall, DatabaseMessage, DatabaseSetup } from './pglite-thread.js';

/** What BullMQ needs of a `pg.Pool`, on a PGlite in a thread of its own. All clients share its one session. */
export class PglitePool extends EventEmitter implements PgPool {
  private readonly clients = new Set<EventEmitter>();
  private readonly calls: { resolve(result: PgQueryResult<never>): void; reject(error: Error): void }[] = [];

  // The thread's 'error' has no listener: without its queue the process should end, and be started again.
  private constructor(
    private readonly thread: Worker,
    private readonly log: Logger,
  ) {
    super();
    thread.on('message', (message: DatabaseMessage) => this.receive(message));
  }

  static async open(data: DataDir, log: Logger): Promise<PglitePool> {
    const workerData: DatabaseSetup = { template: data.path('queue', 'empty.tgz'), temporary: data.temporary() };
    const pool = new PglitePool(new Worker(packageFile('dist/threads/pglite.js'), { workerData }), log);
    await runMigrations(pool);
    await pool.query('SET search_path TO bullmq');
    return pool;
  }

  query<Row>(text: string, params?: readonly unknown[]): Promise<PgQueryResult<Row>> {
    return new Promise((resolve, reject) => {
      this.thread.postMessage({ text, params } satisfies DatabaseCall);
      this.calls.push({ resolve, reject });
    });
  }

  async connect(): Promise<PgPoolClient> {
    const client = new EventEmitter();
    this.clients.add(client);
    return Object.assign(client, { query: this.query.bind(this), release: () => this.clients.delete(client) });
  }

  async end(): Promise<void> {
    await this.thread.terminate();
  }

  private receive(message: DatabaseMessage): void {
    if ('channel' in message) for (const client of this.clients) client.emit('notification', message);
    else if ('note' in message) this.log.info(message.note);
    else if ('rows' in message) this.calls.shift()?.resolve(message as PgQueryResult<never>);
    else this.calls.shift()?.reject(Object.assign(new Error(message.error.message), message.error));
  }
}
