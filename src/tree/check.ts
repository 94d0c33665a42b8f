import type { DecodeOptions } from './decode.js';
import type { Diagnostic, ReadonlyFileSet } from './manifest.js';
import { runRules } from './run-rules.js';

export type CheckOptions = Omit<DecodeOptions, 'previews'>;

export interface CheckReport {
  diagnostics: Diagnostic[];
}

/** Every finding in game files. */
export async function check(inputs: ReadonlyFileSet, options: CheckOptions = {}): Promise<CheckReport> {
  const { findings } = await runRules(inputs, options);
  return { diagnostics: findings.map(({ diagnostic }) => diagnostic) };
}
