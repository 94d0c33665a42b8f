import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe } from 'vitest';

export const CORPUS = resolve(process.env.RELIQUARY_CORPUS ?? '../shared/corpus');

/** The path of a program, if it is installed. */
export const programPath = (name) =>
  spawnSync('sh', ['-c', 'command -v "$0"', name]).stdout?.toString().trim() || undefined;

const isThere = (need) => (need === 'corpus' ? existsSync(CORPUS) : programPath(need) !== undefined);

/**
 * A `describe` for tests that need "corpus" or programs, such as "redis-server". Without them the tests are skipped
 * aloud; in CI, which sets REQUIRE_ALL_TESTS, that is a failure. Read the corpus inside the tests, not beside them.
 */
export function describeWith(needs, title, body) {
  const absent = [needs].flat().filter((need) => !isThere(need));
  if (absent.length === 0) return describe(title, body);
  if (process.env.REQUIRE_ALL_TESTS) throw new Error(`"${title}" needs ${absent.join(' and ')}`);
  process.stderr.write(`skipped "${title}": it needs ${absent.join(' and ')}\n`);
  return describe.skip(title, body);
}

export const corpusFile = (path) => readFileSync(join(CORPUS, path));

/** `{ name: bytes }` of every file below a folder. */
export function readFolder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

export const corpusFolder = (path) => readFolder(join(CORPUS, path));
