import { showDiagnostic } from '../tree/diagnostics.js';
import type { Diagnostic } from '../tree/manifest.js';

export const EXIT = { fine: 0, badInput: 1, wrongCall: 2 };

/** Names from files can hold escape sequences and line ends, which a terminal or a CI log would obey. */
export const printable = (text: string) =>
  text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const printLine = (text: string) => process.stdout.write(`${printable(text)}\n`);

export const printJson = (value: unknown) => process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

export const printError = (text: string) => process.stderr.write(`reliquary: ${printable(text)}\n`);

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  process.stderr.write(diagnostics.map((diagnostic) => `${printable(showDiagnostic(diagnostic))}\n`).join(''));
}

export const countOf = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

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
