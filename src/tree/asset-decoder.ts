import { damaged, decodeUserText, sameBytes } from '../binary/index.js';
import { raw } from '../formats/common/raw.js';
import {
  type AssetType,
  type AssetWriter,
  type DecodeContext,
  type DecodedAsset,
  defineRule,
  type Format,
  type Key,
  type MemberOptions,
  type MemberRef,
  type NamedBytes,
  type PreviewChoices,
  type Siblings,
} from '../formats/kit.js';
import { TreeAssetWriter } from './asset-writer.js';
import { groupCompanions } from './companions.js';
import { describeFailure, describeTie } from './decode-failures.js';
import { type Choice, choose, memberFormats } from './detect.js';
import type { Inheritance } from './inheritance.js';
import { KEPT_ORIGINAL, keptPath, packOriginal } from './kept-original.js';
import { MOST_NESTING } from './limits.js';
import { type Diagnostic, mediaTypeOf } from './manifest.js';
import { folderOf } from './paths.js';
import { Rehearsal } from './rehearsal.js';
import { exportLevel } from './tiled/export-level.js';
import type { TreeBuilder } from './tree-builder.js';

const irregularLayout = defineRule(
  'irregular-layout',
  'note',
  'The bytes are laid out in a way that the model does not record. They are kept under .source/.',
  'Nothing: they come back exactly until the asset is edited, and in the usual layout after that.',
);

export interface DecodeRun {
  readonly tree: TreeBuilder;
  readonly previews: boolean;
  /** Levels are written as Tiled maps. */
  readonly inTiled: boolean;
  readonly choices: PreviewChoices;
  /** Set by `check` and `diff`, which need every model at the end. */
  readonly onAsset?: (asset: DecodedAsset) => void;
  /** Called with the size of each member of an input as it is done. */
  readonly onMember: (size: number) => void;
}

export interface AssetSource extends NamedBytes {
  /** Claimed already. */
  readonly id: string;
  readonly choice: Choice;
  readonly companions: readonly NamedBytes[];
  readonly siblings: Siblings;
  readonly inheritance: Inheritance;
  readonly container?: AssetDecoder;
  readonly harmless?: boolean;
}

export interface Outcome {
  /** The file that encodes to the asset's bytes. */
  path: string;
  format: Format;
}

export const forced = (format: Format): Choice => ({ format, opinions: [] });

/** Decodes one asset into the tree. Whatever goes wrong, its bytes are kept. */
export async function decodeAsset(run: DecodeRun, source: AssetSource): Promise<Outcome> {
  const { format } = source.choice;
  let failure: Diagnostic | undefined;
  if (format && format !== raw) {
    const takeBack = run.tree.checkpoint();
    const decoder = new AssetDecoder(run, source, format);
    try {
      return await decoder.decode();
    } catch (error) {
      takeBack();
      failure = describeFailure(error, source, format, decoder.hasModel);
    }
  } else failure = describeTie(source);
  if (failure) run.tree.diagnostics.push(failure);
  return source.companions.length > 0 ? new AssetDecoder(run, source, raw).decode() : keepRaw(run, source);
}

function keepRaw({ tree }: DecodeRun, { id, name, bytes, container }: AssetSource): Outcome {
  const path = tree.paths.claim(id, '.bin');
  tree.add(path, bytes);
  const files = [{ path, type: mediaTypeOf(path), role: 'source' as const }];
  tree.assets.push({
    id,
    name,
    format: raw.id,
    kind: raw.kind,
    ...(container && { container: container.asset.id }),
    files,
  });
  return { path, format: raw };
}

class AssetDecoder extends TreeAssetWriter implements DecodeContext {
  readonly name: string;
  readonly siblings: Siblings;
  readonly companions: readonly NamedBytes[];
  readonly choices: PreviewChoices;
  hasModel = false;
  private inheritance: Inheritance;
  private readonly depth: number;
  private readonly memberBytes = new Map<string, Uint8Array[]>();
  private readonly decodedMembers: { container?: DecodedAsset }[] = [];

  constructor(
    private readonly run: DecodeRun,
    private readonly source: AssetSource,
    private readonly format: Format,
  ) {
    const { tree, previews } = run;
    const { id, name, container } = source;
    const modelPath = tree.paths.claim(id, '.json');
    super({ tree, previews, modelPath, images: new Map(), kept: new Map() }, format, {
      id,
      name,
      container: container?.asset.id,
    });
    this.asset.files.push({ path: modelPath, type: mediaTypeOf(modelPath), role: 'source' });
    this.name = name;
    this.choices = run.choices;
    this.siblings = source.siblings;
    this.companions = source.companions;
    this.inheritance = source.inheritance;
    this.depth = container ? container.depth + 1 : 0;
  }

