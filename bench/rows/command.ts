// Whole processes.
import { execFileSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BARE_ENVIRONMENT, CLI } from '../processes.js';
import { type Row, SMALL_FILE, within } from '../row.js';
import { alternate, timeOf } from '../timing.js';

const node = (...args: string[]) => execFileSync(process.execPath, args, { env: BARE_ENVIRONMENT, stdio: 'pipe' });

function peakOfDecode(input: string, out: string): number {
  const report = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  return Number(`${node('--import', report, CLI, 'decode', input, '--out', out)}`.trim().split('\n').at(-1)) * 1024;
}

const startUp: Row = {
  id: 'command',
  work: 'reliquary decode of STATUS.MNI, the whole process',
  beside: 'node -e 0',
  goal: within(4),
  async measure({ corpus, scratch, runs }) {
    const [input, out] = [join(corpus, SMALL_FILE), join(scratch, 'tree')];
    const peak = peakOfDecode(input, out);
    const ours = () => {
      rmSync(out, { recursive: true });
      return timeOf(() => node(CLI, 'decode', input, '--out', out));
    };
    return { ...(await alternate(runs, ours, () => timeOf(() => node('-e', '0')))), unit: 'ms', peak };
  },
};

const largeShapes: Row = {
  id: 'shapes',
  work: 'peak memory of reliquary decode on a large Shapes file, one run',
  beside: 'the file',
  goal: within(5),
  async measure({ scratch }) {
    const input = join(scratch, 'Shapes.shpA');
    node('bench/large-shapes.mjs', input);
    const start = performance.now();
    const peak = peakOfDecode(input, join(scratch, 'tree'));
    const remark = `it took ${((performance.now() - start) / 1000).toFixed(1)} s`;
    return { ours: peak / 1e6, beside: statSync(input).size / 1e6, unit: 'MB', peak, remark };
  },
};

export const COMMAND_ROWS = [startUp, largeShapes];
