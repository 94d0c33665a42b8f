import { type Command, Option } from 'commander';
import { type DecodeOptions, decode, LEVEL_FORMS } from '../../tree/decode.js';
import { hasErrors } from '../../tree/diagnostics.js';
import { wholeNumber } from '../number-flag.js';
import { readInputs } from '../read-files.js';
import { countOf, EXIT, printDiagnostics, printLine, withProgress } from '../terminal.js';
import { type OutputFlags, withOutputFlags, writeFiles } from '../write-files.js';

type Flags = OutputFlags & DecodeOptions;

export function addDecode(program: Command): void {
  withOutputFlags(program.command('decode'))
    .description('turn game files into a tree of JSON, PNG, WAV and text')
    .argument('<input...>', 'files, folders or zips')
    .option('--as <format>', 'use this format rather than detect one')
    .option('--no-previews', 'leave out level pictures, GIFs and other files that encode does not read')
    .addOption(
      new Option('--levels <form>', 'how tile levels are written; tiled is for the Tiled editor')
        .choices(LEVEL_FORMS)
        .default('json'),
    )
    .option('--render-music', 'add a WAV of each FM song and effect; slow, and the files are large')
    .option('--view <number>', 'the side from which GIFs show Marathon sequences, from 0', wholeNumber)
    .option('--colour-table <number>', 'the colour table of those GIFs, from 0', wholeNumber)
    .action(async (paths: string[], flags: Flags) => {
      const inputs = await readInputs(paths);
      const { files, manifest } = await withProgress('decoding', (onProgress) =>
        decode(inputs, { ...flags, onProgress }),
      );
      writeFiles(files, flags);
      printDiagnostics(manifest.diagnostics);
      printLine(
        `${countOf(manifest.assets.length, 'asset')} from ${countOf(inputs.size, 'file')} written to ${flags.out}`,
      );
      if (hasErrors(manifest.diagnostics)) process.exitCode = EXIT.badInput;
    });
}
