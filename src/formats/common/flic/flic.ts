import {
  ByteReader,
  ByteWriter,
  boolean,
  damaged,
  described,
  doesNotFit,
  exactly,
  integer,
  listOf,
  object,
  oneOf,
  optional,
  readAll,
  trailingJunk,
  unsupported,
  within,
} from '../../../binary/index.js';
import { u16, u32 } from '../../../binary/little-endian.js';
import { coloursOf, encodeGif, hexColour, type IndexedImage, paletteOf, paletteOfVga } from '../../../media/index.js';
import { byNameAndStructure, defineFormat, pictureRef } from '../../kit.js';
import { FrameReader, writeFrame } from './frames.js';
import { chunkHeader, FRAME_OFFSETS, fileHeader, headerJunk, MAGIC, MOST_MOVIE_PIXELS } from './layout.js';
import { frameMilliseconds } from './timing.js';

const DEPTH = 8;

const colours = exactly(256, hexColour);

const model = object({
  variant: oneOf('fli', 'flc'),
  width: integer(1, u16.max),
  height: integer(1, u16.max),
  delay: described('Between frames: in 70ths of a second in an FLI, in milliseconds in an FLC.', u32),
  flags: u16,
  depth: optional(described(`The stated bits a pixel, if not ${DEPTH}.`, oneOf(0))),
  ringFrame: described('The file ends with a further frame that leads back to the first.', boolean()),
  frames: listOf(
    object({ ...pictureRef.fields, colours: optional(described('The palette from this frame on.', colours)) }),
    { minItems: 1, maxItems: u16.max },
  ),
  colourBits: described('How many of the upper bits of each channel the file holds.', oneOf(6, 8)),
  colours,
  headerJunk,
  trailingJunk,
});

const tooLong = (frames: number, width: number, height: number) =>
  frames * width * height > MOST_MOVIE_PIXELS &&
  `${frames} frames of ${width}x${height} are more than the limit of ${MOST_MOVIE_PIXELS} pixels`;

function readHeader(reader: ByteReader) {
  const header = reader.read(fileHeader);
  const { magic, frameCount, width, height, depth } = header;
  if (magic !== MAGIC.fli && magic !== MAGIC.flc) throw damaged('the signature of an FLI or FLC is missing', 4);
  if (depth !== DEPTH && depth !== 0) throw unsupported(`the movie has ${depth} bits a pixel; only 8 are read`, 12);
  if (frameCount * width * height === 0)
    throw damaged(`a movie cannot have ${frameCount} frames of ${width}x${height}`, 6);
  const excess = tooLong(frameCount, width, height);
  if (excess) throw unsupported(excess, 6);
  const rest = Uint8Array.from(reader.take(headerJunk.size));
  const offsetsAt = FRAME_OFFSETS - fileHeader.size;
  if (magic === MAGIC.flc) rest.fill(0, offsetsAt, offsetsAt + 2 * u32.size);
  return {
    ...header,
    variant: magic === MAGIC.fli ? ('fli' as const) : ('flc' as const),
    junk: readAll(headerJunk, rest),
  };
}

export const flic = defineFormat({
  id: 'common/flic',
  title: 'Autodesk movie (FLI, FLC)',
  kind: 'animation',
  sources: 'a PNG per frame',
  previews: 'a GIF, timed as the game plays it',
  manyEncodings: true,
  model,

  identify: (candidate) =>
    byNameAndStructure(candidate, /\.fl[ic]$|^nukem2\.f[1-5]$/i, 'an FLI or FLC movie', () => {
      const reader = new ByteReader(candidate.bytes);
      if (![MAGIC.fli, MAGIC.flc].includes(reader.read(chunkHeader).type)) return false;
      const { type } = reader.seek(fileHeader.size + headerJunk.size).read(chunkHeader);
      return type === MAGIC.frame || type === MAGIC.prefix;
    }),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { variant, frameCount, width, height, delay, flags, depth, junk } = readHeader(reader);
    const player = new FrameReader(reader, width, height);
    const images = Array.from({ length: frameCount }, (_, at) => within(['frames', at], () => player.next()));
    const ringFrame = player.hasFrame;
    if (ringFrame) within(['ringFrame'], () => player.next());
    const digits = Math.max(3, `${frameCount - 1}`.length);
    const frames = images.map((image, at) => ({
      ...context.picture(`/frame-${`${at}`.padStart(digits, '0')}.png`, image),
      colours: at > 0 && image.palette !== images[at - 1].palette ? coloursOf(image.palette) : undefined,
    }));
    context.preview('.gif', () =>
      encodeGif(
        images.map((image, at) => ({ image, milliseconds: frameMilliseconds(context.name, at, variant, delay) })),
      ),
    );
    return {
      variant,
      width,
      height,
      delay,
      flags,
      depth: depth === 0 ? (0 as const) : undefined,
      ringFrame,
      frames,
      colourBits: player.colourBits,
      colours: coloursOf(images[0].palette),
      headerJunk: junk,
      trailingJunk: reader.read(trailingJunk),
    };
  },

  async encode(model, context) {
    const { variant, width, height, frames, colourBits } = model;
    const excess = tooLong(frames.length, width, height);
    if (excess) throw doesNotFit(excess, { path: ['frames'] });
    const toPalette = colourBits === 6 ? paletteOfVga : paletteOf;
    const writer = new ByteWriter(2 ** 18);
    writer.reserve(fileHeader.size);
    writer.write(headerJunk, model.headerJunk, 'headerJunk');
    let palette = toPalette(model.colours);
    let first: IndexedImage | undefined;
    let last: IndexedImage | undefined;
    for (const frame of frames) {
      if (frame.colours) palette = toPalette(frame.colours);
      const image = await context.picture(frame, { palette, width, height });
      const start = writer.offset;
      writeFrame(writer, image, last, colourBits);
      if (!first && variant === 'flc')
        writer.patch(FRAME_OFFSETS, u32, start).patch(FRAME_OFFSETS + u32.size, u32, writer.offset);
      first ??= image;
      last = image;
    }
    if (model.ringFrame && first) writeFrame(writer, first, last, colourBits);
    const header = { ...model, magic: MAGIC[variant], frameCount: frames.length, depth: model.depth ?? DEPTH };
    writer.patch(0, fileHeader, { ...header, length: writer.offset });
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },
});
