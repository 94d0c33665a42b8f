import { basename } from 'node:path';
import { type Command, CommanderError } from 'commander';
import { ConversionError } from '../../tree/diagnostics.js';
import { edit, type LevelChange, OPERATIONS_SCHEMA, type OperationReport } from '../../tree/edit.js';
import { readFile, readInputs } from '../read-files.js';
import { reportFlag } from '../report-flag.js';
import { countOf, EXIT, printDiagnostics, printError, printJson, printLine } from '../terminal.js';
import { type OutputFlags, withOutputFlags, writeFiles } from '../write-files.js';

interface Flags extends OutputFlags {
  ops?: string;
  textures?: string;
  level?: (number | string)[];
  format: string;
}

const CHANGES_SHOWN = 10;

export function addEdit(program: Command): void {
  withOutputFlags(program.command('edit'))
    .description('apply a list of operations or a texture script to a Marathon map')
    .argument('<map>', 'a map, bare or wrapped, or a folder or zip with one')
    .argument('[files...]', 'the shapes patches, texts and scripts that the operations name')
    .option('--ops <file>', 'a JSON list of operations')
    .option('--textures <script>', 'a texture script; its .undo is written beside the map')
    .option('--level <level>', 'a number or name, for the script and operations with none; may be repeated', addLevel)
    .option('--schema', 'print the JSON Schema of the operations, and stop')
    .addOption(reportFlag('json'))
    .on('option:schema', () => {
      printJson(OPERATIONS_SCHEMA);
      throw new CommanderError(EXIT.fine, 'reliquary.schema', 'the schema was printed');
    })
    .action(async (map: string, others: string[], flags: Flags, command: Command) => {
      if (flags.ops === undefined && flags.textures === undefined) command.error('error: give --ops or --textures');
      try {
        await editMap([map, ...others], flags);
      } catch (error) {
        if (!(error instanceof ConversionError) || error.diagnostics.length === 0) throw error;
        printDiagnostics(error.diagnostics);
        printError('nothing was written');
        process.exitCode = EXIT.badInput;
      }
    });
}

const addLevel = (text: string, earlier: (number | string)[] = []) => [
  ...earlier,
  /^\d+$/.test(text) ? Number(text) : text,
];

const named = (path: string | undefined) =>
  path === undefined ? undefined : { name: basename(path), bytes: readFile(path) };

async function editMap(paths: string[], flags: Flags): Promise<void> {
  const levels = flags.level?.includes('all') ? 'all' : flags.level;
  const options = { ops: named(flags.ops), textures: named(flags.textures), levels };
  const { files, ...report } = await edit(await readInputs(paths), options);
  writeFiles(files, flags);
  if (flags.format === 'json') {
    printJson({ ...report, files: [...files.keys()] });
    return;
  }
  for (const line of report.operations.flatMap(describe)) printLine(line);
  printDiagnostics(report.diagnostics);
  printLine(`${countOf(files.size, 'file')} written to ${flags.out}`);
}

function describe({ op, levels, changeCount, changes, files }: OperationReport): string[] {
  const shown = changes.slice(0, CHANGES_SHOWN);
  return [
    `${op}: ${countOf(changeCount, 'change')} in ${countOf(levels.length, 'level')}`,
    ...shown.map(describeChange),
    ...(changeCount > shown.length ? [`  (and ${changeCount - shown.length} more)`] : []),
    ...files.map((file) => `  wrote ${file}`),
  ];
}

function describeChange({ level, path, old, new: now }: LevelChange): string {
  const [before, after] = [old, now].map((value) => JSON.stringify(value) ?? 'none');
  return `  level ${level} ${path}: ${before} -> ${after}`;
}
