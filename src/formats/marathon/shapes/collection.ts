import { certain, defineFormat, type Format } from '../../kit.js';
import { resourceId } from '../members.js';
import { bitmapType } from './bitmap.js';
import type { Compression } from './bitmap-lines.js';
import { decodeCollection } from './collection-decoder.js';
import { encodeCollection } from './collection-encoder.js';
import { type Collection, collectionModel } from './collection-model.js';
import { checkCollection } from './rules.js';
import { sequenceType } from './sequence-preview.js';

type Particulars = Pick<Format, 'id' | 'title' | 'identify' | 'unverified'>;

/** Nothing in a collection says which compression it has: the file that holds it decides. */
const collectionFormat = (compression: Compression, particulars: Particulars) =>
  defineFormat<Collection>({
    ...particulars,
    kind: 'archive',
    sources: 'a PNG per bitmap',
    previews: 'a GIF per sequence',
    model: collectionModel,
    parts: [bitmapType, sequenceType],
    manyEncodings: true,
    decode: (bytes, context) => decodeCollection(bytes, compression, context),
    encode: (model, context) => encodeCollection(model, compression, context),
    check: checkCollection,
  });

export const collection = collectionFormat('spans', {
  id: 'marathon/collection',
  title: 'Shapes collection',
  unverified: 'offset tables, colour tables and row order, which were tried on an assembled file',
});

export const marathon1Collection = collectionFormat('runs', {
  id: 'marathon/m1-collection',
  title: 'Marathon 1 Shapes collection (.256 resource)',
  unverified: 'its layout, which was tried on an assembled file',
  identify: (candidate) => (resourceId(candidate, '.256') === undefined ? undefined : certain('it is a .256 resource')),
});
