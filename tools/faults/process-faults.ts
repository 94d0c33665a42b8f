import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import type { Member } from './arrangement.js';
import { type Fault, type Scene, until } from './fault.js';

async function busyWorker({ random, workers }: Scene): Promise<Member> {
  const worker = random.pick(workers);
  await until(`${worker.name} runs a job`, () => worker.jobsUnderWay().size > 0);
  return worker;
}

/** A worker that is frozen in the middle of a job. Its log lags behind it, so we look again once it stands still. */
async function frozenWorker(scene: Scene): Promise<Member> {
  for (;;) {
    const worker = await busyWorker(scene);
    worker.program.signal('SIGSTOP');
    await setTimeout(50);
    if (worker.jobsUnderWay().size > 0) return worker;
    worker.program.signal('SIGCONT');
  }
}

async function killAndRestart(scene: Scene, members: Member[]): Promise<void> {
  await Promise.all(members.map(({ program }) => program.stop()));
  scene.markEnd();
  await Promise.all(members.map((member) => member.start()));
}

async function drainAndRestart(scene: Scene, member: Member): Promise<void> {
  assert.equal(await member.program.stop('SIGTERM'), 0, `${member.name} did not end with status 0`);
  assert.equal(member.jobsUnderWay().size, 0, `${member.name} left a job unfinished`);
  assert.match(member.program.lines.at(-1) ?? '', /"msg":"stopped"/, `${member.name} did not drain in time`);
  scene.markEnd();
  await member.start();
}

const KILLED = { mayRefuse: ['broken-connection'], leavesScraps: true };

export const PROCESS_FAULTS: Fault[] = [
  {
    id: 'kill',
    title: '`kill -9` of the process',
    queues: ['embedded'],
    ...KILLED,
    strike: async (scene) => killAndRestart(scene, [await frozenWorker(scene)]),
  },
  {
    id: 'kill-twice',
    title: '`kill -9`, and again as it starts or recovers',
    queues: ['embedded'],
    ...KILLED,
    async strike(scene) {
      const member = await frozenWorker(scene);
      await member.program.stop();
      const starting = member.start().catch(() => {});
      await setTimeout(scene.random.below(3000));
      await Promise.all([starting, killAndRestart(scene, [member])]);
    },
  },
  {
    id: 'kill-worker',
    title: '`kill -9` of a worker',
    queues: ['redis'],
    leavesScraps: true,
    strike: async (scene) => killAndRestart(scene, [await frozenWorker(scene)]),
  },
  {
    id: 'kill-api',
    title: '`kill -9` of an API',
    queues: ['redis'],
    ...KILLED,
    strike: (scene) => killAndRestart(scene, [scene.random.pick(scene.apis)]),
  },
  {
    id: 'kill-all',
    title: '`kill -9` of all five processes',
    queues: ['redis'],
    ...KILLED,
    mayRefuse: ['broken-connection', 'queue-unavailable'],
    strike: (scene) => killAndRestart(scene, scene.everyone),
  },
  {
    id: 'freeze-worker',
    title: 'a worker frozen until its job has run elsewhere',
    queues: ['redis'],
    async strike(scene) {
      const worker = await frozenWorker(scene);
      scene.markEnd();
      const frozenAt = performance.now();
      try {
        await until('the other worker has done its job', () =>
          scene.load.underWay.every((job) => job.acceptedAt > frozenAt),
        );
      } finally {
        worker.program.signal('SIGCONT');
      }
    },
  },
  {
    id: 'term',
    title: 'SIGTERM',
    queues: ['embedded'],
    mayRefuse: ['shutting-down', 'broken-connection'],
    strike: async (scene) => drainAndRestart(scene, await busyWorker(scene)),
  },
  {
    id: 'term-each',
    title: 'SIGTERM of a worker and an API',
    queues: ['redis'],
    mayRefuse: ['shutting-down', 'broken-connection'],
    async strike(scene) {
      const members = [await busyWorker(scene), scene.random.pick(scene.apis)];
      await Promise.all(members.map((member) => drainAndRestart(scene, member)));
    },
  },
];
