import { sameBytes } from '../../binary/index.js';
import { encodePng, readPicture } from '../../media/index.js';
import type { Asset, AssetFile, FileSet } from '../manifest.js';
import type { ModelledTree } from '../modelled-tree.js';
import { compareSounds, compareTexts, type FileChange } from './files.js';
import { comparePictures } from './pictures.js';
import { changedFields, type FieldChange } from './values.js';

const MOST_FIELDS = 1000;

export interface AssetDetails {
  fields?: FieldChange[];
  /** How many changed fields are not listed. */
  moreFields?: number;
  files?: FileChange[];
}

/** Compares the two versions of assets. */
export class AssetComparer {
  /** `pictures` collects a before, after and difference picture for each PNG that changed. */
  constructor(
    private readonly before: ModelledTree,
    private readonly after: ModelledTree,
    private readonly pictures?: FileSet,
  ) {}

  /** Undefined if the asset's own model and sources are alike. `by` is how pixels are told apart. */
  async compare(old: Asset, now: Asset, by: 'index' | 'colour'): Promise<AssetDetails | undefined> {
    const details: AssetDetails = {};
    if (old.format !== now.format) return { fields: [{ path: '$format', old: old.format, new: now.format }] };
    for (const field of changedFields(this.before.models.get(old.id)?.model, this.after.models.get(now.id)?.model)) {
      details.fields ??= [];
      if (details.fields.length < MOST_FIELDS) details.fields.push(field);
      else details.moreFields = (details.moreFields ?? 0) + 1;
    }
    const isSource = ({ role, path }: AssetFile) => role === 'source' && path !== `${now.id}.json`;
    const files = await this.compareFiles(old.files.filter(isSource), now.files.filter(isSource), by);
    if (!details.fields && files.length === 0) return undefined;
    const isPicture = ({ role, type }: AssetFile) => role === 'preview' && type === 'image/png';
    files.push(...(await this.compareFiles(old.files.filter(isPicture), now.files.filter(isPicture), 'colour')));
    return files.length > 0 ? { ...details, files } : details;
  }

  private async compareFiles(old: AssetFile[], now: AssetFile[], by: 'index' | 'colour'): Promise<FileChange[]> {
    const changes = old
      .filter(({ path }) => !this.after.files.has(path))
      .map(({ path }): FileChange => ({ path, change: 'removed' }));
    for (const { path, type } of now) {
      const [before, after] = [this.before.files.get(path), this.after.files.get(path)];
      if (!before || !after) changes.push({ path, change: 'added' });
      else if (!sameBytes(before, after)) {
        const content =
          type === 'image/png' ? await this.comparePngs(path, before, after, by) : compareOthers(type, before, after);
        if (content) changes.push({ path, change: 'modified', ...content });
      }
    }
    return changes;
  }

  private async comparePngs(path: string, before: Uint8Array, after: Uint8Array, by: 'index' | 'colour') {
    const [old, now] = [await readPicture(before), await readPicture(after)];
    const { pixelsChanged, image } = comparePictures(old, now, by);
    if (pixelsChanged === 0) return undefined;
    const isResized = old.width !== now.width || old.height !== now.height;
    const named = (version: string) => path.replace(/\.png$/, `.${version}.png`);
    const pictures = { before: named('before'), after: named('after'), difference: named('difference') };
    this.pictures?.set(pictures.before, before).set(pictures.after, after).set(pictures.difference, encodePng(image));
    return {
      pixelsChanged,
      ...(isResized && { size: { old: [old.width, old.height], new: [now.width, now.height] } }),
      ...(this.pictures && { pictures }),
    };
  }
}

function compareOthers(type: string, before: Uint8Array, after: Uint8Array): Partial<FileChange> {
  if (type === 'audio/wav') return compareSounds(before, after);
  return type === 'text/plain' ? compareTexts(before, after) : { bytes: { old: before.length, new: after.length } };
}
