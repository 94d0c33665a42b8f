import {
  boolean,
  dictionaryOf,
  didYouMean,
  FormatError,
  object,
  oneOf,
  optional,
  problemsIn,
  string,
} from '../binary/index.js';
import { RULES, type Severity } from '../formats/kit.js';
import { ConversionError, diagnose, explain, showDiagnostic } from './diagnostics.js';
import { locateField, parseJson } from './json-reader.js';
import type { Diagnostic } from './manifest.js';

/** Looked for at the top of a tree or a folder of game files. */
export const CONFIG_FILE = 'reliquary.config.json';

export interface CheckConfig {
  /** Warnings fail the check too. */
  strict?: boolean;
  /** By code. */
  rules?: Record<string, Severity | 'off'>;
}

const configShape = object({
  $schema: optional(string()),
  strict: optional(boolean()),
  rules: optional(dictionaryOf(oneOf('off', 'note', 'warning', 'error'))),
});

/** From a file's bytes, or from an object that a program built. A misspelt code is an error: it would do nothing. */
export function readConfig(given: Uint8Array | CheckConfig, file = CONFIG_FILE): CheckConfig {
  try {
    const config = (given instanceof Uint8Array ? parseJson(given) : given) as CheckConfig;
    const [problem] = problemsIn(configShape.schema, config);
    const { message, path } = problem ?? unknownRuleIn(config) ?? {};
    if (message === undefined || path === undefined) return config;
    throw new FormatError('invalid-model', message, {
      path,
      ...(given instanceof Uint8Array && locateField(given, path)),
    });
  } catch (error) {
    const { rule, message, place } = explain(error);
    const diagnostic = diagnose(rule, file, message, { ...place, file });
    throw new ConversionError('invalid-config', showDiagnostic(diagnostic), [diagnostic]);
  }
}

function unknownRuleIn({ rules = {} }: CheckConfig) {
  const code = Object.keys(rules).find((code) => !RULES.has(code));
  return code === undefined
    ? undefined
    : { message: `there is no such rule${didYouMean(code, RULES.keys())}`, path: ['rules', code] };
}

export const applyConfig = (diagnostics: readonly Diagnostic[], { rules = {} }: CheckConfig): Diagnostic[] =>
  diagnostics.flatMap((diagnostic) => {
    const severity = rules[diagnostic.code] ?? diagnostic.severity;
    return severity === 'off' ? [] : [{ ...diagnostic, severity }];
  });
