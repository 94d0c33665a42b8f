import { FormatError, type JsonSchema, showPath } from '../binary/index.js';
import type { Reporter } from '../formats/kit.js';
import { type DryRun, dryRun } from '../formats/marathon/scripts/dry-run/scheduler.js';
import { problemsInWorld, type World, world } from '../formats/marathon/scripts/dry-run/world.js';
import { type FoundScript, findScripts } from '../formats/marathon/scripts/find-scripts.js';
import { byPosition, reportFindings } from '../formats/marathon/scripts/findings.js';
import { lint } from '../formats/marathon/scripts/lint.js';
import { parsePfhortran } from '../formats/marathon/scripts/parser.js';
import { pfhortran } from '../formats/marathon/scripts/pfhortran.js';
import { openingLines } from '../formats/marathon/scripts/saved-text.js';
import { ConversionError, diagnose, showDiagnostic } from './diagnostics.js';
import { identify } from './identify.js';
import { parseJson } from './json-reader.js';
import type { CommonOptions } from './limits.js';
import type { Diagnostic, ReadonlyFileSet } from './manifest.js';
import { decodeModels } from './modelled-tree.js';

export type { TraceEntry } from '../formats/marathon/scripts/dry-run/journal.js';
export type { World };

/** The JSON Schema of a dry run's world. */
export const WORLD_SCHEMA: JsonSchema = world.schema;

export interface RunOptions extends CommonOptions {
  /** It is checked against `WORLD_SCHEMA`. If left out, the player stands at the start of a game in an empty level. */
  world?: unknown;
  /** Which script of a map to run: the one of this level, counted from 0. */
  level?: number;
  /** Or the one in the TEXT resource of this id. */
  resource?: number;
}

export interface RunResult extends Omit<DryRun, 'findings'> {
  /** The asset that was run. */
  script: string;
  /** What the lint finds, and what went wrong in the run. Lines of compiled text are its own lines. */
  diagnostics: Diagnostic[];
}

/**
 * Dry-runs a Pfhortran script: a source file, compiled text, or a script that a map holds. A script with mistakes is run
 * as the game ran it, and the result names them. Fails with a `ConversionError` if there is nothing to run.
 */
export async function runScript(inputs: ReadonlyFileSet, options: RunOptions = {}): Promise<RunResult> {
  const start = checkWorld(options.world ?? {});
  const { asset, source } = choose(await scriptsIn(inputs, options), options);
  const program = refusing('limit-exceeded', asset, () => parsePfhortran(source));
  if (program.instructions.length === 0) throw new ConversionError('no-script', `${asset} has no instructions`);
  const { findings, ...run } = dryRun(program, start);
  const diagnostics: Diagnostic[] = [];
  const reporter: Reporter = {
    report: (rule, message, place) => diagnostics.push(diagnose(rule, asset, message, place)),
  };
  reportFindings(reporter, asset, [...lint(program, source), ...findings].sort(byPosition));
  return { script: asset, ...run, diagnostics };
}

/** Reads a world from a JSON file as people save it. `name` is for messages. */
export const readWorld = (bytes: Uint8Array, name = 'world'): World =>
  checkWorld(
    refusing('invalid-world', name, () => parseJson(bytes)),
    name,
  );

function refusing<T>(code: string, name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const place = [name, error.place.line, error.place.column].filter((part) => part !== undefined).join(':');
    throw new ConversionError(code, `${place}: ${error.message}`);
  }
}

const PROBLEMS_SHOWN = 10;

function checkWorld(value: unknown, name = 'world'): World {
  const problems = problemsInWorld(value).map(({ path, message }) =>
    [showPath(path), message].filter(Boolean).join(': '),
  );
  if (problems.length === 0) return value as World;
  throw new ConversionError('invalid-world', `${name}: ${problems.slice(0, PROBLEMS_SHOWN).join('; and ')}`);
}

async function scriptsIn(inputs: ReadonlyFileSet, { limits, onProgress }: RunOptions): Promise<FoundScript[]> {
  // A script that is very short, or mostly mistakes, is not recognised; but the caller says that it is one.
  const [first] = inputs.values();
  const isBareText = inputs.size === 1 && openingLines(first).length > 0 && identify(inputs)[0].format === null;
  const as = isBareText ? pfhortran.id : undefined;
  const { models, manifest } = await decodeModels(inputs, { as, limits, onProgress, previews: false });
  const scripts = findScripts([...models.values()]);
  if (scripts.length > 0) return scripts;
  const errors = manifest.diagnostics.filter(({ severity }) => severity === 'error');
  const subject = inputs.size === 1 ? manifest.inputs[0].name : `the ${inputs.size} files`;
  const cause = errors.length > 0 ? `; ${showDiagnostic(errors[0])}` : '';
  throw new ConversionError('no-script', `there is no Pfhortran script in ${subject}${cause}`, errors);
}

function choose(scripts: readonly FoundScript[], { level, resource }: RunOptions): FoundScript {
  const chosen = scripts.filter(
    (script) =>
      (level === undefined || script.levels.includes(level)) &&
      (resource === undefined || script.resource === resource),
  );
  if (chosen.length === 1) return chosen[0];
  const list = (chosen.length > 0 ? chosen : scripts)
    .slice(0, PROBLEMS_SHOWN)
    .map(({ asset, levels }) => (levels.length > 0 ? `${asset} (level ${levels.slice(0, PROBLEMS_SHOWN)})` : asset))
    .join(', ');
  if (chosen.length > 1) {
    const advice = 'choose one by its level or resource, or give one file alone';
    throw new ConversionError('ambiguous-script', `there are ${chosen.length} scripts: ${list}; ${advice}`);
  }
  const wanted = [level !== undefined && `for level ${level}`, resource !== undefined && `in TEXT ${resource}`];
  throw new ConversionError('no-script', `there is no script ${wanted.filter(Boolean).join(' ')}, only ${list}`);
}
