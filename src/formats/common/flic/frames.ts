import { type ByteReader, type ByteWriter, damaged, sameBytes } from '../../../binary/index.js';
import { createImage, type IndexedImage, vgaPalette } from '../../../media/index.js';
import { CHUNK, chunkHeader, frameHeader, MAGIC } from './layout.js';
import { packByteDelta, packPalette, packRuns } from './pack.js';
import { unpackByteDelta, unpackPalette, unpackRuns, unpackWordDelta } from './unpack.js';

/** Clearing takes six bytes to ask for, and a whole picture's time to do. */
const MOST_CLEARS = 4;

function readChunk(reader: ByteReader): { type: number; body: ByteReader } {
  const { length, type } = reader.read(chunkHeader);
  if (length < chunkHeader.size)
    throw damaged(`a chunk cannot be ${length} bytes long`, reader.offset - chunkHeader.size);
  return { type, body: reader.section(length - chunkHeader.size) };
}

/** Plays a movie: each frame is painted over the one before. */
export class FrameReader {
  /** Becomes 8 once a palette of 8-bit channels has been read. */
  colourBits: 6 | 8 = 6;
  private image: IndexedImage;

  constructor(
    private readonly reader: ByteReader,
    width: number,
    height: number,
  ) {
    this.image = createImage(width, height, vgaPalette(new Uint8Array(768)));
    // An FLC may start with the settings of the program that made it.
    if (this.nextType() === MAGIC.prefix) readChunk(reader);
  }

  get hasFrame(): boolean {
    return this.nextType() === MAGIC.frame;
  }

  private nextType(): number | undefined {
    return this.reader.remaining >= chunkHeader.size ? this.reader.peek(chunkHeader).type : undefined;
  }

  /** Frames in the same colours share one palette object. */
  next(): IndexedImage {
    if (!this.hasFrame) throw damaged('a frame should start here', this.reader.offset);
    const frame = readChunk(this.reader).body;
    this.image = { ...this.image, pixels: this.image.pixels.slice() };
    let clears = 0;
    for (let left = frame.read(frameHeader).chunkCount; left > 0; left--) {
      const { type, body } = readChunk(frame);
      if (type === CHUNK.clear && ++clears > MOST_CLEARS)
        throw damaged(`the frame is cleared more than ${MOST_CLEARS} times`, body.offset);
      this.paint(type, body);
    }
    return this.image;
  }

  /** Players pass over other chunks, such as thumbnails. */
  private paint(type: number, body: ByteReader): void {
    const { image } = this;
    if (type === CHUNK.byteDelta) unpackByteDelta(body, image);
    else if (type === CHUNK.wordDelta) unpackWordDelta(body, image);
    else if (type === CHUNK.runs) unpackRuns(body, image);
    else if (type === CHUNK.raw) image.pixels.set(body.take(image.pixels.length));
    else if (type === CHUNK.clear) image.pixels.fill(0);
    else if (type === CHUNK.palette6 || type === CHUNK.palette8) {
      if (type === CHUNK.palette8) this.colourBits = 8;
      const palette = unpackPalette(body, image.palette, type === CHUNK.palette8 ? 8 : 6);
      if (!sameBytes(palette, image.palette)) image.palette = palette;
    }
  }
}

/** `pack` appends the body and returns the chunk's type. */
function writeChunk(writer: ByteWriter, pack: () => number): void {
  const start = writer.reserve(chunkHeader.size);
  const type = pack();
  writer.patch(start, chunkHeader, { length: writer.offset - start, type });
}

/** A palette if it has changed, then a delta if there is a frame `before`, else the whole picture. */
export function writeFrame(
  writer: ByteWriter,
  image: IndexedImage,
  before: IndexedImage | undefined,
  bits: 6 | 8,
): void {
  const setsPalette = !before || !sameBytes(before.palette, image.palette);
  writeChunk(writer, () => {
    writer.write(frameHeader, { chunkCount: setsPalette ? 2 : 1 });
    if (setsPalette) {
      writeChunk(writer, () => {
        packPalette(writer, image.palette, bits);
        return bits === 6 ? CHUNK.palette6 : CHUNK.palette8;
      });
    }
    writeChunk(writer, () => {
      const start = writer.offset;
      if (before && packByteDelta(writer, before.pixels, image)) return CHUNK.byteDelta;
      // The writer hands out its unused bytes as zeros.
      writer.bytes.fill(0, start, writer.offset);
      writer.offset = start;
      packRuns(writer, image);
      return CHUNK.runs;
    });
    return MAGIC.frame;
  });
}
