import type { FileHandle } from 'node:fs/promises';
import type { Service } from '../service.js';
import type { Bundle } from '../store/bundle.js';
import type { Span } from '../store/pack.js';
import { musicRecipe } from './music.js';
import { pictureRecipe } from './picture.js';
import { busy, type Recipe, type Wishes } from './recipe.js';

/** A file in another size or format. The caller closes it. */
export interface Variant {
  handle: FileHandle;
  span: Span;
  name: string;
  type: string;
  tag: string;
}

/** Makes scaled, converted and rendered files when they are first asked for, once however many ask. */
export class Variants {
  private readonly inTheMaking = new Map<string, Promise<void>>();
  private addedSinceTrim = 0;

  constructor(
    private readonly service: Service,
    private readonly closing: AbortSignal,
  ) {}

  /** Undefined if the file is as wished already. */
  async open(bundle: Bundle, path: string, wishes: Wishes): Promise<Variant | undefined> {
    const recipe =
      wishes.format === 'wav'
        ? await musicRecipe(this.service, bundle, path, this.closing)
        : pictureRecipe(this.service, bundle, path, { ...wishes, format: wishes.format });
    if (!recipe) return undefined;
    const { key, format } = recipe;
    const cached = await this.service.store.cache.open(bundle.id, key);
    const handle = cached ?? (await this.make(bundle, recipe));
    const { size } = await handle.stat();
    if (!cached) this.noteAdded(size);
    const name = path.replace(/(\.\w+)?$/, `.${format}`);
    const type = `${format === 'wav' ? 'audio' : 'image'}/${format}`;
    return { handle, span: { offset: 0, size }, name, type, tag: `${key}-${size}` };
  }

  private async make(bundle: Bundle, { key, make }: Recipe): Promise<FileHandle> {
    const making = this.inTheMaking.get(key) ?? make().finally(() => this.inTheMaking.delete(key));
    this.inTheMaking.set(key, making);
    await making;
    const handle = await this.service.store.cache.open(bundle.id, key);
    if (!handle) throw busy('the converted file was evicted before it could be sent');
    return handle;
  }

  /** Anyone who can read can fill the cache, so its limit cannot wait for the next sweep. */
  private noteAdded(size: number): void {
    const { store, settings, log } = this.service;
    this.addedSinceTrim += size;
    if (this.addedSinceTrim < settings.maxCacheBytes / 10) return;
    this.addedSinceTrim = 0;
    store.cache.trim(settings.maxCacheBytes).catch((error) => log.warn({ err: error }, 'trimming the cache failed'));
  }
}
