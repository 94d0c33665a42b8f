import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { sameBytes } from '../binary/index.js';
import { ConversionError } from '../tree/diagnostics.js';
import type { ReadonlyFileSet } from '../tree/manifest.js';
import { countOf } from './terminal.js';

export interface OutputFlags {
  out: string;
  force?: boolean;
}

export const withOutputFlags = (command: Command) =>
  command
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .option('-f, --force', 'replace files that are there and differ');

/** Writes nothing unless all can be written without replacing a file of the user's, or `force` is set. */
export function writeFiles(files: ReadonlyFileSet, { out, force }: OutputFlags): void {
  const isNew = !lstatSync(out, { throwIfNoEntry: false });
  const states = new Map([...files].map(([name, bytes]) => [name, isNew ? 'absent' : stateOf(join(out, name), bytes)]));
  const inTheWay = [...states].filter(([, state]) => state === 'different').map(([name]) => join(out, name));
  if (inTheWay.length > 0 && !force) {
    const others = inTheWay.length > 1 ? ` and ${countOf(inTheWay.length - 1, 'other file')}` : '';
    throw new ConversionError(
      'would-overwrite',
      `this would overwrite ${inTheWay[0]}${others}; choose another --out, or add --force`,
    );
  }
  for (const folder of new Set([out, ...[...files.keys()].map((name) => dirname(join(out, name)))]))
    mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of files) {
    if (states.get(name) === 'absent') writeFileSync(join(out, name), bytes, { flag: 'wx' });
    if (states.get(name) === 'different') replace(join(out, name), bytes);
  }
}

function stateOf(path: string, bytes: Uint8Array): 'absent' | 'same' | 'different' {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return 'absent';
  return stats.isFile() && stats.size === bytes.length && sameBytes(readFileSync(path), bytes) ? 'same' : 'different';
}

/** A full disk must not leave half of a game file in place of the whole. */
function replace(path: string, bytes: Uint8Array): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
