import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { eventually, newDataDir, removeFolder, serviceForTest, startRedis } from '../support/service.js';
import { faultyDisk, newForm, storedIn, storyOf } from './faults.js';

const disk = faultyDisk();

async function dataDirForTest() {
  const DATA_DIR = await newDataDir();
  onTestFinished(() => removeFolder(DATA_DIR));
  return { DATA_DIR, ...disk.settings };
}

async function redisForTest(port?) {
  const redis = await startRedis(port);
  onTestFinished(async () => void (await redis.stop()));
  return redis;
}

describe('the embedded service', () => {
  test('is alone in its folder, and after kill -9 ends every job and keeps its links', async () => {
    const settings = await dataDirForTest();
    const first = await serviceForTest(settings);
    await expect(serviceForTest(settings)).rejects.toMatchObject({
      status: 2,
      message: expect.stringMatching(/DATA_DIR.*in use/),
    });
    const link = `/v1/bundles/${await first.convert('decode', newForm())}`;
    await first.request(`${link}/pin`, { method: 'PUT' });
    const manifest = await first.json(link);
    disk.holdResults();
    const [running, queued, fatal] = [
      await first.submit('decode', newForm()),
      await first.submit('decode', newForm()),
      await first.submit('decode', newForm()),
    ];
    await eventually(() => expect(storedIn(first, 'partial')).toHaveLength(1));
    await first.stop('SIGKILL');
    disk.mend();
    writeFileSync(join(settings.DATA_DIR, 'starts', fatal), '.'.repeat(8));

    const second = await serviceForTest(settings);
    for (const id of [running, queued]) await second.jobWhen(id, 'done');
    expect(await second.jobWhen(fatal, 'failed')).toMatchObject({ error: { code: 'worker-died' } });
    expect([await second.json(link), await second.json(`${link}/info`)]).toMatchObject([manifest, { pinned: true }]);
    await eventually(() => expect(storedIn(second, 'partial')).toEqual([]));
  });

  test('drains on SIGTERM: it refuses new jobs, and answers who waits for a running one', async () => {
    const service = await serviceForTest(await dataDirForTest());
    disk.holdResults();
    const waited = service.post('decode', newForm(), { prefer: 'wait=100', accept: 'application/zip' });
    await eventually(() => expect(service.log).toContainEqual(expect.objectContaining({ msg: 'job started' })));
    const queued = await service.submit('decode', newForm());
    service.child.kill('SIGTERM');
    await eventually(async () => expect(await service.json('/readyz')).toMatchObject({ code: 'shutting-down' }));
    expect((await service.post('decode', newForm())).status).toBe(503);
    disk.mend();
    expect(Buffer.from(await (await waited).arrayBuffer()).toString('latin1', 0, 2)).toBe('PK');
    expect([await service.exited, service.log.at(-1).msg]).toEqual([0, 'stopped']);
    expect(storedIn(service, 'uploads')).toEqual([queued]);
  });
});

describeWith('redis-server', 'processes that share Redis and a store', () => {
  test("any API answers for any job, and a killed worker's job goes to another", async () => {
    const settings = { ...(await dataDirForTest()), REDIS_URL: (await redisForTest()).url };
    const api = () => serviceForTest({ ...settings, WORKER_THREADS: '0' });
    const worker = () => serviceForTest(settings, { role: 'worker' });
    const [one, other, doomed] = await Promise.all([api(), api(), worker()]);
    disk.holdResults();
    const id = await one.submit('decode', newForm());
    await one.stop('SIGKILL');
    await other.jobWhen(id, 'running');
    await doomed.stop('SIGKILL');
    disk.mend();
    const heir = await worker();
    const { bundle } = await other.jobWhen(id, 'done');
    expect(await other.json(`/v1/bundles/${bundle}`)).toMatchObject({ inputs: [{ format: 'omf/sounds' }] });
    expect(storyOf(heir, id)).toContain('job started');
    expect([await heir.stop('SIGTERM'), await other.stop('SIGTERM')]).toEqual([0, 0]);
  });

  test('while Redis is away POSTs get 503 and bundles are served; back empty, it loses no job', async () => {
    const redis = await redisForTest();
    const service = await serviceForTest({ ...(await dataDirForTest()), REDIS_URL: redis.url });
    const bundle = await service.convert('decode', newForm());
    disk.holdResults();
    const ids = [await service.submit('decode', newForm()), await service.submit('decode', newForm())];
    await redis.stop();
    const refusal = await service.post('decode', newForm());
    expect([refusal.status, refusal.headers.get('retry-after'), (await refusal.json()).code]).toEqual([
      503,
      '2',
      'queue-unavailable',
    ]);
    const statusOf = async (path) => (await service.request(path)).status;
    const paths = ['/readyz', '/healthz', '/metrics', `/v1/bundles/${bundle}/archive.zip`, `/v1/jobs/${ids[1]}`];
    expect(await Promise.all(paths.map(statusOf))).toEqual([503, 200, 200, 200, 200]);

    await redisForTest(redis.port);
    disk.mend();
    for (const id of ids) await service.jobWhen(id, 'done');
    expect(await statusOf('/readyz')).toBe(200);
  });

  test('a service starts and stops without its Redis', async () => {
    const redis = await startRedis();
    await redis.stop();
    const service = await serviceForTest({ REDIS_URL: redis.url });
    expect(await service.json('/readyz')).toMatchObject({ code: 'queue-unavailable' });
    expect([await service.stop('SIGTERM'), service.log.at(-1).msg]).toEqual([0, 'stopped']);
  });
});
