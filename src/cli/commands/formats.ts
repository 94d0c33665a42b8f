import type { Command } from 'commander';
import { listFormats } from '../../tree/catalogue.js';
import { reportFlag } from '../report-flag.js';
import { printJson, printLine } from '../terminal.js';

export function addFormats(program: Command): void {
  program
    .command('formats')
    .description('list the formats that are read and written')
    .addOption(reportFlag('json'))
    .action((flags: { format: string }) => {
      const formats = listFormats();
      const width = Math.max(...formats.map(({ id }) => id.length));
      if (flags.format === 'json') printJson({ formats });
      else for (const { id, kind, title } of formats) printLine(`${id.padEnd(width)}  ${kind.padEnd(9)}  ${title}`);
    });
}
