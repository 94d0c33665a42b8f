import { asBuffer, type Place } from '../binary/index.js';
import { jsonFile } from '../formats/json-text.js';
import {
  type AssetType,
  type AssetWriter,
  defineRule,
  type PictureRef,
  type PreviewDetails,
  type Rule,
} from '../formats/kit.js';
import { usesRepeatedColour } from '../media/colour-match.js';
import { checkPictureSize, encodePng, encodeWav, hasTransparency, type Image, type Sound } from '../media/index.js';
import { pngSize } from '../media/png-reader.js';
import { diagnose, explain, internalError } from './diagnostics.js';
import { type Asset, type AssetFile, mediaTypeOf, SOURCE_FOLDER } from './manifest.js';
import { folderOf } from './paths.js';
import type { TreeBuilder } from './tree-builder.js';

const noPreview = defineRule(
  'no-preview',
  'note',
  'A preview could not be made.',
  'Nothing is lost: encoding does not use previews.',
);

/** Where a PNG is kept as it was exported, for the indices that its colours cannot give back. */
export const originalPicturePath = (path: string) => `${SOURCE_FOLDER}/${path}.original`;

/** What an asset and its parts share: the model that refers to all their files. */
export interface ModelScope {
  readonly tree: TreeBuilder;
  readonly previews: boolean;
  readonly modelPath: string;
  /** By path, so that the rehearsal of the encoder need not read them back. */
  readonly images: Map<string, Image>;
  readonly kept: Map<string, Uint8Array>;
}

export class TreeAssetWriter implements AssetWriter {
  readonly asset: Asset;

  constructor(
    protected readonly scope: ModelScope,
    { id: format, kind }: AssetType,
    { id, name, container }: Pick<Asset, 'id' | 'name' | 'container'>,
  ) {
    this.asset = { id, name, format, kind, ...(container !== undefined && { container }), files: [] };
    scope.tree.assets.push(this.asset);
  }

  report(rule: Rule, message: string, place: Place = {}): void {
    const file = place.file === undefined ? undefined : folderOf(this.scope.modelPath) + place.file;
    this.scope.tree.diagnostics.push(diagnose(rule, this.asset.id, message, { ...place, file }));
  }

  picture(suffix: string, image: Image): PictureRef {
    const { tree, images } = this.scope;
    checkPictureSize(image.width, image.height, tree.limits.maxPixels);
    const png = encodePng(image, { isFrame: this.asset.kind === 'animation' });
    const file = this.addFile(suffix, png, 'source');
    const { path } = file;
    images.set(path, image);
    if (!('pixels' in image)) return { file: this.refTo(path) };
    if (hasTransparency(image)) file.transparent = true;
    if (usesRepeatedColour(image)) tree.add(originalPicturePath(path), png);
    return { file: this.refTo(path), palette: tree.addPalette(image.palette) };
  }

  sound(suffix: string, sound: Sound): string {
    return this.file(suffix, encodeWav(sound));
  }

  text(suffix: string, text: string): string {
    return this.file(suffix, Buffer.from(text));
  }

  file(suffix: string, bytes: Uint8Array): string {
    return this.refTo(this.addFile(suffix, bytes, 'source').path);
  }

  preview(suffix: string, make: () => Uint8Array | undefined, { label, markers }: PreviewDetails = {}): void {
    if (!this.scope.previews) return;
    try {
      const bytes = make();
      if (!bytes) return;
      const file = this.addFile(suffix, bytes, 'preview');
      if (label) file.label = label;
      if (markers)
        file.markers = this.addFile(
          suffix.replace(/\.\w+$/, '.markers.json'),
          jsonFile({ markers: markers() }),
          'preview',
        ).path;
    } catch (error) {
      const { rule, message } = explain(error);
      this.report(
        rule === internalError ? { ...rule, severity: 'warning' } : noPreview,
        `no ${suffix} preview: ${message}`,
      );
    }
  }

  aid(suffix: string, bytes: Uint8Array, label: string): string {
    return this.refTo(Object.assign(this.addFile(suffix, bytes, 'preview'), { label }).path);
  }

  protected refTo(path: string): string {
    return path.slice(folderOf(this.scope.modelPath).length);
  }

  private addFile(suffix: string, bytes: Uint8Array, role: AssetFile['role']): AssetFile {
    const ending = suffix.indexOf('.', suffix.lastIndexOf('/'));
    const path = this.scope.tree.paths.claim(this.asset.id + suffix.slice(0, ending), suffix.slice(ending));
    const type = mediaTypeOf(path);
    const file = { path, type, role, ...sizeOf(type, bytes) };
    this.scope.tree.add(path, bytes);
    this.asset.files.push(file);
    return file;
  }
}

function sizeOf(type: string, bytes: Uint8Array): Pick<AssetFile, 'width' | 'height'> {
  if (type === 'image/png') return pngSize(bytes);
  return type === 'image/gif'
    ? { width: asBuffer(bytes).readUInt16LE(6), height: asBuffer(bytes).readUInt16LE(8) }
    : {};
}
