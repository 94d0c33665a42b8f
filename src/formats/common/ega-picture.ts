import { ByteReader, inFile, object, type Value } from '../../binary/index.js';
import { createImage, type IndexedImage, type Palette } from '../../media/index.js';
import { type Format, pictureRef } from '../kit.js';
import { packScreen, packTiles, readScreen, readTiles, SCREEN, type TileLayout } from './planar-ega.js';

/** How the bytes of a whole file make a picture of a fixed size and palette. */
export interface PictureLayout {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  read(reader: ByteReader): IndexedImage;
  pack(image: IndexedImage): Uint8Array;
}

export const screenLayout = (palette: Palette): PictureLayout => ({
  ...SCREEN,
  palette,
  read: (reader) => readScreen(reader, palette),
  pack: packScreen,
});

/** Masked tiles need a `maskedPalette`. */
export function sheetLayout(tile: TileLayout, columns: number, rows: number, palette: Palette): PictureLayout {
  const [width, height] = [columns * tile.width, rows * tile.height];
  return {
    width,
    height,
    palette,
    read: (reader) => readTiles(reader, tile, createImage(width, height, palette)),
    pack: (sheet) => packTiles(sheet, tile),
  };
}

export function readWholePicture(layout: PictureLayout, bytes: Uint8Array): IndexedImage {
  const reader = new ByteReader(bytes);
  const image = layout.read(reader);
  reader.expectEnd();
  return image;
}

export const adoptPng = (file: string) => (/\.(png|gif|bmp)$/i.test(file) ? { picture: { file } } : undefined);

const model = object({ picture: pictureRef });

/** The model, decoder and encoder of a format that is one picture and nothing else. Spread it into `defineFormat`. */
export function fromPicture(layout: PictureLayout) {
  const { width, height, palette } = layout;
  const handlers: Pick<Format<Value<typeof model>>, 'kind' | 'sources' | 'model' | 'decode' | 'encode' | 'adopt'> = {
    kind: 'image',
    sources: `a PNG of ${width}x${height}`,
    model,
    decode: (bytes, context) => ({ picture: context.picture('.png', readWholePicture(layout, bytes)) }),
    async encode({ picture }, context) {
      const image = await context.picture(picture, { width, height, palette });
      return inFile(picture.file, () => layout.pack(image));
    },
    adopt: adoptPng,
  };
  return handlers;
}
