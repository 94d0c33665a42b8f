import { doesNotFit, problemsIn, recordSchemas } from '../binary/index.js';
import type { Format, MemberRef, PictureDemands, PictureRef, SizeDemands } from '../formats/kit.js';
import { type Image, type IndexedImage, type RgbaImage, toRgba } from '../media/index.js';
import type { ModelScope } from './asset-writer.js';
import type { Inheritance } from './inheritance.js';
import { folderOf } from './paths.js';
import { checkSize, SourceReader } from './source-reader.js';

/** Encodes an asset that has just been decoded, from memory, to learn whether its bytes would come back. */
export class Rehearsal extends SourceReader {
  constructor(
    private readonly scope: ModelScope,
    private readonly members: ReadonlyMap<string, Uint8Array[]>,
    inheritance: Inheritance,
  ) {
    super(inheritance);
  }

  async run(format: Format, model: unknown): Promise<Uint8Array[]> {
    const [problem] = problemsIn(format.model.schema, model, recordSchemas);
    if (problem) throw doesNotFit(problem.message, { path: problem.path });
    return [await format.encode(model, this)].flat();
  }

  private lookUp<T>(known: ReadonlyMap<string, T>, file: string): T {
    const found = known.get(folderOf(this.scope.modelPath) + file);
    if (found === undefined) throw new Error(`the model names ${file}, which was not written`);
    return found;
  }

  private image({ file }: PictureRef, demands: SizeDemands): Image {
    const image = this.lookUp(this.scope.images, file);
    checkSize(image, demands);
    return image;
  }

  async picture(ref: PictureRef, demands: PictureDemands = {}): Promise<IndexedImage> {
    const image = this.image(ref, demands);
    if (!('pixels' in image)) throw new Error(`${ref.file} was written without a palette`);
    return demands.palette instanceof Uint8Array ? { ...image, palette: demands.palette } : image;
  }

  async rgbaPicture(ref: PictureRef, demands: SizeDemands = {}): Promise<RgbaImage> {
    return toRgba(this.image(ref, demands));
  }

  file(file: string): Uint8Array {
    return this.lookUp(this.scope.tree.files, file);
  }

  async member({ file, part = 0 }: MemberRef): Promise<Uint8Array> {
    return this.lookUp(this.members, file)[part];
  }

  async memberParts({ file }: MemberRef): Promise<Uint8Array[]> {
    return this.lookUp(this.members, file);
  }

  kept(name: string): Uint8Array | undefined {
    return this.scope.kept.get(name);
  }

  findModel(): undefined {
    return undefined;
  }

  report(): void {
    // The encoder's remarks are about edits, and there are none yet.
  }
}
