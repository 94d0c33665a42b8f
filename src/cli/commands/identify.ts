import type { Command } from 'commander';
import { type Identification, identify } from '../../tree/identify.js';
import { readInputs } from '../read-files.js';
import { reportFlag } from '../report-flag.js';
import { EXIT, printJson, printLine } from '../terminal.js';

export function addIdentify(program: Command): void {
  program
    .command('identify')
    .description('say what files are, and why')
    .argument('<input...>', 'files, folders or zips')
    .addOption(reportFlag('json'))
    .action(async (paths: string[], flags: { format: string }) => {
      const files = identify(await readInputs(paths));
      if (flags.format === 'json') printJson({ files });
      else for (const line of files.flatMap(describe)) printLine(line);
      if (files.every(({ format }) => format === null)) process.exitCode = EXIT.badInput;
    });
}

function describe({ name, format, candidates }: Identification): string[] {
  if (format) return [`${name}: ${format} (${candidates[0].title}), because ${candidates[0].why}`];
  const reasons = candidates.map(
    ({ format, confidence, why }) => `  ${confidence === 'no' ? 'not' : 'perhaps'} ${format}, because ${why}`,
  );
  return [`${name}: unknown; "decode --as FORMAT" forces a format`, ...reasons];
}
