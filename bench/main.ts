// npm run bench -- CORPUS [--runs N] [--only ID,ID]. docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { stopAll } from './processes.js';
import type { Figures, Row } from './row.js';
import { COMMAND_ROWS } from './rows/command.js';
import { CORE_ROWS } from './rows/core.js';
import { SERVICE_ROWS } from './rows/service.js';

const ROWS: Row[] = [...CORE_ROWS, ...SERVICE_ROWS, ...COMMAND_ROWS];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '11' }, only: { type: 'string' }, child: { type: 'string' } },
});
const [corpus] = positionals;
const ids = values.only?.split(',') ?? ROWS.map(({ id }) => id);
const chosen = ROWS.filter(({ id }) => ids.includes(id));

if (corpus === undefined || chosen.length < ids.length || !(Number(values.runs) >= 1)) {
  console.error(`usage: npm run bench -- CORPUS [--runs N] [--only ${ROWS.map(({ id }) => id).join(',')}]`);
  process.exitCode = 2;
} else if (values.child) await runHere(chosen[0], values.child);
else printTable();

async function runHere(row: Row, task: string): Promise<void> {
  const bench = { corpus, runs: Number(values.runs), scratch: mkdtempSync(join(tmpdir(), 'reliquary-bench-')) };
  try {
    if (task === 'alone') await row.alone?.(bench);
    console.log(
      JSON.stringify(task === 'alone' ? { peak: process.resourceUsage().maxRSS * 1024 } : await row.measure(bench)),
    );
  } finally {
    await stopAll();
    rmSync(bench.scratch, { recursive: true });
  }
}

/** A process for each, so that no row inherits another's heap. */
function runApart({ id }: Row, task: 'measure' | 'alone'): Figures {
  const args = [fileURLToPath(import.meta.url), corpus, '--runs', values.runs, '--only', id, '--child', task];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }));
}

function printTable(): void {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, ${memory}, Node ${process.versions.node}; medians of ${values.runs} runs\n`,
  );
  console.log('| work | ours | beside | result | goal | peak memory |\n| --- | --- | --- | --- | --- | --- |');
  for (const row of chosen) {
    const figures = { ...runApart(row, 'measure'), ...(row.alone && runApart(row, 'alone')) };
    const { ours, beside, unit, peak = 0, remark, falls } = figures;
    const show = (figure: number) => `${figure.toFixed(figure < 100 ? 1 : 0)}${unit === '/s' ? '' : ' '}${unit}`;
    const cells = [
      row.work,
      show(ours),
      `${row.beside}: ${show(beside)}`,
      row.goal.compare(figures) + (remark ? `; ${remark}` : ''),
      `${row.goal.text}: ${row.goal.isMet(figures) && !falls ? 'met' : '**missed**'}`,
      `${Math.round(peak / 1e6)} MB`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
