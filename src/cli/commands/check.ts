import { existsSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import type { Command } from 'commander';
import { type CheckOptions, type CheckReport, check } from '../../tree/check.js';
import { CONFIG_FILE, readConfig } from '../../tree/check-config.js';
import { ConversionError } from '../../tree/diagnostics.js';
import { formatReport, REPORT_FORMATS, type ReportFormat } from '../../tree/reports/index.js';
import { isTree, TreeFiles } from '../../tree/tree-files.js';
import { readFile, readInputs } from '../read-files.js';
import { reportFlag } from '../report-flag.js';
import { EXIT, withProgress } from '../terminal.js';

interface Flags extends Pick<CheckOptions, 'as' | 'strict' | 'quantize'> {
  format: ReportFormat;
  config?: string;
}

/** The call is wrong, and not the files. */
const WRONG_CALLS = ['no-input', 'no-such-format', 'invalid-config'];

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('report everything that is broken in game files or a tree')
    .argument('<input...>', 'files, folders or zips; or one tree')
    .addOption(reportFlag(...REPORT_FORMATS.slice(1)))
    .option('--strict', 'fail on warnings too')
    .option('--config <file>', `rules to turn off or regrade (default: ${CONFIG_FILE} in the input, else here)`)
    .option('--as <format>', 'use this format rather than detect one')
    .option('--quantize', 'judge a tree as "encode --quantize" would build it')
    .action(async (paths: string[], flags: Flags) => {
      const { report, root = '' } = await checkPaths(paths, flags).catch((error) => ({
        report: reportOf(error, paths[0]),
        root: '',
      }));
      process.stdout.write(formatReport(report, flags.format, (name) => pathOnDisk(paths, root + name)));
      if (!report.passed) process.exitCode = EXIT.badInput;
    });
}

async function checkPaths(paths: string[], flags: Flags): Promise<{ report: CheckReport; root: string }> {
  const inputs = await readInputs(paths);
  const root = isTree(inputs) ? new TreeFiles(inputs).root : '';
  const configFile =
    flags.config ?? (!inputs.has(root + CONFIG_FILE) && existsSync(CONFIG_FILE) ? CONFIG_FILE : undefined);
  const config = configFile === undefined ? undefined : readConfig(readFile(configFile), configFile);
  return {
    report: await withProgress('checking', (onProgress) => check(inputs, { ...flags, config, onProgress })),
    root,
  };
}

/** CI reads the report, so input that cannot be checked at all is a finding too. */
function reportOf(error: unknown, asset: string): CheckReport {
  if (!(error instanceof ConversionError) || WRONG_CALLS.includes(error.code)) throw error;
  const located = error.diagnostics.filter(({ severity }) => severity === 'error');
  const whole = { severity: 'error' as const, code: error.code, asset, message: error.message };
  return { passed: false, strict: false, diagnostics: located.length > 0 ? located : [whole] };
}

/** From the current folder, as CI's annotations need it. */
function pathOnDisk(paths: readonly string[], name: string): string {
  const found = paths.map((path) => join(path, name)).find(existsSync) ?? paths.find((path) => basename(path) === name);
  return found === undefined ? name : relative('.', found).replaceAll(sep, '/');
}
