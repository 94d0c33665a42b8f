// One fault, once: load, the fault at a random moment, recovery, and then the audit of every job and of the store.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Random } from '../fuzz/random.js';
import { type Arrangement, folderOf } from './arrangement.js';
import { type Fault, PATIENCE_MS, until } from './fault.js';
import { inTime, Load, type Receipt } from './load.js';
import { checkResult, filesIn, orderNumbered, submit } from './orders.js';

export interface Round {
  submitted: number;
  /** When the fault struck. */
  underWay: number;
  /** Failed with `disk-full`, and were right when sent again. */
  refused: number;
  lost: number;
  recoveryMs: number;
  failures: string[];
}

const FEWEST_UNDER_WAY = 4;
const OLD_ORDER = orderNumbered(0);
const WAITING = { prefer: 'wait=30', accept: 'application/zip' };

const archiveOf = (url: string | undefined, bundle: string) =>
  fetch(`${url}/v1/bundles/${bundle}/archive.zip`, inTime());

/** The bundle that must be served through every fault. */
export async function makeOldBundle({ apis: [{ url = '' }] }: Arrangement): Promise<string> {
  const job = (await (await submit(url, OLD_ORDER, { headers: { prefer: WAITING.prefer } })).json()) as Receipt;
  assert(job.bundle, `the first job answered ${JSON.stringify(job)}`);
  return job.bundle;
}

export async function playRound(
  arrangement: Arrangement,
  oldBundle: string,
  fault: Fault,
  randoms: { moments: Random; clients: Random },
): Promise<Round> {
  const { apis, everyone } = arrangement;
  const failures: string[] = [];
  const note = (error: Error) => void failures.push(error.message);
  const oldScraps = readdirSync(folderOf(arrangement, 'partial'));
  const checkOldBundle = async () => {
    for (const { url } of apis) await checkResult(OLD_ORDER, await archiveOf(url, oldBundle));
  };

  const load = new Load(apis, randoms.clients);
  await setTimeout(500 + randoms.moments.below(1000));
  await until('jobs are under way', () => load.underWay.length >= FEWEST_UNDER_WAY).catch(note);
  const underWay = load.underWay.length;
  let faultEndedAt = performance.now();
  const markEnd = () => {
    faultEndedAt = performance.now();
  };
  await fault.strike({ ...arrangement, load, random: randoms.moments, checkOldBundle, markEnd }).catch(note);

  const isNewAndDone = ({ acceptedAt, state }: Receipt) => acceptedAt > faultEndedAt && state === 'done';
  await until('a new job is done', () => load.receipts.some(isNewAndDone)).catch(note);
  await load.finish(PATIENCE_MS);
  const endsOf = (receipts: Receipt[]) => receipts.map(({ endedAt = performance.now() }) => endedAt);
  const recoveredAt = Math.max(
    Math.min(...endsOf(load.receipts.filter(isNewAndDone)), performance.now()),
    ...endsOf(load.receipts.filter(({ acceptedAt }) => acceptedAt <= faultEndedAt)),
  );

  for (const code of load.refusals) if (!fault.mayRefuse?.includes(code)) failures.push(`a client met ${code}`);
  for (const { name, program } of everyone) if (!program.isAlive) failures.push(`${name} is dead`);
  const jobs = await auditJobs(arrangement, load.receipts, fault);
  await checkOldBundle().catch(note);
  await auditStore(arrangement, oldBundle, fault.leavesScraps ? undefined : oldScraps).catch(note);
  return {
    submitted: load.receipts.length,
    underWay,
    refused: jobs.refused,
    lost: jobs.losses.length,
    recoveryMs: recoveredAt - faultEndedAt,
    failures: [...jobs.losses, ...failures],
  };
}

async function auditJobs({ apis }: Arrangement, receipts: readonly Receipt[], { fillsDisk }: Fault) {
  const losses: string[] = [];
  let refused = 0;
  for (const [at, { id, number, state, bundle, error }] of receipts.entries()) {
    const { url = '' } = apis[at % apis.length];
    const order = orderNumbered(number);
    try {
      if (fillsDisk && error?.code === 'disk-full') {
        await checkResult(order, await submit(url, order, { headers: WAITING }));
        refused++;
      } else if (state === 'done' && bundle) await checkResult(order, await archiveOf(url, bundle));
      else throw new Error(`it is ${state}${error ? `, with ${error.code}` : ''}`);
    } catch (cause) {
      losses.push(`job ${id} is lost: ${(cause as Error).message}`);
    }
  }
  return { losses, refused };
}

/** Nothing is left over, and every bundle is whole, even one whose 202 never arrived. It empties the store too. */
async function auditStore(arrangement: Arrangement, oldBundle: string, oldScraps?: string[]): Promise<void> {
  const namesIn = (folder: string) => readdirSync(folderOf(arrangement, folder));
  await until('uploads/ is empty', () => namesIn('uploads').length === 0);
  if (oldScraps) await until('partial/ is tidy', () => namesIn('partial').every((name) => oldScraps.includes(name)));
  const [{ url }] = arrangement.apis;
  for (const bundle of namesIn('bundles').filter((name) => name !== oldBundle)) {
    await filesIn(await archiveOf(url, bundle)).catch((error) => assert.fail(`bundle ${bundle}: ${error.message}`));
    await fetch(`${url}/v1/bundles/${bundle}`, { method: 'DELETE', ...inTime() });
  }
}