  async decode(): Promise<Outcome> {
    const { format, source, scope } = this;
    if (this.depth > MOST_NESTING) throw damaged(`containers are nested more than ${MOST_NESTING} deep`, 0);
    const model = await format.decode(source.bytes, this);
    this.hasModel = true;
    await this.secureOriginal(model);
    const { tiled } = format;
    const rest =
      tiled && this.run.inTiled
        ? await exportLevel({ ...format, tiled }, model, this, (level) => this.rehearse(level))
        : undefined;
    scope.tree.addModel(scope.modelPath, format, rest ?? model);
    if (this.run.onAsset) this.announce(model);
    return { path: scope.modelPath, format };
  }

  private rehearse(model: unknown): Promise<Uint8Array[]> {
    return new Rehearsal(this.scope, this.memberBytes, this.source.inheritance).run(this.format, model);
  }

  /** The first law holds by construction: what the encoder would not give back is kept. */
  private async secureOriginal(model: unknown): Promise<void> {
    const original = partsOf(this.source);
    const encoded = await this.rehearse(model);
    if (encoded.length === original.length && encoded.every((part, at) => sameBytes(part, original[at]))) return;
    this.keep(KEPT_ORIGINAL, packOriginal(original, encoded));
    if (this.format.manyEncodings) return;
    const differing = original[0].findIndex((byte, at) => byte !== encoded[0]?.[at]);
    const offset = differing < 0 ? original[0].length : differing;
    this.report(irregularLayout, 'the layout is not the usual one; an edit will make it so', { offset });
  }

  private announce(model: unknown): void {
    const { tree, modelPath } = this.scope;
    const decoded: DecodedAsset = {
      id: this.asset.id,
      name: this.name,
      format: this.format,
      model,
      bytes: this.source.bytes,
      members: this.decodedMembers as DecodedAsset[],
      text: (file) => decodeUserText(tree.files.get(folderOf(modelPath) + file) ?? new Uint8Array()),
    };
    for (const member of this.decodedMembers) member.container = decoded;
    this.source.container?.decodedMembers.push(decoded);
    this.run.onAsset?.(decoded);
  }

  provide<T>(key: Key<T>, value: T): void {
    this.inheritance = this.inheritance.with(key, value);
  }

  inherited<T>(key: Key<T>): T | undefined {
    return this.inheritance.get(key);
  }

  keep(name: string, bytes: Uint8Array): void {
    this.scope.kept.set(name, bytes);
    this.scope.tree.add(keptPath(this.scope.modelPath, name), bytes);
  }

  part(type: AssetType, ...names: string[]): AssetWriter {
    return new TreeAssetWriter(this.scope, type, {
      id: this.claimId(names),
      name: names.join(' '),
      container: this.asset.id,
    });
  }

  member(name: string, bytes: Uint8Array, { format, ...options }: MemberOptions = {}): Promise<MemberRef> {
    return this.decodeMember(
      { name, bytes },
      format ? forced(format) : this.neighbour({ name, bytes }).choice,
      options,
    );
  }

  async members(files: readonly NamedBytes[]): Promise<MemberRef[]> {
    const neighbours = files.map((file) => this.neighbour(file));
    const refs = new Map<NamedBytes, MemberRef>();
    for (const { leader, companions } of groupCompanions(neighbours)) {
      const ref = await this.decodeMember(leader, leader.choice, { companions });
      refs.set(leader, ref);
      for (const [at, companion] of companions.entries()) refs.set(companion, { ...ref, part: at + 1 });
    }
    return neighbours.map((neighbour) => refs.get(neighbour) as MemberRef);
  }

  private neighbour({ name, bytes }: NamedBytes) {
    const candidate = { name, bytes, container: this.format.id, siblings: this.siblings };
    return { ...candidate, folder: '', choice: choose(candidate, memberFormats(this.format)) };
  }

  private async decodeMember({ name, bytes }: NamedBytes, choice: Choice, options: MemberOptions): Promise<MemberRef> {
    const { label = name, companions = [], harmless } = options;
    const { siblings, inheritance } = this;
    const id = this.claimId([label].flat());
    const source = { id, name, bytes, choice, companions, siblings, inheritance, harmless, container: this };
    const parts = partsOf(source);
    const size = parts.reduce((sum, { length }) => sum + length, 0);
    // Members may overlap, so reading one counts as output even if it decodes to little.
    this.scope.tree.spend(size / 8, id);
    const { path } = await decodeAsset(this.run, source);
    this.memberBytes.set(path, parts);
    if (this.depth === 0) this.run.onMember(size);
    return { file: this.refTo(path) };
  }

  private claimId(names: readonly string[]): string {
    return this.scope.tree.paths.claimId(`${this.asset.id}/`, names);
  }
}

const partsOf = ({ bytes, companions }: AssetSource) => [bytes, ...companions.map((companion) => companion.bytes)];
