// The thread of the embedded database. It answers calls one by one, in the order that they came.
import { readFile, rename, writeFile } from 'node:fs/promises';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { PGlite, type PGliteOptions, types } from '@electric-sql/pglite';
import { removeFile } from '../store/disk.js';

export interface DatabaseSetup {
  /** An empty database, kept because making one takes seconds. */
  template: string;
  temporary: string;
}

export interface DatabaseCall {
  text: string;
  params?: readonly unknown[];
}

export type DatabaseMessage =
  | { rows: unknown[]; rowCount?: number }
  | { error: { message: string; code?: string; detail?: string } }
  | { channel: string; payload: string }
  | { note: string };

const port = parentPort as MessagePort;
const send = (message: DatabaseMessage) => port.postMessage(message);

const OPTIONS: PGliteOptions = {
  // As `pg` gives them.
  parsers: { [types.INT8]: (value) => value },
  startParams: [
    ...PGlite.defaultStartParams,
    ...['shared_buffers=8MB', 'min_wal_size=32MB', 'max_wal_size=32MB'].flatMap((setting) => ['-c', setting]),
  ],
};

async function openDatabase({ template, temporary }: DatabaseSetup): Promise<PGlite> {
  try {
    return await PGlite.create({ ...OPTIONS, loadDataDir: new Blob([await readFile(template)]) });
  } catch {
    // It is absent, damaged, or of another PostgreSQL.
    send({ note: 'preparing the embedded queue; later starts are quicker' });
  }
  const database = await PGlite.create(OPTIONS);
  await database.exec('CHECKPOINT');
  const empty = await (await database.dumpDataDir('gzip')).arrayBuffer();
  await writeFile(temporary, new Uint8Array(empty))
    .then(() => rename(temporary, template))
    .catch(() => removeFile(temporary));
  return database;
}

const database = await openDatabase(workerData);
database.onNotification((channel, payload) => send({ channel, payload }));

async function answer({ text, params }: DatabaseCall): Promise<void> {
  try {
    // Only a call without parameters may hold several statements.
    const result = params?.length ? await database.query(text, [...params]) : (await database.exec(text)).at(-1);
    send({ rows: result?.rows ?? [], rowCount: result?.affectedRows });
  } catch (error) {
    // WebAssembly has trapped, and the database cannot go on.
    if ((error as Error).name === 'RuntimeError') throw error;
    const { message, code, detail } = error as Error & { code?: string; detail?: string };
    send({ error: { message, code, detail } });
  }
}

/** PGlite has no background processes, so dead rows and the log would grow without end. */
async function tidy(): Promise<void> {
  for (const statement of ['TRUNCATE bullmq.event', 'VACUUM', 'CHECKPOINT']) await database.exec(statement);
}

const CALLS_BETWEEN_TIDYING = 2000;
let calls = 0;
let last = Promise.resolve();
port.on('message', (call: DatabaseCall) => {
  last = last.then(() => answer(call));
  if (++calls % CALLS_BETWEEN_TIDYING === 0) last = last.then(tidy);
});
