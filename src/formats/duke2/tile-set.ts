import {
  array,
  ByteReader,
  ByteWriter,
  described,
  dictionaryOf,
  doesNotFit,
  flags,
  fromHex,
  hex,
  inFile,
  isZero,
  object,
  optional,
  toHex,
  trailingJunk,
} from '../../binary/index.js';
import { u16 } from '../../binary/little-endian.js';
import { createImage, type IndexedImage } from '../../media/index.js';
import { packTiles, readTiles } from '../common/planar-ega.js';
import { defineFormat, pictureRef, readOnce, type Siblings } from '../kit.js';
import { byNameAndSize } from './detection.js';
import { FIRST_MASKED, TILE_COUNT } from './level-cells.js';
import { MASKED, SOLID, SPRITE_PALETTE, TILE } from './tiles.js';

const COLUMNS = 40;

export const SHEET = { width: COLUMNS * TILE, height: (TILE_COUNT / COLUMNS) * TILE };

const SIZE = 42_000;
const MASKED_COUNT = TILE_COUNT - FIRST_MASKED;
const SOLID_TILES = { count: FIRST_MASKED };
const MASKED_TILES = { first: FIRST_MASKED };

/** Four words follow each masked tile's attributes, so that the game finds them by the tile's address. */
const FILLER = 8;

export const IN_FRONT = 0x0020;

export const tileAttributes = flags(u16, {
  stopsFalling: 0x0001,
  stopsRising: 0x0002,
  stopsMovingLeft: 0x0004,
  stopsMovingRight: 0x0008,
  animated: 0x0010,
  inFrontOfActors: IN_FRONT,
  burns: 0x0040,
  handhold: 0x0080,
  conveysLeft: 0x0100,
  conveysRight: 0x0200,
  slowAnimation: 0x0400,
  ladder: 0x4000,
});

export interface TileSheet {
  /** Tile n stands in column n % 40 of row n / 40. */
  image: IndexedImage;
  /** For each tile, its stored bits. */
  attributes: number[];
}

function readTileSet(reader: ByteReader): TileSheet & { filler: Uint8Array } {
  const words = reader.read(array(u16, FIRST_MASKED), 'attributes');
  const filler = new Uint8Array(MASKED_COUNT * FILLER);
  for (let at = 0; at < MASKED_COUNT; at++) {
    words.push(reader.read(u16, 'attributes'));
    filler.set(reader.take(FILLER), at * FILLER);
  }
  const image = createImage(SHEET.width, SHEET.height, SPRITE_PALETTE);
  readTiles(reader, SOLID, image, SOLID_TILES);
  readTiles(reader, MASKED, image, MASKED_TILES);
  return { image, attributes: words, filler };
}

const sheetIn = readOnce((bytes) => readTileSet(new ByteReader(bytes)));

/** The tile set that a level names, if it was given and is whole. */
export function findTileSheet({ tileSet }: { tileSet: string }, siblings: Siblings): TileSheet | undefined {
  const file = siblings.find(tileSet);
  return file && sheetIn(file.bytes);
}

export const tileSet = defineFormat({
  id: 'duke2/tile-set',
  title: 'Tile set (CZONE)',
  kind: 'image',
  sources: 'a PNG of all tiles',
  model: object({
    picture: pictureRef,
    attributes: described(
      'By tile, counted from 0 along the rows of the sheet, 40 to a row. Tiles that have none are left out.',
      dictionaryOf(tileAttributes),
    ),
    fillerJunk: optional(hex),
    trailingJunk,
  }),

  identify: (candidate) => byNameAndSize(candidate, /^czone\w\.mni$/i, SIZE, 'a tile set'),

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const { image, attributes: words, filler } = readTileSet(reader);
    return {
      picture: context.picture('.png', image),
      attributes: Object.fromEntries(
        words.flatMap((word, tile) => (word ? [[tile, tileAttributes.fromNumber(word)]] : [])),
      ),
      fillerJunk: isZero(filler) ? undefined : toHex(filler),
      trailingJunk: reader.read(trailingJunk),
    };
  },

  async encode(model, context) {
    const stray = Object.keys(model.attributes).find((key) => !/^(0|[1-9]\d*)$/.test(key) || Number(key) >= TILE_COUNT);
    if (stray !== undefined)
      throw doesNotFit(`${JSON.stringify(stray)} is no tile; they are 0 to ${TILE_COUNT - 1}`, {
        path: ['attributes', stray],
      });
    const filler = Buffer.concat([fromHex(model.fillerJunk)], MASKED_COUNT * FILLER);
    const writer = new ByteWriter(SIZE);
    for (let tile = 0; tile < TILE_COUNT; tile++) {
      writer.write(tileAttributes, model.attributes[tile] ?? []);
      if (tile >= FIRST_MASKED) writer.put(filler.subarray((tile - FIRST_MASKED) * FILLER).subarray(0, FILLER));
    }
    const sheet = await context.picture(model.picture, { ...SHEET, palette: SPRITE_PALETTE });
    inFile(model.picture.file, () =>
      writer.put(packTiles(sheet, SOLID, SOLID_TILES)).put(packTiles(sheet, MASKED, MASKED_TILES)),
    );
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },
});
