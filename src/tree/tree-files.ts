import {
  boolean,
  integer,
  listOf,
  openObject,
  optional,
  problemsIn,
  showPath,
  string,
  type Value,
} from '../binary/index.js';
import type { Format } from '../formats/kit.js';
import { FORMATS } from '../formats/registry.js';
import { ConversionError, diagnose, explain, showDiagnostic } from './diagnostics.js';
import { parseJson } from './json-reader.js';
import { MANIFEST, type ReadonlyFileSet, TREE_VERSION } from './manifest.js';
import { baseNameOf, caseKey, folderOf, resolveRef, staysInside } from './paths.js';

/** Encoding needs little of a manifest, and leaves the rest alone. */
const manifestShape = openObject({
  version: integer(1),
  inputs: listOf(
    openObject({ name: string(), file: string(), format: optional(string()), part: optional(integer(0)) }),
  ),
  assets: optional(
    listOf(
      openObject({
        id: string(),
        name: optional(string()),
        format: string(),
        files: listOf(openObject({ path: string(), transparent: optional(boolean()) })),
      }),
    ),
  ),
});

export type StoredManifest = Value<typeof manifestShape>;

const isManifest = (path: string) => caseKey(baseNameOf(path)) === MANIFEST && !path.startsWith('__MACOSX/');

/** The paths of the manifests nearest the top: a zipped tree often has a folder around it. */
function topManifests(files: ReadonlyFileSet): string[] {
  const paths = [...files.keys()].filter(isManifest);
  const depth = paths.reduce((least, path) => Math.min(least, path.split('/').length), Number.POSITIVE_INFINITY);
  return paths.filter((path) => path.split('/').length === depth);
}

/** Whether the files are a tree rather than game files. A game folder may hold some other program's manifest. */
export const isTree = (files: ReadonlyFileSet) =>
  topManifests(files).some((path) =>
    /"inputs"|"assets"/.test(
      Buffer.from(files.get(path) ?? [])
        .toString('latin1')
        .replaceAll('\0', ''),
    ),
  );

/** A user's tree: its manifest, checked, and its files in any letter case. */
export class TreeFiles {
  readonly manifest: StoredManifest;
  /** The folder around the tree, with its slash, or nothing. */
  readonly root: string;
  private transparent?: Set<string>;
  private anyCase?: Map<string, Uint8Array>;

  constructor(private readonly files: ReadonlyFileSet) {
    const paths = topManifests(files);
    if (paths.length === 0)
      throw new ConversionError('not-a-tree', `there is no ${MANIFEST}: give the whole folder that decode wrote`);
    if (paths.length > 1)
      throw new ConversionError('not-a-tree', `there are several trees (${paths.slice(0, 3).join(', ')}): give one`);
    this.root = folderOf(paths[0]);
    this.manifest = readManifest(files.get(paths[0]) as Uint8Array);
  }

  /** What each game file was decoded as, by its name. */
  inputFormats(): Map<string, Format> {
    return new Map(
      this.manifest.inputs.flatMap(({ name, format = '', part }) => {
        const known = part ? undefined : FORMATS.get(format);
        return known ? [[name, known] as const] : [];
      }),
    );
  }

  /** Whether a PNG had transparent pixels when it was written. */
  wasTransparent(path: string): boolean {
    this.transparent ??= new Set(
      this.manifest.assets?.flatMap(({ files }) => files.filter((file) => file.transparent).map((file) => file.path)),
    );
    return this.transparent.has(path);
  }

  get(path: string): Uint8Array | undefined {
    return this.files.get(this.root + path);
  }

  /** Windows lets a user save `TITLE.PNG` over `title.png`. */
  getInAnyCase(path: string): Uint8Array | undefined {
    const exact = this.get(path);
    if (exact) return exact;
    this.anyCase ??= new Map([...this.files].map(([name, bytes]) => [caseKey(name), bytes]));
    return this.anyCase.get(caseKey(this.root + path));
  }
}

function readManifest(bytes: Uint8Array): StoredManifest {
  const invalid = (message: string) => new ConversionError('invalid-manifest', `${MANIFEST}: ${message}`);
  let parsed: unknown;
  try {
    parsed = parseJson(bytes);
  } catch (error) {
    const { rule, message, place } = explain(error);
    const diagnostic = diagnose(rule, MANIFEST, message, { ...place, file: MANIFEST });
    throw new ConversionError('invalid-manifest', showDiagnostic(diagnostic), [diagnostic]);
  }
  const manifest = parsed as StoredManifest | null;
  if (manifest && manifest.version > TREE_VERSION) {
    throw invalid(
      `the tree is of version ${manifest.version}, and this Reliquary reads up to ${TREE_VERSION}; upgrade it`,
    );
  }
  const [problem] = problemsIn(manifestShape.schema, manifest);
  if (problem || !manifest) throw invalid(`${showPath(problem.path) || 'its top level'}: ${problem.message}`);

  const names = new Set<string>();
  for (const [at, { name }] of manifest.inputs.entries()) {
    if (names.has(name)) throw invalid(`inputs[${at}].name: ${JSON.stringify(name)} is listed twice`);
    names.add(name);
  }
  const paths = [
    ...manifest.inputs.map(({ file }) => file),
    ...(manifest.assets ?? []).flatMap(({ files }) => files.map(({ path }) => path)),
  ];
  const unsafe =
    [...names].find((name) => !staysInside(name)) ?? paths.find((path) => resolveRef('', path) === undefined);
  if (unsafe !== undefined)
    throw new ConversionError('unsafe-path', `${MANIFEST}: the path ${JSON.stringify(unsafe)} leaves the tree`);
  return manifest;
}
