import type { Command } from 'commander';
import { encode } from '../../tree/encode.js';
import { readInputs } from '../read-files.js';
import { countOf, printDiagnostics, printLine, withProgress } from '../terminal.js';
import { type OutputFlags, withOutputFlags, writeFiles } from '../write-files.js';

interface Flags extends OutputFlags {
  quantize?: boolean;
}

export function addEncode(program: Command): void {
  withOutputFlags(program.command('encode'))
    .description('turn a tree back into game files')
    .argument('<tree>', 'the folder that decode wrote, or a zip of it')
    .option('--quantize', "replace colours outside a picture's palette with the nearest")
    .action(async (path: string, flags: Flags) => {
      const tree = await readInputs([path]);
      const { files, diagnostics } = await withProgress('encoding', (onProgress) =>
        encode(tree, { ...flags, onProgress }),
      );
      writeFiles(files, flags);
      printDiagnostics(diagnostics);
      printLine(`${countOf(files.size, 'file')} written to ${flags.out}`);
    });
}
