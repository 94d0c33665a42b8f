import { attempt, memoize } from '../../../binary/index.js';
import type { Siblings, SiblingTest } from '../../kit.js';
import { resourceName } from '../members.js';
import { CollectionReader } from './collection-reader.js';
import { type StoredBlock, TRUE_COLOUR } from './patch-reader.js';
import type { Artwork } from './sequence-preview.js';
import { collectionIn, isShapesFile } from './shapes-file.js';

/** Collection n of Marathon 1 is the resource with this id plus n. */
const FIRST_RESOURCE = 128;

/** A Shapes file is often named anything, so it is found by its content. */
const holdsShapes: SiblingTest = ({ bytes }) => isShapesFile(bytes);

const openedIn = memoize((_: Siblings) => new Map<string, CollectionReader | undefined>());

/** The collection that a block changes, if a Shapes file that has it was given. */
export function baseCollection({ collection, depth }: StoredBlock, siblings: Siblings): CollectionReader | undefined {
  const open = () => {
    const shapes = siblings.nearest(holdsShapes);
    const bytes = shapes
      ? collectionIn(shapes.bytes, collection, depth === TRUE_COLOUR)
      : siblings.find(resourceName('.256', FIRST_RESOURCE + collection))?.bytes;
    return bytes && attempt(() => new CollectionReader(bytes, shapes ? 'spans' : 'runs'));
  };
  const opened = openedIn(siblings);
  const key = `${collection} ${depth === TRUE_COLOUR}`;
  if (!opened.has(key)) opened.set(key, open());
  return opened.get(key);
}

const byIndex = <T>(records: readonly { index: number; value: T }[]) =>
  new Map(records.map(({ index, value }) => [index, value]));

/** A collection as the game has it once a block is applied. */
export function patchedArtwork(block: StoredBlock, base?: Artwork): Artwork {
  const [colourTables, frames, bitmaps] = [byIndex(block.colourTables), byIndex(block.frames), byIndex(block.bitmaps)];
  return {
    colourTable: (index) => colourTables.get(index) ?? base?.colourTable(index),
    frame: (index) => frames.get(index) ?? base?.frame(index),
    bitmap: (index) => bitmaps.get(index) ?? base?.bitmap(index),
  };
}
