// Fuzzes real files: npm run fuzz -- FOLDER... [--minutes 15] [--seed 1] [--only FORMAT] [--case NUMBER] [--out DIR]
// The files of each folder are given together. The cases run in a thread, so that a hang can be ended.

import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { readInputs } from '../../src/cli/read-files.js';
import { writeFiles } from '../../src/cli/write-files.js';
import { randomFor } from './random.js';
import { seedsIn } from './seeds.js';
import { faultIn, nextTrial } from './trial.js';

const MOST_SECONDS = 20;
const MOST_MEBIBYTES = 3072;

const text = { type: 'string' } as const;
const { values: flags, positionals: folders } = parseArgs({
  args: isMainThread ? process.argv.slice(2) : workerData.args,
  options: { minutes: text, seed: text, only: text, case: text, out: text },
  allowPositionals: true,
});

type News = { started: number; format: string } | { fault: string };

async function runCases(first: number): Promise<void> {
  const tell = (news: News) => parentPort?.postMessage(news);
  const sets = await Promise.all(folders.map((folder) => readInputs([folder])));
  const seeds = (await seedsIn(sets)).filter(([{ asset }]) => asset.format.id.startsWith(flags.only ?? ''));
  for (let number = first; number === first || flags.case === undefined; number++) {
    const trial = await nextTrial(seeds, randomFor(Number(flags.seed ?? 1), number));
    const save = () => flags.out && writeFiles(trial.files, { out: `${flags.out}/${number}`, force: true });
    if (flags.case !== undefined) save();
    tell({ started: number, format: trial.format });
    const fault = await faultIn(trial);
    if (fault === undefined) continue;
    save();
    tell({ fault: `(${trial.kind}) ${fault}` });
  }
}

async function supervise(): Promise<void> {
  const faults = new Map<string, number>();
  const formats = new Set<string>();
  const peak = { seconds: 0, mebibytes: 0 };
  let current = { started: Number(flags.case ?? 0) - 1, format: '' };
  let [count, end] = [0, Number.POSITIVE_INFINITY];
  const note = (fault: string) => {
    const kind = `${current.format} ${fault.replace(/\d+/g, 'N')}`;
    if (!faults.has(kind)) console.log(`case ${current.started}: ${current.format} ${fault}`);
    faults.set(kind, (faults.get(kind) ?? 0) + 1);
  };
  do {
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { args: process.argv.slice(2), first: current.started + 1 },
    });
    let since: number | undefined;
    worker.on('message', (news: News) => {
      if ('fault' in news) return note(news.fault);
      [current, since] = [news, Date.now()];
      end = Math.min(end, since + Number(flags.minutes ?? 1) * 60_000);
      formats.add(news.format);
      count++;
    });
    const watch = setInterval(() => {
      const [seconds, mebibytes] = [(Date.now() - (since ?? Date.now())) / 1000, process.memoryUsage.rss() / 2 ** 20];
      Object.assign(peak, { seconds: Math.max(peak.seconds, seconds), mebibytes: Math.max(peak.mebibytes, mebibytes) });
      const isOver = seconds > MOST_SECONDS || mebibytes > MOST_MEBIBYTES;
      if (isOver) note(`passed the cap, at ${seconds} s and ${Math.round(mebibytes)} MiB`);
      if (!isOver && Date.now() < end) return;
      clearInterval(watch);
      worker.terminate();
    }, 100);
    await new Promise((resolve, reject) =>
      worker.on('exit', resolve).on('error', (error) => (since ? note(`the thread died: ${error}`) : reject(error))),
    );
    clearInterval(watch);
  } while (Date.now() < end && flags.case === undefined);
  console.log(`${count} cases in ${formats.size} formats; ${faults.size} kinds of fault`);
  console.log(`slowest case ${peak.seconds.toFixed(1)} s; peak memory ${Math.round(peak.mebibytes)} MiB`);
  process.exitCode = faults.size > 0 ? 1 : 0;
}

await (isMainThread ? supervise() : runCases(workerData.first));
