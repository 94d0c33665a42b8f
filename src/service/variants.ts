import type { FileHandle } from 'node:fs/promises';
import { mediaTypeOf } from '../tree/manifest.js';
import { changePicture, type PictureChanges, type PictureFormat } from './picture-variant.js';
import { Problem } from './problem.js';
import type { Service } from './service.js';
import type { Bundle } from './store/bundle.js';
import { removeFile, writeSynced } from './store/disk.js';
import type { Span } from './store/pack.js';
import { Turnstile } from './turnstile.js';

export interface Wishes extends Partial<Omit<PictureChanges, 'format'>> {
  format?: PictureFormat | 'wav';
}

/** A file in another size or format. The caller closes it. */
export interface Variant {
  handle: FileHandle;
  span: Span;
  name: string;
  type: string;
  tag: string;
}

interface Recipe {
  key: string;
  format: PictureFormat | 'wav';
  /** Puts it in the cache. */
  make(): Promise<void>;
}

/** Each takes one of the four threads that Node also reads files with. */
const PICTURES_AT_ONCE = 2;
const MOST_PICTURES_WAITING = 1000;

const notConvertible = (detail: string) => new Problem(400, 'not-convertible', detail);

/** Makes scaled and converted files when they are first asked for, once however many ask. */
export class Variants {
  private readonly inTheMaking = new Map<string, Promise<void>>();
  private readonly pictures = new Turnstile(PICTURES_AT_ONCE);
  private addedSinceTrim = 0;

  constructor(private readonly service: Service) {}

  /** Undefined if the file is as wished already. */
  async open(bundle: Bundle, path: string, wishes: Wishes): Promise<Variant | undefined> {
    const recipe = this.pictureRecipe(bundle, path, wishes);
    if (!recipe) return undefined;
    const { key, format } = recipe;
    const cached = await this.service.store.cache.open(bundle.id, key);
    const handle = cached ?? (await this.make(bundle, recipe));
    const { size } = await handle.stat();
    if (!cached) this.noteAdded(size);
    const type = `${format === 'wav' ? 'audio' : 'image'}/${format}`;
    return {
      handle,
      span: { offset: 0, size },
      name: path.replace(/(\.\w+)?$/, `.${format}`),
      type,
      tag: `${key}-${size}`,
    };
  }

  private async make(bundle: Bundle, { key, make }: Recipe): Promise<FileHandle> {
    if (!this.inTheMaking.has(key))
      this.inTheMaking.set(
        key,
        make().finally(() => this.inTheMaking.delete(key)),
      );
    await this.inTheMaking.get(key);
    const handle = await this.service.store.cache.open(bundle.id, key);
    if (handle) return handle;
    throw new Problem(503, 'busy', 'the converted file was evicted before it could be sent; try again shortly');
  }

  /** Anyone who can read can fill the cache, so its limit cannot wait for the next sweep. */
  private noteAdded(size: number): void {
    const { store, settings, log } = this.service;
    this.addedSinceTrim += size;
    if (this.addedSinceTrim < settings.maxCacheBytes / 10) return;
    this.addedSinceTrim = 0;
    store.cache.trim(settings.maxCacheBytes).catch((error) => log.warn({ err: error }, 'trimming the cache failed'));
  }

  private pictureRecipe(bundle: Bundle, path: string, wishes: Wishes): Recipe | undefined {
    const { scale = 1, aspect = 'square', thumbnail } = wishes;
    const isResized = scale !== 1 || aspect !== 'square' || thumbnail !== undefined;
    if (!isResized && wishes.format === undefined) return undefined;
    const type = mediaTypeOf(path);
    const format = wishes.format ?? (type === 'image/gif' && thumbnail === undefined ? 'gif' : 'png');
    // The other operations write what users send, under names that users choose.
    const isOurs = bundle.label.operation === 'decode' || bundle.label.operation === 'diff';
    if (format === 'wav' || !isOurs || !type.startsWith('image/'))
      throw notConvertible(`${path} is not a picture that decode or diff made, so it has no other size or format`);
    if (!isResized && type === `image/${format}`) return undefined;

    const { store, settings } = this.service;
    const changes: PictureChanges = { format, scale, aspect, thumbnail };
    const key = store.data.keyedHash('picture', bundle.id, path, changes);
    const convert = async () => changePicture(path, (await bundle.read(path)) as Buffer, changes, settings.maxPixels);
    const make = async () => {
      if (this.pictures.waiting >= MOST_PICTURES_WAITING)
        throw new Problem(503, 'busy', 'too many pictures are being converted; try again shortly');
      const bytes = await this.pictures.pass(convert);
      const temporary = store.data.temporary();
      await writeSynced(temporary, bytes)
        .then(() => store.cache.add(bundle.id, key, temporary))
        .finally(() => removeFile(temporary));
    };
    return { key, format, make };
  }
}
