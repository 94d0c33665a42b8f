import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/index.js';
import { DataDir } from '../../src/service/store/data-dir.js';
import { storeIn } from '../../src/service/store/index.js';
import { newJobId } from '../../src/service/store/job-files.js';
import { Upload } from '../../src/service/store/upload.js';
import { ThreadPool } from '../../workers/thread-pool.js';
import { scratchFolder } from '../support/command.js';
import { SAMPLE } from '../support/service.js';
import { zipOf } from '../support/zip.js';

const MIB = 2 ** 20;
const SOUNDS = [['SOUNDS.DAT', SAMPLE['SOUNDS.DAT']]];
const FINE = { format: 'omf/sounds' };

/** Returns what runs an operation on `[name, bytes]` files in a pool of its own. */
async function poolOf(size, memoryBytes) {
  const { data, jobs } = storeIn(await DataDir.open(scratchFolder()));
  const pool = new ThreadPool(size, { root: data.root, secret: data.secret, limits: DEFAULT_LIMITS, memoryBytes });
  onTestFinished(() => pool.close());
  return (files, { timeoutMs = 100_000, operation = 'decode' } = {}) =>
    Upload.during(data, async (upload) => {
      for (const [name, bytes] of files) await upload.add('file', name, [bytes]);
      const order = { id: newJobId(), operation, options: {}, parts: upload.parts };
      await jobs.addUpload(order.id, await upload.finish(order));
      return pool.run(
        { order, output: data.temporary() },
        { timeoutMs, signal: new AbortController().signal, onProgress() {} },
      );
    });
}

const failure = (code, setting) => ({ failure: { status: 422, code, detail: expect.stringContaining(setting) } });

test('a job past its time fails alone, and its thread is replaced', async () => {
  const run = await poolOf(2, 1024 * MIB);
  const scenes = Array.from({ length: 50 }, (_, at) => [`${at}.BK`, SAMPLE['SHRINE.BK']]);
  const [slow, other] = await Promise.allSettled([run(scenes, { timeoutMs: 1 }), run(SOUNDS)]);
  expect([slow.reason, other.value]).toMatchObject([failure('time-limit', 'JOB_TIMEOUT'), FINE]);
  expect(await Promise.all([run(SOUNDS), run(SOUNDS)])).toMatchObject([FINE, FINE]);
});

test.each([
  ['buffers', () => [['a.zip', zipOf([...SOUNDS, ['BIG', Buffer.alloc(100 * MIB)]])]], 'decode'],
  ['objects', () => [['manifest.json', Buffer.from(`[${'[{}],'.repeat(3e6)}0]`)]], 'encode'],
])('a job with too much memory in %s fails, and the next runs', async (_kind, files, operation) => {
  const run = await poolOf(1, 64 * MIB);
  await expect(run(files(), { operation })).rejects.toMatchObject(failure('memory-limit', 'JOB_MEMORY'));
  expect(await run(SOUNDS)).toMatchObject(FINE);
});

test("earlier jobs' garbage does not count against a job", async () => {
  const run = await poolOf(1, 64 * MIB);
  for (let turn = 0; turn < 5; turn++)
    expect(await run([...SOUNDS, ['BIG', Buffer.alloc(25 * MIB)]])).toHaveProperty('bytes');
});
