import { join, sep } from 'node:path';
import type { Command } from 'commander';
import { type DiffOptions, diff } from '../../tree/diff.js';
import { DIFF_FORMATS, type DiffFormat, formatChanges } from '../../tree/reports/changes.js';
import { readInputs } from '../read-files.js';
import { reportFlag } from '../report-flag.js';
import { EXIT, withProgress } from '../terminal.js';
import { type OutputFlags, writeFiles } from '../write-files.js';

interface Flags extends Pick<DiffOptions, 'as' | 'quantize'>, Partial<OutputFlags> {
  format: DiffFormat;
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('say which assets changed from A to B, and how')
    .argument('<a>', 'a game file, a folder, a zip or a tree')
    .argument('<b>', 'likewise')
    .addOption(reportFlag(...DIFF_FORMATS.slice(1)))
    .option('-o, --out <dir>', 'write before, after and difference pictures there')
    .option('-f, --force', 'replace pictures that are there and differ')
    .option('--as <format>', 'use this format rather than detect one')
    .option('--quantize', 'compare trees as "encode --quantize" would build them')
    .action(async (a: string, b: string, { out, force, format, ...options }: Flags) => {
      const [before, after] = [await readInputs([a]), await readInputs([b])];
      const pictures = out !== undefined;
      const { changes, files } = await withProgress('comparing', (onProgress) =>
        diff(before, after, { ...options, pictures, onProgress }),
      );
      if (pictures) writeFiles(files, { out, force });
      process.stdout.write(formatChanges(changes, format, (name) => join(out ?? '', name).replaceAll(sep, '/')));
      if (changes.length > 0) process.exitCode = EXIT.badInput;
    });
}
