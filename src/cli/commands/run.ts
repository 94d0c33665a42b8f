import { type Command, InvalidArgumentError } from 'commander';
import { hasErrors } from '../../tree/diagnostics.js';
import { type RunResult, readWorld, runScript, type TraceEntry } from '../../tree/run-script.js';
import { wholeNumber } from '../number-flag.js';
import { readFile, readInputs } from '../read-files.js';
import { reportFlag } from '../report-flag.js';
import { countOf, EXIT, printDiagnostics, printJson, printLine } from '../terminal.js';

interface Event {
  tick: number;
  fire: string;
  value: number;
}

interface Flags {
  world?: string;
  ticks?: number;
  event?: Event[];
  steps?: boolean;
  level?: number;
  resource?: number;
  format: string;
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('dry-run a Pfhortran script, and print its effects and the final state')
    .argument('<script>', 'a source file, compiled text, or a map that holds scripts')
    .option('--world <file>', 'JSON with the life, oxygen, tags, items, monsters and events to start from')
    .option('--ticks <count>', "how long to run, at 30 a second (default: the world's, else 300)", wholeNumber)
    .option('--event <tick:procedure[:value]>', 'fire an event, such as 30:tag_switch:2; may be repeated', addEvent)
    .option('--steps', 'trace every instruction, and not only those with an effect')
    .option('--level <number>', "in a map, run this level's script", wholeNumber)
    .option('--resource <id>', 'in a map, run the script in this TEXT resource', wholeNumber)
    .addOption(reportFlag('json'))
    .action(async (path: string, { world: file, ticks, event = [], steps, level, resource, format }: Flags) => {
      const stated = file === undefined ? {} : readWorld(readFile(file), file);
      const world = {
        ...stated,
        ...(ticks !== undefined && { ticks }),
        ...(steps && { trace: 'steps' }),
        events: [...(stated.events ?? []), ...event],
      };
      const result = await runScript(await readInputs([path]), { world, level, resource });
      if (format === 'json') printJson(result);
      else {
        for (const line of describe(result)) printLine(line);
        printDiagnostics(result.diagnostics);
      }
      if (hasErrors(result.diagnostics)) process.exitCode = EXIT.badInput;
    });
}

function addEvent(text: string, earlier: Event[] = []): Event[] {
  const [, tick, fire, value = '0'] = /^(\d+):(\w+)(?::(-?\d+))?$/.exec(text) ?? [];
  if (!fire)
    throw new InvalidArgumentError('It must be a tick, a procedure and perhaps a value, as in 30:tag_switch:2.');
  return [...earlier, { tick: Number(tick), fire: fire.toLowerCase(), value: Number(value) }];
}

const ENDINGS: Record<RunResult['ending'], string> = {
  ticks: 'ran for',
  'script-end': 'ended itself after',
  'step-limit': 'was stopped after',
};

function describe({ script, trace, traceOmitted, ending, ticks, steps, state, variables }: RunResult): string[] {
  const final = Object.entries({ ...state, variables }).filter(
    ([, value]) => !/^(\{\}|\[\]|null)$/.test(JSON.stringify(value)),
  );
  return [
    ...trace.map(describeEntry),
    ...(traceOmitted > 0 ? [`(and ${traceOmitted} more)`] : []),
    `${script} ${ENDINGS[ending]} ${countOf(ticks, 'tick')} and ${countOf(steps, 'instruction')}. The final state:`,
    ...final.map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`),
  ];
}

function describeEntry({ tick, procedure, line, instruction, operands = [], effect = '' }: TraceEntry): string {
  const [place, code] = instruction ? [`${procedure}:${line}`, `${instruction} ${operands.join(', ')}`] : ['world', ''];
  return `tick ${`${tick}`.padStart(4)}  ${place.padEnd(14)} ${code.padEnd(36)} ${effect}`.trimEnd();
}
