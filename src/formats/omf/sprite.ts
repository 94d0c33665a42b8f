import {
  array,
  ByteReader,
  type ByteWriter,
  described,
  doesNotFit,
  exactly,
  inFile,
  memoize,
  object,
  optional,
  readAll,
  record,
  toBytes,
  type Value,
} from '../../binary/index.js';
import { i16, u8, u16 } from '../../binary/little-endian.js';
import { createImage, type IndexedImage, type Palette, vgaColour, withTransparent } from '../../media/index.js';
import {
  type AssetType,
  type AssetWriter,
  type EncodeContext,
  fileRef,
  type PictureDemands,
  pictureRef,
} from '../kit.js';
import { LONGEST_SIDE, type Run, readRuns, writeStream } from './sprite-stream.js';

export const spriteType: AssetType = { id: 'omf/sprite', title: 'Sprite', kind: 'image', sources: 'PNG' };

const header = record({ length: u16, x: i16, y: i16, width: u16, height: u16, shareId: u8, isBorrowed: u8 }, 12);

const creditColours = array(vgaColour, 256);

export const sprite = object({
  x: described("The left edge, from its owner's position.", i16),
  y: i16,
  picture: optional(pictureRef),
  transparentIndex: optional(described('Stands for transparency in a picture that paints index 0.', u8)),
  shareId: optional(described('Later sprites can borrow this picture by that number.', u8)),
  borrows: optional(
    described('The shareId of the earlier sprite that this one shows. Replace it with a picture to part them.', u8),
  ),
  colours: optional(described('The credits store palettes in place of pictures.', creditColours)),
  stream: optional(described('Packed pixels that no indexed PNG can hold.', fileRef)),
  size: optional(described('The stored width and height of a sprite that has no picture.', exactly(2, u16))),
});

export type Sprite = Value<typeof sprite>;

/** A sprite as the file has it. Its palette comes later in the file, or from another. */
export interface StoredSprite extends Value<typeof header> {
  stream: ByteReader;
}

export function readSprite(reader: ByteReader): StoredSprite {
  const fields = reader.read(header);
  return { ...fields, stream: reader.section(fields.isBorrowed ? 0 : fields.length) };
}

const transparentVariants = memoize((_: Palette) => new Map<number, Palette>());

function spritePalette(palette: Palette, transparent = 0): Palette {
  const variants = transparentVariants(palette);
  if (!variants.has(transparent)) variants.set(transparent, withTransparent(palette, transparent));
  return variants.get(transparent) as Palette;
}

function firstUnusedIndex(runs: readonly Run[]): number {
  const used = new Uint8Array(256);
  for (const { indices } of runs) for (let at = 0; at < indices.length; at++) used[indices[at]] = 1;
  return used.indexOf(0);
}

/** Turns one file's sprites into pictures, in the file's order. */
export class SpriteExporter {
  private readonly shared = new Map<number, IndexedImage | undefined>();

  /** `margin`: portraits are stored as one pixel narrower and lower than they are. */
  constructor(
    private readonly palette: Palette,
    private readonly margin = 0,
  ) {}

  /** `part` is called only for a sprite that has a file of its own. */
  export(stored: StoredSprite, part: () => AssetWriter): { model: Sprite; image?: IndexedImage } {
    const { x, y, shareId } = stored;
    if (stored.isBorrowed) return { model: { x, y, borrows: shareId }, image: this.shared.get(shareId) };
    const { image, ...content } = this.content(stored, part);
    if (shareId !== 0) this.shared.set(shareId, image);
    return { model: { x, y, ...content, shareId: shareId || undefined }, image };
  }

  private content(stored: StoredSprite, part: () => AssetWriter): Partial<Sprite> & { image?: IndexedImage } {
    const size = [stored.width, stored.height];
    const [width, height] = size.map((side) => side + this.margin);
    const { bytes, offset, end } = stored.stream;
    const stream = bytes.subarray(offset, end);
    if (stream.length === 0) return { size };
    if (width === 0 && stream.length === creditColours.size) return { size, colours: readAll(creditColours, stream) };
    const runs = width * height > 0 ? readRuns(new ByteReader(bytes, offset, end), width, height) : undefined;
    const transparent = runs ? firstUnusedIndex(runs) : -1;
    if (!runs || transparent < 0) return { size, stream: part().file('.bin', stream) };
    const image = createImage(width, height, spritePalette(this.palette, transparent), transparent);
    for (const { start, indices } of runs) image.pixels.set(indices, start);
    return { picture: part().picture('.png', image), transparentIndex: transparent || undefined, image };
  }
}

interface Packed {
  width: number;
  height: number;
  stream: Uint8Array;
}

/** Writes one file's sprites, in the file's order. A borrower takes its owner's size and length as they are now. */
export class SpriteImporter {
  private readonly shared = new Map<number, Packed>();

  constructor(
    private readonly context: EncodeContext,
    private readonly colours: { palette?: Palette; legal?: PictureDemands['legal'] } = {},
    private readonly margin = 0,
  ) {}

  async write(writer: ByteWriter, model: Sprite): Promise<void> {
    const { x, y, borrows, shareId = 0 } = model;
    const contents = (['picture', 'borrows', 'colours', 'stream'] as const).filter((key) => model[key] !== undefined);
    if (contents.length > 1) throw doesNotFit(`a sprite cannot have both "${contents[0]}" and "${contents[1]}"`);
    const packed = borrows === undefined ? await this.pack(model) : this.shared.get(borrows);
    if (!packed) throw doesNotFit(`no earlier sprite has the shareId ${borrows}`, { path: ['borrows'] });
    const { width, height, stream } = packed;
    const isBorrowed = Number(borrows !== undefined);
    writer.write(header, { length: stream.length, x, y, width, height, shareId: borrows ?? shareId, isBorrowed });
    if (isBorrowed) return;
    writer.put(stream);
    if (shareId !== 0) this.shared.set(shareId, packed);
  }

  private async pack({ picture, transparentIndex, colours, stream, size = [0, 0] }: Sprite): Promise<Packed> {
    const { context, margin } = this;
    if (!picture) {
      const bytes = colours
        ? toBytes(creditColours, colours)
        : stream === undefined
          ? new Uint8Array()
          : context.file(stream);
      return { width: size[0], height: size[1], stream: bytes };
    }
    const palette = this.colours.palette && spritePalette(this.colours.palette, transparentIndex);
    const image = await context.picture(picture, {
      ...this.colours,
      palette,
      maxWidth: LONGEST_SIDE,
      maxHeight: LONGEST_SIDE,
    });
    return {
      width: image.width - margin,
      height: image.height - margin,
      stream: inFile(picture.file, () => writeStream(image)),
    };
  }
}
