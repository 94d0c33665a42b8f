import { attempt, doesNotFit, type FieldPath, FormatError, inFile, type Place } from '../binary/index.js';
import {
  defineRule,
  type Format,
  type MemberRef,
  type PictureDemands,
  type PictureRef,
  type Rule,
  type SizeDemands,
  type SoundDemands,
} from '../formats/kit.js';
import {
  createImage,
  greyPalette,
  type Image,
  type IndexedImage,
  type RgbaImage,
  readPicture,
  type Sound,
  toRgba,
} from '../media/index.js';
import { assetFinder } from './asset-finder.js';
import { diagnose, explain } from './diagnostics.js';
import type { EncodeRun } from './encode-run.js';
import { Inheritance } from './inheritance.js';
import { locateField } from './json-reader.js';
import { KEPT_ORIGINAL, keptPath, originalIfUnedited } from './kept-original.js';
import { MOST_NESTING } from './limits.js';
import { MANIFEST, mediaTypeOf } from './manifest.js';
import { invalidModel, readModel, type StoredModel } from './model-reader.js';
import { baseNameOf, folderOf, resolveRef } from './paths.js';
import { toIndices } from './picture-import.js';
import { checkSize, SourceReader } from './source-reader.js';
import { TiledLevel } from './tiled/tiled-level.js';

const missingFile = defineRule(
  'missing-file',
  'error',
  'A model or the manifest names a file that the tree lacks.',
  'Restore the file, or remove the entry that names it.',
);

const ignoredPicture = defineRule(
  'ignored-picture',
  'warning',
  'A GIF or BMP stands beside the PNG of the same name. Only the PNG is read.',
  'Delete whichever of the two is out of date.',
);

const OTHER_PICTURE_ENDINGS = ['.gif', '.bmp', '.GIF', '.BMP'];

/** Reads the files that one model names. A file that fails is reported and stood in for, so that all are tried. */
export class AssetEncoder extends SourceReader {
  /** Set once a stand-in has been handed out: what the format then complains of means nothing. */
  failed = false;
  private model: unknown;

  constructor(
    private readonly run: EncodeRun,
    private readonly modelPath: string,
    inheritance = new Inheritance(),
    private readonly containers: readonly string[] = [],
  ) {
    super(inheritance);
  }

  static forManifest(run: EncodeRun): AssetEncoder {
    return Object.assign(new AssetEncoder(run, MANIFEST), { model: { inputs: run.tree.manifest.inputs } });
  }

  report(rule: Rule, said: string, at: Place = {}): void {
    const inMap = at.file === undefined ? this.run.maps.get(this.modelPath)?.place(said, at.path ?? []) : undefined;
    const [message, place] = inMap ?? [said, at];
    const file =
      place.file === undefined ? this.modelPath : (resolveRef(folderOf(this.modelPath), place.file) ?? place.file);
    const bytes = place.file === undefined && this.model !== undefined ? this.run.tree.getInAnyCase(file) : undefined;
    const line = bytes && /\.json$/i.test(file) ? locateField(bytes, place.path ?? []) : undefined;
    this.run.diagnostics.push(diagnose(rule, this.run.assetOf(file), message, { ...place, file, ...line }));
  }

  private fail(error: unknown): void {
    const { rule, message, place } = explain(error);
    this.report({ ...rule, severity: 'error' }, message, place);
    this.failed = true;
  }

  private async encode(adopted?: StoredModel): Promise<Uint8Array[] | undefined> {
    try {
      const { format, model, map, problems } = adopted ?? readModel(this.file(baseNameOf(this.modelPath)));
      this.model = model;
      for (const { path, message } of problems) this.report(invalidModel, message, { path });
      if (problems.length > 0) return undefined;
      const parts = [await format.encode(map === undefined ? model : this.joinMap(format, map), this)].flat();
      const kept = this.kept(KEPT_ORIGINAL);
      return (kept && originalIfUnedited(kept, parts)) ?? parts;
    } catch (error) {
      if (!this.failed || explain(error).rule === missingFile) this.fail(error);
      return undefined;
    }
  }

  private joinMap(format: Format, file: string): unknown {
    if (!format.tiled) return this.model;
    const level = new TiledLevel(format, format.tiled, file, this.file(file));
    this.run.maps.set(this.modelPath, level);
    return level.join(this.model, this);
  }

  private pathOf(file: string): string {
    const path = resolveRef(folderOf(this.modelPath), file);
    if (path !== undefined) return path;
    throw new FormatError(missingFile.code, `the path ${JSON.stringify(file)} leaves the tree`, {
      path: pathTo(this.model, file),
    });
  }

  file(file: string): Uint8Array {
    const path = this.pathOf(file);
    const bytes = this.run.tree.getInAnyCase(path);
    if (!bytes)
      throw new FormatError(missingFile.code, `the file ${path} is missing`, { path: pathTo(this.model, file) });
    this.run.spend(bytes.length / 4, path);
    this.run.onFile();
    return bytes;
  }

  kept(name: string): Uint8Array | undefined {
    return this.run.tree.get(keptPath(this.modelPath, name));
  }

