import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeWith } from '../support/needs.js';
import { eventually, SAMPLE, sharedService, startRedis } from '../support/service.js';
import { faultyDisk, newForm, storedIn, storyOf } from './faults.js';

const WAIT = { prefer: 'wait=100' };

describe('jobs on the embedded queue', () => lifeOfJobs({}));

describeWith('redis-server', 'jobs on Redis', () => {
  const [settings, redis] = [{}, {}];
  beforeAll(async () => {
    Object.assign(redis, await startRedis());
    settings.REDIS_URL = redis.url;
  });
  afterAll(() => redis.stop?.());
  lifeOfJobs(settings);
});

function lifeOfJobs(settings) {
  const disk = faultyDisk();
  const service = sharedService(Object.assign(settings, disk.settings, { MAX_QUEUED_JOBS: '2' }));
  const cancel = (id) => service.json(`/v1/jobs/${id}`, { method: 'DELETE' });
  const expectNothingLeft = () =>
    eventually(() =>
      expect(['partial', 'uploads', 'starts'].flatMap((folder) => storedIn(service, folder))).toEqual([]),
    );
  async function heldJob() {
    disk.holdResults();
    return (await service.jobWhen(await service.submit('decode', newForm()), 'running')).id;
  }

  test('a job is accepted, followed and done', async () => {
    const first = await heldJob();
    const reply = await service.post('decode', newForm());
    const { id } = await reply.json();
    expect([reply.status, reply.headers.get('location')]).toEqual([202, `/v1/jobs/${id}`]);
    const seen = [];
    for await (const job of service.events(id)) {
      seen.push(job);
      disk.mend();
    }
    expect(seen[0]).toMatchObject({ state: 'queued', progress: 0, bundle: null });
    expect(seen.at(-1)).toMatchObject({ state: 'done', progress: 1, error: null });
    expect(await service.json(`/v1/jobs/${id}`)).toEqual(seen.at(-1));
    expect(await cancel(first)).toMatchObject({ status: 409, code: 'job-ended' });
    await expectNothingLeft();
  });

  test('a long job reports its progress', async () => {
    disk.holdResults();
    const file = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`${at}.BK`, SAMPLE['SHRINE.BK']]));
    const id = await service.submit('decode', { file });
    for await (const { progress } of service.events(id)) if (progress > 0) break;
    expect(await service.json(`/v1/jobs/${id}`)).toMatchObject({
      state: 'running',
      progress: expect.toSatisfy((done) => done > 0 && done < 1),
    });
    await cancel(id);
  });

  test('a wait that runs out answers 202', async () => {
    disk.holdResults();
    const reply = await service.post('decode', newForm(), {
      prefer: 'respond-async, wait=1',
      accept: 'application/zip',
    });
    expect(reply.status).toBe(202);
    disk.mend();
    await service.jobWhen((await reply.json()).id, 'done');
  });

  test('queued and running jobs can be cancelled, and leave nothing', async () => {
    const bundles = storedIn(service, 'bundles');
    const running = await heldJob();
    const queued = await service.submit('decode', newForm());
    for (const id of [queued, running, running]) expect(await cancel(id)).toMatchObject({ id, state: 'cancelled' });
    await expectNothingLeft();
    expect(storedIn(service, 'bundles')).toEqual(bundles);
    disk.mend();
    await service.convert('decode', newForm());
    expect(storyOf(service, queued)).toEqual(['job accepted']);
  });

  test('a full queue refuses more, and the metrics show its depth', async () => {
    await heldJob();
    const form = newForm();
    const waiting = [await service.submit('decode', form), await service.submit('decode', form)];
    const refusal = await service.post('decode', newForm());
    expect([refusal.status, refusal.headers.get('retry-after'), (await refusal.json()).code]).toEqual([
      503,
      '2',
      'queue-full',
    ]);
    expect(String(await service.bytes('/metrics'))).toContain(
      'reliquary_queue_depth{state="queued"} 2\nreliquary_queue_depth{state="running"} 1',
    );
    disk.mend();
    const [one, other] = [await service.jobWhen(waiting[0], 'done'), await service.jobWhen(waiting[1], 'done')];
    expect(one.bundle).toBe(other.bundle);
  });

  test('bad input is not tried again', async () => {
    const { id, error } = await service.jobWhen(
      await service.submit('decode', { file: { 'a.xyz': 'what' } }),
      'failed',
    );
    expect(error).toMatchObject({ status: 422, code: 'unknown-format' });
    await eventually(() => expect(storyOf(service, id).sort()).toEqual(['job accepted', 'job failed', 'job started']));
  });

  test('a passing fault is', async () => {
    disk.fail('result', 'EIO', { once: true });
    const { id } = await service.jobWhen(await service.submit('decode', newForm()), 'done');
    expect(storyOf(service, id)).toContain('job met a fault');
  });

  test.each(['upload', 'result'])(
    'a disk that fills during the %s gives 507, and nothing half-written',
    async (stage) => {
      const bundles = storedIn(service, 'bundles');
      disk.fail(stage, 'ENOSPC');
      expect(await (await service.post('decode', newForm(), WAIT)).json()).toMatchObject({
        status: 507,
        code: 'disk-full',
      });
      await expectNothingLeft();
      expect(storedIn(service, 'bundles')).toEqual(bundles);
    },
  );

  test('the metrics count what the tests above did', async () => {
    const lines = String(await service.bytes('/metrics')).split('\n');
    for (const start of [
      'reliquary_jobs_total{operation="decode",state="cancelled"} 3',
      'reliquary_job_failures_total{operation="decode",code="unknown-format"} 1',
      'reliquary_job_duration_seconds_count{operation="decode",format="omf/sounds"} ',
      'reliquary_upload_bytes_total{operation="decode"} ',
      'reliquary_result_bytes_total{operation="decode"} ',
      'reliquary_http_responses_total{method="POST",route="/v1/decode",status="507"} 2',
    ])
      expect(lines).toContainEqual(expect.stringContaining(start));
  });
}
