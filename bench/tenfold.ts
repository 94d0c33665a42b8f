// What a tenfold input costs: node tools/run.mjs bench/tenfold.ts CORPUS [--only ID,ID]
// docs/deployment.md has the method. It needs Linux, and exits with 1 if a cost grows much faster than its input.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { check, decode, encode, type FileSet, unpackInputs } from '../src/index.js';
import { SCALABLES, type Scalable } from './tenfold-inputs.js';
import { percentile } from './timing.js';

const OPERATIONS = {
  decode: async (files: FileSet) => decode(await unpackInputs(files)),
  encode: (tree: FileSet) => encode(tree),
  check: async (files: FileSet) => check(await unpackInputs(files)),
};

type Operation = keyof typeof OPERATIONS;
/** For the smaller input and the larger. */
type Pair = [number, number];
type Cost = { seconds: Pair; bytes: Pair };

/** Sorting, and a heap that has outgrown the processor's caches, cost a little more than tenfold. A square costs 100. */
const MOST_GROWTH = 15;
const SMALL_RUNS = 3;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, child: { type: 'string' } },
});
const ids = flags.only?.split(',') ?? SCALABLES.map(({ id }) => id);
const chosen = SCALABLES.filter(({ id }) => ids.includes(id));

/** `process.resourceUsage` would count the parent's peak too. */
const peak = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;

async function cpuSeconds(operation: Operation, path: string): Promise<number> {
  const files: FileSet = deserialize(readFileSync(path));
  const before = process.cpuUsage();
  await OPERATIONS[operation](files);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** In a process of its own. The first run only warms the code, or compiling would flatter the ratio. */
async function measure(operation: Operation, [small, large]: string[]): Promise<Cost> {
  const idle = peak();
  await cpuSeconds(operation, small);
  const smallBytes = peak() - idle;
  const smallRuns: number[] = [];
  while (smallRuns.length < SMALL_RUNS) smallRuns.push(await cpuSeconds(operation, small));
  const seconds: Pair = [percentile(smallRuns, 0.5), await cpuSeconds(operation, large)];
  return { seconds, bytes: [smallBytes, peak() - idle] };
}

function show([small, large]: Pair, unit: string, digits: number): string {
  const isTooFast = large / small > MOST_GROWTH;
  if (isTooFast) process.exitCode = 1;
  const growth = `${(large / small).toFixed(1)}×`;
  return `${small.toFixed(digits)} → ${large.toFixed(digits)} ${unit} | ${isTooFast ? `**${growth}**` : growth}`;
}

async function printRows({ title, count, make }: Scalable, corpus: string, scratch: string): Promise<void> {
  const counts = [count, count * 10];
  const pathOf = (operation: string, size: number) =>
    join(scratch, `${operation === 'encode' ? 'tree' : 'game'}-${size}`);
  for (const size of counts) {
    const files = await make(size, { corpus, scratch, runs: 1 });
    const tree = await OPERATIONS.decode(files);
    // What is not understood would cost next to nothing.
    const { assets } = tree.manifest;
    const raw = assets.filter(({ kind }) => kind === 'raw');
    if (raw.length > assets.length / 10)
      throw new Error(`${raw.length} assets, such as ${raw[0].id}, were not decoded`);
    writeFileSync(pathOf('decode', size), serialize(files));
    writeFileSync(pathOf('encode', size), serialize(tree.files));
  }
  for (const operation of Object.keys(OPERATIONS)) {
    const args = [
      fileURLToPath(import.meta.url),
      '--child',
      operation,
      ...counts.map((size) => pathOf(operation, size)),
    ];
    const { seconds, bytes }: Cost = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    const memory = show([bytes[0] / 1e6, bytes[1] / 1e6], 'MB', 0);
    const input = `${counts.map((size) => size.toLocaleString('en')).join(' → ')} ${title}`;
    console.log(`| ${input} | ${operation} | ${show(seconds, 's', 2)} | ${memory} |`);
  }
}

if (flags.child) console.log(JSON.stringify(await measure(flags.child as Operation, positionals)));
else if (positionals.length !== 1 || chosen.length < ids.length) {
  console.error(
    `usage: node tools/run.mjs bench/tenfold.ts CORPUS [--only ${SCALABLES.map(({ id }) => id).join(',')}]`,
  );
  process.exitCode = 2;
} else {
  const scratch = mkdtempSync(join(tmpdir(), 'reliquary-tenfold-'));
  console.log(`| input | work | CPU time | growth | peak memory | growth |\n|${' --- |'.repeat(6)}`);
  try {
    for (const scalable of chosen) await printRows(scalable, positionals[0], scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
