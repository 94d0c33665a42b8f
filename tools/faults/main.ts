// Breaks the built service under load: npm run faults -- [--rounds 1] [--seed 1] [--only ID,ID] [--queue embedded|redis]
// docs/deployment.md says what it checks.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { randomFor } from '../fuzz/random.js';
import { stopAll, supervised } from '../program.js';
import { type Arrangement, arrange, type Queue } from './arrangement.js';
import type { Fault } from './fault.js';
import { PROCESS_FAULTS } from './process-faults.js';
import { REDIS_FAULTS } from './redis-faults.js';
import { makeOldBundle, playRound, type Round } from './round.js';
import { mountSmallDisk, unmountSmallDisks } from './small-disk.js';
import { STORAGE_FAULTS } from './storage-faults.js';

const FAULTS = [...PROCESS_FAULTS, ...REDIS_FAULTS, ...STORAGE_FAULTS];
const QUEUES: Queue[] = ['embedded', 'redis'];
const LOGS = '.cache/fault-logs';

const text = { type: 'string' } as const;
const { values: flags } = parseArgs({ options: { rounds: text, seed: text, only: text, queue: text } });
const [roundCount, seed] = [Number(flags.rounds ?? 1), Number(flags.seed ?? 1)];
const ids = flags.only?.split(',') ?? FAULTS.map(({ id }) => id);
const faultsOn = (queue: Queue) =>
  FAULTS.filter(({ id, queues }) => ids.includes(id) && queues.includes(queue) && (flags.queue ?? queue) === queue);

const isKnown = ids.every((id) => FAULTS.some((fault) => fault.id === id));
if (!isKnown || QUEUES.flatMap(faultsOn).length === 0 || !(roundCount >= 1) || !Number.isInteger(seed)) {
  const all = FAULTS.map(({ id }) => id).join(',');
  console.error(`usage: npm run faults -- [--rounds N] [--seed N] [--only ${all}] [--queue ${QUEUES.join('|')}]`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'reliquary-faults-'));
const played: Round[] = [];
const sum = (rounds: Round[], figure: 'submitted' | 'underWay' | 'refused' | 'lost') =>
  rounds.reduce((total, round) => total + round[figure], 0);

function printRow(queue: Queue, { title }: Fault, rounds: Round[]): void {
  const seconds = rounds.map(({ recoveryMs }) => recoveryMs / 1000).sort((a, b) => a - b);
  const recovery = [seconds[seconds.length >> 1], seconds[seconds.length - 1]].map((each) => each.toFixed(1));
  const counts = (['submitted', 'underWay', 'refused', 'lost'] as const).map((figure) => sum(rounds, figure));
  console.log(`| ${[queue, title, ...counts, `${recovery.join(' / ')} s`].join(' | ')} |`);
}

function fail({ everyone }: Arrangement, failures: string[]): never {
  rmSync(LOGS, { recursive: true, force: true });
  mkdirSync(LOGS, { recursive: true });
  for (const { name, runs } of everyone)
    writeFileSync(join(LOGS, `${name.replace(' ', '-')}.log`), runs.flatMap(({ lines }) => lines).join('\n'));
  console.error(`\n${failures.join('\n')}\nFAILED with --seed ${seed}. The processes' logs are in ${LOGS}.`);
  process.exit(1);
}

/** The faults follow each other on one store, as they would in a service's life. */
async function playAll(queue: Queue, faults: Fault[], dataDir: string): Promise<void> {
  const arrangement = await arrange(queue, dataDir, `${dataDir}-redis`);
  const oldBundle = await makeOldBundle(arrangement);
  for (const fault of faults) {
    const rounds: Round[] = [];
    while (rounds.length < roundCount && !rounds.at(-1)?.failures.length) {
      const stream = (rounds.length * FAULTS.length + FAULTS.indexOf(fault)) * 2;
      const randoms = { moments: randomFor(seed, stream), clients: randomFor(seed, stream + 1) };
      rounds.push(await playRound(arrangement, oldBundle, fault, randoms));
    }
    played.push(...rounds);
    printRow(queue, fault, rounds);
    const failures = rounds.flatMap((round) => round.failures);
    if (failures.length > 0) fail(arrangement, failures);
  }
  await stopAll();
}

async function main(): Promise<void> {
  console.log(
    '| queue | fault | jobs acknowledged | under way at a fault | ended with 507 | lost | recovery, median / worst |',
  );
  console.log(`|${' --- |'.repeat(7)}`);
  for (const queue of QUEUES) {
    for (const fillsDisk of [false, true]) {
      const faults = faultsOn(queue).filter((fault) => Boolean(fault.fillsDisk) === fillsDisk);
      const dataDir = join(scratch, fillsDisk ? `${queue}-small` : queue);
      if (faults.length === 0) continue;
      if (!fillsDisk || mountSmallDisk(dataDir)) await playAll(queue, faults, dataDir);
      else {
        console.error(`SKIPPED a full disk on the ${queue} queue: mounting a tmpfs takes root on Linux`);
        if (process.env.REQUIRE_ALL_TESTS) process.exitCode = 1;
      }
    }
  }
  console.log(`\n${played.length} faults, ${sum(played, 'submitted')} jobs acknowledged, ${sum(played, 'lost')} lost`);
}

await supervised(main, () => {
  unmountSmallDisks();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
