import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Member } from './arrangement.js';
import type { Fault, Scene } from './fault.js';
import { inTime, newOrderNumber } from './load.js';
import { orderNumbered, submit } from './orders.js';

const PROMPT_MS = 2000;
/** A Redis that hangs closes no connection, so the API has to wait out its own patience first. */
const PROMPT_IF_FROZEN_MS = 6000;

async function checkOutage(scene: Scene, mostMs: number): Promise<void> {
  const checkApi = async ({ name, url = '' }: Member) => {
    const askedAt = performance.now();
    const [posted, ready, alive] = await Promise.all([
      submit(url, orderNumbered(newOrderNumber()), inTime()),
      fetch(`${url}/readyz`, inTime()),
      fetch(`${url}/healthz`, inTime()),
    ]);
    const tookMs = Math.round(performance.now() - askedAt);
    assert.equal(posted.status, 503, `${name} answered ${posted.status} to a POST`);
    assert(Number(posted.headers.get('retry-after')) > 0, `${name} sent no Retry-After`);
    assert(tookMs < mostMs, `${name} took ${tookMs} ms to refuse`);
    assert.equal(ready.status, 503, `${name} says that it is ready`);
    assert.equal(alive.status, 200, `${name} says that it is not alive`);
  };
  await Promise.all(scene.apis.map(checkApi));
  await scene.checkOldBundle();
  await setTimeout(scene.random.below(3000));
}

const restart = (isEmptied: boolean) => async (scene: Scene) => {
  const redis = scene.redis as Member;
  await redis.program.stop();
  if (isEmptied) rmSync(scene.redisDir, { recursive: true });
  await checkOutage(scene, PROMPT_MS);
  scene.markEnd();
  await redis.start();
};

const OUTAGE = { queues: ['redis'], mayRefuse: ['queue-unavailable'] } satisfies Partial<Fault>;

export const REDIS_FAULTS: Fault[] = [
  { id: 'restart-redis', title: 'Redis killed and restarted', ...OUTAGE, strike: restart(false) },
  { id: 'empty-redis', title: 'Redis killed and restarted without its data', ...OUTAGE, strike: restart(true) },
  {
    id: 'freeze-redis',
    title: 'Redis frozen',
    ...OUTAGE,
    async strike(scene) {
      const { program } = scene.redis as Member;
      program.signal('SIGSTOP');
      await checkOutage(scene, PROMPT_IF_FROZEN_MS).finally(() => program.signal('SIGCONT'));
      scene.markEnd();
    },
  },
];
