import { didYouMean, FormatError, inFile, type Place, showPath } from '../binary/index.js';
import type { NamedBytes, Rule } from '../formats/kit.js';
import { type OpenMap, resourceFilesOf } from '../formats/marathon/edit/find-map.js';
import { chooseLevels, type EditContext, type LevelChoice } from '../formats/marathon/edit/operation.js';
import { type Given, OPERATIONS, problemsInOperations } from '../formats/marathon/edit/operations.js';
import { doubtfulEdit, invalidOperation, refusal } from '../formats/marathon/edit/rules.js';
import { ConversionError, diagnose, explain, placeOf } from './diagnostics.js';
import type { EditOptions, EditResult, OperationReport } from './edit.js';
import { locateField, parseJson } from './json-reader.js';
import { limitExceeded, limitsOf } from './limits.js';
import type { Diagnostic, ReadonlyFileSet } from './manifest.js';
import { baseNameOf, caseKey, PathClaims } from './paths.js';

const LISTED_CHANGES = { each: 1000, all: 100_000 };
const LISTED_WARNINGS = 1000;

/** One edit: it gives the operations their files, and gathers what they report. */
export class EditRun {
  private readonly result: EditResult;
  private readonly claims = new PathClaims();
  private readonly opsFile?: NamedBytes;
  private bytesLeft: number;
  private changesLeft = LISTED_CHANGES.all;

  constructor(
    name: string,
    private readonly open: OpenMap,
    private readonly inputs: ReadonlyFileSet,
    private readonly options: EditOptions,
  ) {
    this.result = { map: this.claims.claim(name), files: new Map(), operations: [], diagnostics: [] };
    const { ops } = options;
    this.opsFile = (ops as NamedBytes | undefined)?.bytes instanceof Uint8Array ? (ops as NamedBytes) : undefined;
    this.bytesLeft = limitsOf(options).maxOutputBytes;
    for (const index of open.map.damagedEntries())
      this.result.diagnostics.push(diagnose(doubtfulEdit, name, `entry ${index} is damaged, and is left as it is`));
  }

  /** A place within an operation is found in the operations' file, if there is one. */
  private diagnostic(rule: Rule, message: string, place: Place, at?: number): Diagnostic {
    const { map } = this.result;
    if (place.file !== undefined) return diagnose(rule, map, message, { ...place, path: undefined });
    const path = [...(at === undefined ? [] : [at]), ...(place.path ?? [])];
    const located = this.opsFile &&
      typeof path[0] === 'number' && { file: this.opsFile.name, ...locateField(this.opsFile.bytes, path) };
    return diagnose(rule, map, message, { path, offset: place.offset, ...located });
  }

  private orRefuse<T>(work: () => T, at?: number): T {
    try {
      return work();
    } catch (error) {
      const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
      if (!errors.every((each) => each instanceof FormatError)) throw error;
      const diagnostics = errors
        .map(explain)
        .map(({ rule, message, place }) => this.diagnostic(rule, message, place, at));
      const more = diagnostics.length > 1 ? ` (and ${diagnostics.length - 1} more)` : '';
      throw new ConversionError(
        'invalid-edit',
        `${placeOf(diagnostics[0])}: ${diagnostics[0].message}${more}`,
        diagnostics,
      );
    }
  }

  readOperations(): Given[] {
    const { opsFile } = this;
    return this.orRefuse(() => {
      const list = opsFile ? inFile(opsFile.name, () => parseJson(opsFile.bytes)) : (this.options.ops ?? []);
      const problems = problemsInOperations(list).map(
        ({ path, message }) =>
          new FormatError(invalidOperation.code, message, path.length > 0 ? { path } : { file: opsFile?.name }),
      );
      if (problems.length > 0) throw new AggregateError(problems);
      return list as Given[];
    });
  }

  /** By its whole name, or else by the end of its path, in any letter case. */
  private input(wanted: string): NamedBytes {
    const key = caseKey(wanted.replaceAll('\\', '/'));
    const names = [...this.inputs.keys()];
    const searches = [
      (name: string) => name === wanted,
      (name: string) => `/${caseKey(name)}`.endsWith(`/${key}`),
      (name: string) => caseKey(baseNameOf(name)) === baseNameOf(key),
    ];
    const found = searches.map((search) => names.filter(search)).find(({ length }) => length > 0) ?? [];
    if (found.length === 1) return { name: found[0], bytes: this.inputs.get(found[0]) as Uint8Array };
    if (found.length > 1) throw refusal(`${JSON.stringify(wanted)} could be ${found[0]} or ${found[1]}`, 'file');
    const hint = didYouMean(wanted, names) || '; give it as an input, with the map';
    throw refusal(`${JSON.stringify(wanted)} is not among the files${hint}`, 'file');
  }

  private reserve(bytes: number): void {
    this.bytesLeft -= bytes;
    const { maxOutputBytes, maxOutputFiles } = limitsOf(this.options);
    if (this.bytesLeft < 0) throw limitExceeded(`the edit would make more than ${maxOutputBytes} bytes`);
    if (this.result.files.size >= maxOutputFiles)
      throw limitExceeded(`the edit would make more than ${maxOutputFiles} files`);
  }

  /** `at` is its place in the list. */
  apply(given: Given, at?: number, input = (name: string) => this.input(name)): void {
    const { map } = this.open;
    const { files, operations, diagnostics } = this.result;
    const report: OperationReport = { op: given.op, levels: [], changeCount: 0, changes: [], files: [] };
    map.onChange = (level, { path, ...values }) => {
      if (++report.changeCount <= LISTED_CHANGES.each && this.changesLeft-- > 0)
        report.changes.push({ level, path: showPath(path), ...structuredClone(values) });
    };
    const context: EditContext = {
      map,
      mapName: baseNameOf(this.result.map),
      input,
      reserve: (bytes) => this.reserve(bytes),
      output: (name, bytes) => {
        this.reserve(bytes.length);
        const ending = name.slice(name.lastIndexOf('.'));
        const path = this.claims.claim(name.slice(0, -ending.length), ending);
        files.set(path, bytes);
        report.files.push(path);
      },
      warn: (rule, message, place = {}) => {
        if (diagnostics.length < LISTED_WARNINGS) diagnostics.push(this.diagnostic(rule, message, place, at));
      },
    };
    this.orRefuse(() => {
      const levels = chooseLevels(given.levels, map);
      report.levels = levels.map(({ number }) => number);
      OPERATIONS[given.op].apply(given, levels, context);
    }, at);
    operations.push(report);
  }

  convertTextures(script: NamedBytes, levels: LevelChoice): void {
    const given = { op: 'convertTextures', levels, file: script.name };
    this.apply(given, undefined, () => script);
  }

  finish(): EditResult {
    const { map, files } = this.result;
    const saved = this.orRefuse(() => this.open.save());
    return { ...this.result, files: new Map([[map, saved], ...resourceFilesOf(map, this.inputs), ...files]) };
  }
}
