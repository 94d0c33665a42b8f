import { Command, CommanderError } from 'commander';
import { ConversionError } from '../tree/diagnostics.js';
import { VERSION } from '../version.js';
import { addCheck } from './commands/check.js';
import { addDecode } from './commands/decode.js';
import { addDiff } from './commands/diff.js';
import { addEdit } from './commands/edit.js';
import { addEncode } from './commands/encode.js';
import { addFormats } from './commands/formats.js';
import { addIdentify } from './commands/identify.js';
import { addRun } from './commands/run.js';
import { addServiceCommands } from './commands/service.js';
import { EXIT, printDiagnostics, printError } from './terminal.js';

const program = new Command('reliquary')
  .description('Turns the data files of classic games into JSON, PNG, WAV and GIF, and back.')
  .version(VERSION)
  .showHelpAfterError('(add --help for the usage)')
  .exitOverride();

addDecode(program);
addEncode(program);
addCheck(program);
addDiff(program);
addEdit(program);
addRun(program);
addIdentify(program);
addFormats(program);
addServiceCommands(program);

// A closed pipe, as after `| head`, is no fault.
process.stdout.on('error', () => process.exit());

program.parseAsync().catch((error) => {
  process.exitCode = exitStatusOf(error);
});

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.wrongCall;
  if (error instanceof ConversionError && error.code === 'invalid-tree') {
    printDiagnostics(error.diagnostics);
    printError('nothing was written');
  } else printError(error instanceof Error ? error.message : String(error));
  return error instanceof ConversionError && error.code === 'no-such-format' ? EXIT.wrongCall : EXIT.badInput;
}
