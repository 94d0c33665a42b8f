import { showDiagnostic } from '../tree/diagnostics.js';
import type { Diagnostic } from '../tree/manifest.js';
import { printable } from '../tree/wording.js';

export { countOf, printable } from '../tree/wording.js';

export const EXIT = { fine: 0, badInput: 1, wrongCall: 2 };

export const printLine = (text: string) => process.stdout.write(`${printable(text)}\n`);

export const printJson = (value: unknown) => process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

export const printError = (text: string) => process.stderr.write(`reliquary: ${printable(text)}\n`);

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  process.stderr.write(diagnostics.map((diagnostic) => `${printable(showDiagnostic(diagnostic))}\n`).join(''));
}

const BAR_WIDTH = 30;

/** Shows a bar on a terminal while `work` runs, and nothing anywhere else. */
export async function withProgress<T>(
  label: string,
  work: (onProgress?: (fraction: number) => void) => Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work();
  let shown = -1;
  try {
    return await work((fraction) => {
      const percent = Math.floor(fraction * 100);
      if (percent === shown) return;
      shown = percent;
      process.stderr.write(
        `\r${label} [${'#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')}] ${percent}%`,
      );
    });
  } finally {
    process.stderr.write('\r\x1b[K');
  }
}
