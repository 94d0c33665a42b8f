import { memoize, parsePath, sameBytes, sha256 } from '../binary/index.js';
import { type EncodeOptions, encodeWhatFits } from './encode.js';
import type { EncodeRun } from './encode-run.js';
import { locateField } from './json-reader.js';
import type { Diagnostic } from './manifest.js';
import type { ModelledTree } from './modelled-tree.js';
import { folderOf, resolveRef } from './paths.js';
import { runRules } from './run-rules.js';
import type { TreeFiles } from './tree-files.js';

/** They are about how game files were laid out, which a tree's author does not choose. */
const ABOUT_DECODING = ['irregular-layout', 'doubtful-format'];

/** Encodes a tree as far as it goes, judges the game files, and places each finding in the tree's own files. */
export async function checkTree(tree: TreeFiles, options: EncodeOptions): Promise<Diagnostic[]> {
  const half = (start: number) => ({
    ...options,
    onProgress: (done: number) => options.onProgress?.(start + done / 2),
  });
  const { files, run } = await encodeWhatFits(tree, half(0));
  if (files.size === 0) return run.diagnostics;
  const { decoded, diagnostics } = await runRules(files, { ...half(0.5), as: undefined, formats: tree.inputFormats() });
  const origins = new Origins(decoded, run);
  const placed = diagnostics
    .filter(({ code }) => !ABOUT_DECODING.includes(code))
    .flatMap((each) => origins.place(each) ?? []);
  return [...run.diagnostics, ...placed];
}

/** Which file of the user's tree each decoded asset came from. Their paths differ once members are added or renamed. */
class Origins {
  private readonly containers: Map<string, string | undefined>;
  private readonly byContent = memoize(
    ({ encoded }: EncodeRun) =>
      new Map([...encoded].reverse().flatMap(([path, parts]) => (parts ? [[sha256(parts[0]), path]] : []))),
  );

  constructor(
    private readonly decoded: ModelledTree,
    private readonly run: EncodeRun,
  ) {
    this.containers = new Map(decoded.manifest.assets.map(({ id, container }) => [id, container]));
  }

  /** Undefined for a finding that only follows from an error that encoding has reported. */
  place({ input: _, offset, file, line, column, ...finding }: Diagnostic): Diagnostic | undefined {
    const { tree, withGaps } = this.run;
    let id: string | undefined = finding.asset;
    while (id !== undefined && this.originOf(id) === undefined) id = this.containers.get(id);
    const origin = id === undefined ? undefined : this.originOf(id);
    if (id === undefined || origin === undefined) return finding;
    if (withGaps.has(origin)) return undefined;
    const asset = id === finding.asset ? this.run.assetOf(origin) : finding.asset;
    const ownFile = file?.startsWith(id) ? origin.replace(/\.json$/i, '') + file.slice(id.length) : undefined;
    if (ownFile !== undefined && tree.getInAnyCase(ownFile)) return { ...finding, asset, file: ownFile, line, column };
    const [message, place] =
      this.run.maps
        .get(origin)
        ?.place(finding.message.slice(`${finding.path}: `.length), parsePath(finding.path ?? '')) ?? [];
    if (message && place)
      return {
        ...finding,
        asset,
        message,
        ...place,
        path: undefined,
        file: resolveRef(folderOf(origin), place.file ?? ''),
      };
    const model = /\.json$/i.test(origin) ? tree.getInAnyCase(origin) : undefined;
    if (!model) return { ...finding, asset, file: origin, offset, line, column };
    return {
      ...finding,
      asset,
      file: origin,
      ...locateField(model, id === finding.asset ? parsePath(finding.path ?? '') : []),
    };
  }

  private originOf(id: string): string | undefined {
    const bytes = this.decoded.models.get(id)?.bytes ?? this.decoded.files.get(`${id}.bin`);
    if (!bytes?.length) return undefined;
    const isSource = (path: string) => sameBytes(this.run.encoded.get(path)?.[0] ?? new Uint8Array(), bytes);
    return [`${id}.json`, `${id}.bin`].find(isSource) ?? this.byContent(this.run).get(hashOf(bytes));
  }
}

const hashOf = memoize((bytes: Uint8Array) => sha256(bytes));
