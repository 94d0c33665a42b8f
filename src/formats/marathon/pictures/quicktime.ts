import { u16, u32 } from '../../../binary/big-endian.js';
import {
  array,
  type ByteReader,
  damaged,
  FormatError,
  fixedText,
  junk,
  macRoman,
  record,
  unsupported,
} from '../../../binary/index.js';
import { MOST_PIXELS, readPicture, toRgba } from '../../../media/index.js';
import { fixed } from '../numbers.js';
import { type Band, RECTANGULAR_REGION } from './pixel-map.js';
import { rectangle, sizeOf, wholeOf } from './rectangle.js';

export const COMPRESSED_QUICKTIME = 0x8200;

const placement = record(
  {
    version: u16,
    matrix: array(fixed, 9),
    matteLength: u32,
    matteBounds: rectangle,
    transferMode: u16,
    source: rectangle,
    accuracy: u32,
    maskLength: u32,
  },
  68,
);
const imageDescription = record({
  length: u32,
  codec: fixedText(4, macRoman),
  junk: junk(24),
  width: u16,
  height: u16,
});

/** The codecs whose data is a whole file of a common format. */
const CODECS = ['jpeg', 'png ', 'tiff', 'gif '];

/** `reader` holds the opcode's data. */
export async function readQuickTime(reader: ByteReader): Promise<Band> {
  const { matrix, matteLength, maskLength, transferMode, ...stated } = reader.read(placement);
  if (matteLength > 0) reader.skip(reader.peek(u32) + matteLength);
  reader.skip(maskLength);
  const { length, codec, ...size } = reader.peek(imageDescription);
  if (!CODECS.includes(codec)) {
    throw unsupported(`the picture needs QuickTime's codec ${JSON.stringify(codec)}`, reader.offset);
  }
  const start = reader.skip(length) + length;
  const image = await readPicture(reader.rest(), Math.min(MOST_PIXELS, 4 * size.width * size.height)).catch((error) => {
    throw error instanceof FormatError ? damaged(`in the QuickTime data, ${error.message}`, start) : error;
  });
  const bounds = wholeOf(image);
  const source = sizeOf(stated.source).width > 0 && sizeOf(stated.source).height > 0 ? stated.source : bounds;
  const across = (x: number) => Math.round(x * (matrix[0] || 1) + matrix[6]);
  const down = (y: number) => Math.round(y * (matrix[4] || 1) + matrix[7]);
  return {
    image: toRgba(image),
    depth: 32,
    bounds,
    source,
    destination: {
      top: down(source.top),
      left: across(source.left),
      bottom: down(source.bottom),
      right: across(source.right),
    },
    transferMode,
    isMasked: matteLength > 0 || maskLength > RECTANGULAR_REGION,
  };
}
