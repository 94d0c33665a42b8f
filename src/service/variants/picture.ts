import { mediaTypeOf } from '../../tree/manifest.js';
import type { Service } from '../service.js';
import type { Bundle } from '../store/bundle.js';
import { removeFile, writeSynced } from '../store/disk.js';
import { changePicture, type PictureChanges } from './change-picture.js';
import { busy, notConvertible, type Recipe } from './recipe.js';
import { Turnstile } from './turnstile.js';

/** sharp works off the event loop, on the four threads that Node also reads files with. */
const turnstile = new Turnstile(2);
const MOST_WAITING = 1000;

/** Undefined if the file is as wished already. */
export function pictureRecipe(
  { store, settings }: Service,
  bundle: Bundle,
  path: string,
  wishes: Partial<PictureChanges>,
): Recipe | undefined {
  const { scale = 1, aspect = 'square', thumbnail } = wishes;
  const isResized = scale !== 1 || aspect !== 'square' || thumbnail !== undefined;
  if (!isResized && wishes.format === undefined) return undefined;
  const type = mediaTypeOf(path);
  // The other operations write what users send, under names that users choose.
  const isOurs = bundle.label.operation === 'decode' || bundle.label.operation === 'diff';
  if (!isOurs || !type.startsWith('image/'))
    throw notConvertible(`${path} is not a picture that decode or diff made, so it has no other size or format`);
  const format = wishes.format ?? (type === 'image/gif' && thumbnail === undefined ? 'gif' : 'png');
  if (!isResized && type === `image/${format}`) return undefined;

  const changes: PictureChanges = { format, scale, aspect, thumbnail };
  const key = store.data.keyedHash('picture', bundle.id, path, changes);
  const convert = async () => changePicture(path, (await bundle.read(path)) as Buffer, changes, settings.maxPixels);
  async function make() {
    if (turnstile.waiting >= MOST_WAITING) throw busy('too many pictures are being converted');
    const bytes = await turnstile.pass(convert);
    const temporary = store.data.temporary();
    await writeSynced(temporary, bytes)
      .then(() => store.cache.add(bundle.id, key, temporary))
      .finally(() => removeFile(temporary));
  }
  return { key, format, make };
}
