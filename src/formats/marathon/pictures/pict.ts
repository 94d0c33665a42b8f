import { ByteReader, hasSignature } from '../../../binary/index.js';
import { certain, defineFormat, likely, possible } from '../../kit.js';
import { isChunk, resourceId } from '../members.js';
import { decodePict, findPicture } from './pict-decoder.js';
import { encodePict } from './pict-encoder.js';
import { type Pict, pictModel } from './pict-model.js';
import { rectangle, sizeOf } from './rectangle.js';

export const pict = defineFormat<Pict>({
  id: 'marathon/pict',
  title: 'Picture (PICT file or resource)',
  kind: 'image',
  sources: 'PNG',
  unverified: 'version 1, unpacked rows, pictures in strips and QuickTime data',
  model: pictModel,
  manyEncodings: true,

  identify(candidate) {
    if (resourceId(candidate, 'PICT') !== undefined || isChunk(candidate, 'PICT'))
      return certain('it is a PICT resource');
    const { name, bytes } = candidate;
    const found = findPicture(bytes);
    const isNamed = /\.(pct|pict)$/i.test(name);
    if (!found) return isNamed ? likely('it is named as a PICT') : undefined;
    const { width, height } = sizeOf(new ByteReader(bytes, found.start + 2).read(rectangle));
    if (isNamed) return certain('it is named as a PICT, and has its version opcode');
    if (width <= 0 || height <= 0) return undefined;
    // Likely only: a picture can also stand 512 bytes into a wrapper or an archive.
    if (!found.isVersion1) return likely('it has the frame and version opcode of a PICT');
    return hasSignature(bytes, '\xff', bytes.length - 1)
      ? possible('it starts and ends as a version 1 PICT')
      : undefined;
  },

  decode: decodePict,
  encode: encodePict,
  adopt: (file) => (/\.(png|gif|bmp|jpe?g|webp|tiff?)$/i.test(file) ? { picture: { file } } : undefined),
});
