import { applyConfig, type CheckConfig, CONFIG_FILE, readConfig } from './check-config.js';
import { checkFiles } from './check-files.js';
import { checkTree } from './check-tree.js';
import type { DecodeOptions } from './decode.js';
import type { EncodeOptions } from './encode.js';
import type { Diagnostic, ReadonlyFileSet } from './manifest.js';
import { commonFolder } from './paths.js';
import { isTree, TreeFiles } from './tree-files.js';

export interface CheckOptions extends Pick<DecodeOptions, 'as'>, EncodeOptions {
  /** Warnings fail the check too. */
  strict?: boolean;
  /** An object, or the bytes of a config file. It replaces a `reliquary.config.json` among the inputs. */
  config?: CheckConfig | Uint8Array;
}

export interface CheckReport {
  /** There is no error, and if the check is strict no warning. */
  passed: boolean;
  strict: boolean;
  diagnostics: Diagnostic[];
}

/** Every finding in game files, or in a tree. */
export async function check(inputs: ReadonlyFileSet, options: CheckOptions = {}): Promise<CheckReport> {
  const tree = isTree(inputs) ? new TreeFiles(inputs) : undefined;
  const root = tree?.root ?? commonFolder(inputs.keys());
  const config = readConfig(options.config ?? inputs.get(root + CONFIG_FILE) ?? {});
  const found = tree ? await checkTree(tree, options) : await checkFiles(inputs, options);
  const diagnostics = applyConfig(found, config);
  const strict = Boolean(options.strict || config.strict);
  return { passed: !diagnostics.some((diagnostic) => fails(diagnostic, strict)), strict, diagnostics };
}

export const fails = ({ severity }: Diagnostic, strict: boolean) =>
  severity === 'error' || (strict && severity === 'warning');