  /** A GIF or BMP of the same name stands in for a PNG that is gone, unless it is another file of the tree. */
  private asSaved(ref: PictureRef): PictureRef {
    const { tree } = this.run;
    const path = this.pathOf(ref.file);
    const withEnding = (file: string, ending: string) => file.replace(/\.png$/i, ending);
    const ending = OTHER_PICTURE_ENDINGS.find(
      (each) =>
        withEnding(path, each) !== path &&
        tree.get(withEnding(path, each)) &&
        !this.run.isListed(withEnding(path, each)),
    );
    if (ending === undefined) return ref;
    const file = withEnding(ref.file, ending);
    if (!tree.getInAnyCase(path)) return { ...ref, file };
    this.report(ignoredPicture, `${baseNameOf(path)} is there too, and is used instead`, { file });
    return ref;
  }

  private async image({ file }: PictureRef, demands: SizeDemands): Promise<Image> {
    const bytes = this.file(file);
    return inFile(file, async () => {
      const image = await readPicture(bytes, this.run.limits.maxPixels);
      checkSize(image, demands);
      this.run.spend((image.width * image.height) / 4, file);
      return image;
    });
  }

  private standIn(error: unknown, { width = 1, height = 1 }: SizeDemands): IndexedImage {
    this.fail(error);
    return createImage(width, height, greyPalette());
  }

  async picture(named: PictureRef, demands: PictureDemands = {}): Promise<IndexedImage> {
    try {
      const ref = this.asSaved(named);
      const { tree, quantize } = this.run;
      const image = await this.image(ref, demands);
      return await inFile(ref.file, () =>
        toIndices(image, demands, { tree, quantize, ref, path: this.pathOf(named.file), reporter: this }),
      );
    } catch (error) {
      return this.standIn(error, demands);
    }
  }

  async rgbaPicture(ref: PictureRef, demands: SizeDemands = {}): Promise<RgbaImage> {
    try {
      return toRgba(await this.image(this.asSaved(ref), demands));
    } catch (error) {
      return toRgba(this.standIn(error, demands));
    }
  }

  override sound(file: string, demands: SoundDemands): Sound {
    try {
      return super.sound(file, demands);
    } catch (error) {
      this.fail(error);
      return { rate: demands.rate?.(11025) ?? 11025, channels: 1, samples: new Uint8Array(1) };
    }
  }

  async member(ref: MemberRef, ...adopters: Format[]): Promise<Uint8Array> {
    const parts = await this.encodeMember(ref, adopters);
    const { file, part = 0 } = ref;
    if (parts && part >= parts.length)
      this.fail(doesNotFit(`${file} has no part ${part}`, { path: pathTo(this.model, file) }));
    return parts?.[part] ?? new Uint8Array();
  }

  async memberParts(ref: MemberRef, ...adopters: Format[]): Promise<Uint8Array[]> {
    return (await this.encodeMember(ref, adopters)) ?? [new Uint8Array()];
  }

  private async encodeMember({ file }: MemberRef, adopters: Format[]): Promise<Uint8Array[] | undefined> {
    try {
      const bytes = this.file(file);
      const path = this.pathOf(file);
      const { encoded } = this.run;
      if (mediaTypeOf(path) === 'application/octet-stream') encoded.set(path, [bytes]);
      if (!encoded.has(path)) encoded.set(path, await this.encodeFile(path, file, adopters));
      const parts = encoded.get(path);
      if (!parts) this.leaveGap();
      this.run.spend(parts?.reduce((sum, { length }) => sum + length, 0) ?? 0, path);
      return parts;
    } catch (error) {
      this.fail(error);
      this.leaveGap();
      return undefined;
    }
  }

  private leaveGap(): void {
    this.failed = true;
    this.run.withGaps.add(this.modelPath);
  }

  private encodeFile(path: string, file: string, adopters: Format[]): Promise<Uint8Array[] | undefined> {
    const containers = [...this.containers, this.modelPath];
    const place = () => ({ path: pathTo(this.model, file) });
    if (containers.includes(path) || containers.length > MOST_NESTING + 1)
      throw doesNotFit(`${path} contains itself`, place());
    const encoder = new AssetEncoder(this.run, path, this.inheritance, containers);
    if (/\.json$/i.test(path)) return encoder.encode();
    for (const format of adopters) {
      const model = format.adopt?.(baseNameOf(path));
      if (model !== undefined) return encoder.encode({ format, model, problems: [] });
    }
    throw doesNotFit(
      `${path} needs a model to be packed here: copy a similar member's, or end the name in .bin to pack the bytes as they are`,
      place(),
    );
  }

  findModel<Model>(format: Format<Model>, name?: string): Model | undefined {
    const { tree } = this.run;
    const nearest = assetFinder(tree.manifest)(format.id, name)?.(this.modelPath);
    const bytes = nearest?.files[0] && tree.getInAnyCase(nearest.files[0].path);
    const stored = bytes && attempt(() => readModel(bytes));
    return stored?.format === format && stored.problems.length === 0 ? (stored.model as Model) : undefined;
  }
}

/** The first field of a model that holds `wanted`. */
function pathTo(value: unknown, wanted: string): FieldPath | undefined {
  if (value === wanted) return [];
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    const rest = pathTo(inner, wanted);
    if (rest) return [Array.isArray(value) ? Number(key) : key, ...rest];
  }
  return undefined;
}
