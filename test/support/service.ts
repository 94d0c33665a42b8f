import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { SETTINGS } from '../../src/service/settings.js';
import { DataDir } from '../../src/service/store/data-dir.js';
import { expectToFitSpec } from '../routes/spec.js';

export const SAMPLE = Object.fromEntries(
  ['SHRINE.BK', 'SOUNDS.DAT'].map((name) => [name, readFileSync(`examples/sample/${name}`)]),
);

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'reliquary-test-'));

export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

/** Tries until `check` stops throwing. The patience is for a busy machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** A form. Text, numbers and lists of them are fields; `{ name: bytes }` is files. */
function formOf(fields) {
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) {
    if (typeof value !== 'object' || Array.isArray(value))
      for (const each of [value].flat()) form.append(field, String(each));
    else for (const [name, bytes] of Object.entries(value)) form.append(field, new Blob([bytes]), name);
  }
  return form;
}

/** Calls to a service, with a key if one is given. Every response is checked against openapi.yaml. */
function clientOf(url, key?) {
  const request = async (path, init = {}) => {
    const headers = { ...(key && { authorization: `Bearer ${key}` }), ...init.headers };
    const reply = await fetch(url + path, { ...init, headers });
    await expectToFitSpec(init.method ?? 'GET', path, reply);
    return reply;
  };
  const post = (operation, fields, headers = {}) =>
    request(`/v1/${operation}`, { method: 'POST', body: formOf(fields), headers });
  return {
    url,
    request,
    post,
    json: async (path, init?) => (await request(path, init)).json(),
    bytes: async (path) => Buffer.from(await (await request(path)).arrayBuffer()),
    /** The events of a job, as they come. */
    async *events(id) {
      const lines = createInterface(Readable.fromWeb((await request(`/v1/jobs/${id}/events`)).body));
      for await (const line of lines) if (line.startsWith('data: ')) yield JSON.parse(line.slice(6));
    },
    /** Queues a job, and returns its id. */
    async submit(operation, fields) {
      const reply = await post(operation, fields);
      if (reply.status !== 202) throw new Error(`${operation} answered ${await reply.text()}`);
      return (await reply.json()).id;
    },
    /** The job, once it is in `state`. */
    async jobWhen(id, state) {
      const look = async () => {
        const job = await (await request(`/v1/jobs/${id}`)).json();
        expect(job).toMatchObject({ state });
        return job;
      };
      return eventually(look);
    },
    /** Runs an operation to its end, and returns the id of its bundle. */
    async convert(operation, fields) {
      const answer = await (await post(operation, fields, { prefer: 'wait=100' })).json();
      if (answer.state !== 'done') throw new Error(`${operation} answered ${JSON.stringify(answer)}`);
      return answer.bundle;
    },
  };
}

/** The user's own settings must not reach a test's service. */
const cleanEnvironment = () => ({
  ...process.env,
  ...Object.fromEntries(Object.values(SETTINGS).map(({ name }) => [name, ''])),
});

/** Making an empty embedded database takes many seconds, so the first test's is kept for the others. */
const EMPTY_QUEUE = resolve('.cache/empty-queue.tgz');

/** A new DATA_DIR that starts quickly. */
export async function newDataDir() {
  const data = await DataDir.open(temporaryFolder());
  if (existsSync(EMPTY_QUEUE)) copyFileSync(EMPTY_QUEUE, data.path('queue', 'empty.tgz'));
  return data.root;
}

function keepEmptyQueue(dataDir) {
  mkdirSync(dirname(EMPTY_QUEUE), { recursive: true });
  copyFileSync(join(dataDir, 'queue/empty.tgz'), `${EMPTY_QUEUE}.${process.pid}`);
  renameSync(`${EMPTY_QUEUE}.${process.pid}`, EMPTY_QUEUE);
}

/**
 * Starts the built service on a free port of loopback, with `settings` as its environment, and resolves when it is
 * ready. It rejects with `status` and the messages if the service refuses to start. Call `stop()` when done.
 */
export async function startService(
  settings = {},
  { role = 'serve', command = [process.execPath, resolve('dist/cli.cjs')] } = {},
) {
  const dataDir = settings.DATA_DIR ?? (await newDataDir());
  const env = { ...cleanEnvironment(), PORT: '0', WORKER_THREADS: '1', ...settings, DATA_DIR: dataDir };
  const child = spawn(command[0], [...command.slice(1), role], {
    env,
    cwd: tmpdir(),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'close').then(([status]) => status);
  const log = [];
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  /** Resolves to the exit status. A folder that the caller gave is kept. */
  const stop = async (signal = 'SIGKILL') => {
    child.kill(signal);
    const status = await exited;
    if (!settings.DATA_DIR) removeFolder(dataDir);
    return status;
  };
  const url = await new Promise((ready, refused) => {
    createInterface(child.stdout).on('line', (line) => {
      log.push(JSON.parse(line));
      if (log.at(-1).msg === 'ready') ready(log.at(-1).url);
    });
    exited.then((status) => refused(Object.assign(new Error(errors), { status })));
  }).catch(async (error) => {
    await stop();
    throw error;
  });
  if (log.some(({ msg }) => msg.startsWith('preparing the embedded queue'))) keepEmptyQueue(dataDir);
  return { ...clientOf(url), withKey: (key) => clientOf(url, key), dataDir, log, child, exited, stop };
}

/** One service for all the tests of a file or a `describe`. The object is filled in before the first. */
export function sharedService(settings = {}) {
  const service = {};
  beforeAll(async () => void Object.assign(service, await startService(settings)));
  afterAll(() => service.stop?.());
  return service;
}

/** A service that is stopped when the test ends. */
export async function serviceForTest(settings = {}, options = {}) {
  const service = await startService(settings, options);
  onTestFinished(async () => void (await service.stop()));
  return service;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** A Redis that keeps nothing on disk. Give its `port` again to restart it. */
export async function startRedis(port?) {
  port ??= await freePort();
  const flags = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', tmpdir()];
  const child = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'close');
  await new Promise((ready, failed) => {
    createInterface(child.stdout).on('line', (line) => /Ready to accept/.test(line) && ready(true));
    exited.then(() => failed(new Error('redis-server ended')), failed);
  });
  const stop = () => {
    child.kill('SIGKILL');
    return exited;
  };
  return { port, url: `redis://127.0.0.1:${port}`, child, stop };
}
