import { didYouMean, FormatError } from '../binary/index.js';
import { type AssetType, defineRule, type Format, type PlayContext } from '../formats/kit.js';
import { FORMATS } from '../formats/registry.js';
import { type FmPiece, secondsOf } from '../media/fm/piece.js';
import { encodeWav } from '../media/index.js';
import { AssetEncoder } from './asset-encoder.js';
import { ConversionError, diagnose, explain, showDiagnostic } from './diagnostics.js';
import { EncodeRun } from './encode-run.js';
import { type CommonOptions, type Limits, limitExceeded, limitsOf } from './limits.js';
import { type Diagnostic, mediaTypeOf, type ReadonlyFileSet } from './manifest.js';
import { invalidModel, readModel } from './model-reader.js';
import { baseNameOf } from './paths.js';
import type { TreeBuilder } from './tree-builder.js';
import { TreeFiles } from './tree-files.js';

const notRendered = defineRule(
  'not-rendered',
  'warning',
  'A song or effect could not be rendered as a WAV.',
  'Nothing is lost: encoding does not use the WAV. The message names the cause.',
);

/** A few bytes can say to wait for days, so the size of a song does not bound the work. */
const MOST_SECONDS = 600;

export interface RenderOptions extends CommonOptions {
  /** Called with each remark, such as that stock instruments were used. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** The type of asset that has this id and can be played, and the format whose model describes it. */
function playerOf(formatId: string): { type: AssetType; owner: Format } | undefined {
  for (const owner of FORMATS.values()) {
    const type = [owner, ...(owner.parts ?? [])].find(({ id, play }) => id === formatId && play);
    if (type) return { type, owner };
  }
  return undefined;
}

/** Whether `renderMusic` takes assets of this format. */
export const canRender = (formatId: string): boolean => playerOf(formatId) !== undefined;

/** Sources are read as `encode` reads them. */
const openTree = (files: ReadonlyFileSet, limits: Limits) =>
  new EncodeRun(new TreeFiles(files), limits, false, () => undefined);

/** What an asset's sources say to play, as they are now. */
function readPiece(run: EncodeRun, assetId: string, options: RenderOptions): FmPiece {
  const assets = run.tree.manifest.assets ?? [];
  const asset = assets.find(({ id }) => id === assetId);
  if (!asset) {
    const ids = assets.filter(({ format }) => canRender(format)).map(({ id }) => id);
    throw new ConversionError(
      'no-such-asset',
      `there is no asset ${JSON.stringify(assetId)}${didYouMean(assetId, ids)}`,
    );
  }
  const { type, owner } = playerOf(asset.format) ?? {};
  // A part's id begins with its container's.
  const holder = assets.findLast(({ id, format }) => format === owner?.id && `${assetId}/`.startsWith(`${id}/`));
  const modelPath = holder?.files[0]?.path;
  if (!type?.play || modelPath === undefined)
    throw new ConversionError('not-music', `${assetId} is of the format ${asset.format}, which is no FM music`);

  const sources = new AssetEncoder(run, modelPath);
  const context: PlayContext = {
    name: asset.name ?? '',
    file: (file) => sources.file(file),
    findModel: (format, name) => sources.findModel(format, name),
    report: (rule, message) => options.onDiagnostic?.(diagnose(rule, assetId, message)),
  };
  try {
    const { format, model, problems } = readModel(sources.file(baseNameOf(modelPath)));
    const [problem] = format === owner ? problems : [{ path: ['$format'], message: `it must be ${owner?.id}` }];
    if (problem) throw new FormatError(invalidModel.code, problem.message, { path: problem.path });
    return type.play(model, context);
  } catch (error) {
    const { rule, message, place } = explain(error);
    sources.report(rule, message, place);
    const diagnostics = run.diagnostics.splice(0);
    throw new ConversionError('invalid-tree', showDiagnostic(diagnostics[0]), diagnostics);
  }
}

async function render(run: EncodeRun, assetId: string, options: RenderOptions): Promise<Uint8Array> {
  const piece = readPiece(run, assetId, options);
  const seconds = secondsOf(piece);
  if (seconds > MOST_SECONDS)
    throw limitExceeded(`${assetId}: it lasts ${Math.ceil(seconds)} s; the limit for rendering is ${MOST_SECONDS} s`);
  const { renderPiece } = await import('../media/fm/render.js');
  const sound = renderPiece(piece, options.onProgress);
  const { maxOutputBytes } = run.limits;
  if (sound.samples.byteLength > maxOutputBytes)
    throw limitExceeded(`${assetId}: the WAV would pass the limit of ${maxOutputBytes} bytes`);
  options.onProgress?.(1);
  return encodeWav(sound);
}

/**
 * Plays a song or AdLib effect of a tree on an emulated FM chip, and returns a WAV. It reads the manifest, the asset's
 * sources and its instruments, and no other file. Fails with a `ConversionError`: `no-such-asset`, `not-music`,
 * `invalid-tree`, or `limit-exceeded` for a song that is too long.
 */
export async function renderMusic(
  files: ReadonlyFileSet,
  assetId: string,
  options: RenderOptions = {},
): Promise<Uint8Array> {
  return render(openTree(files, limitsOf(options)), assetId, options);
}

/** Gives each playable asset of a tree that has just been decoded, and whose files are `files`, a WAV as a preview. */
export async function addRenderedMusic(
  builder: TreeBuilder,
  files: ReadonlyFileSet,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const run = openTree(files, builder.limits);
  const playable = builder.assets.filter(({ format }) => canRender(format));
  const onDiagnostic = (diagnostic: Diagnostic) => builder.diagnostics.push(diagnostic);
  for (const [at, asset] of playable.entries()) {
    const options = { onDiagnostic, onProgress: (fraction: number) => onProgress((at + fraction) / playable.length) };
    const wav = await render(run, asset.id, options).catch((error) => {
      if (!(error instanceof ConversionError)) throw error;
      onDiagnostic(diagnose(notRendered, asset.id, error.message));
    });
    if (!wav) continue;
    const path = builder.paths.claim(asset.id, '.fm.wav');
    builder.add(path, wav);
    asset.files.push({ path, type: mediaTypeOf(path), role: 'preview', label: 'FM' });
  }
}
