import {
  ByteReader,
  ByteWriter,
  described,
  doesNotFit,
  fromHex,
  hex,
  inFile,
  integer,
  isZero,
  object,
  optional,
  toHex,
  type Value,
} from '../../binary/index.js';
import { u8 } from '../../binary/little-endian.js';
import { checkPictureSize, type Palette } from '../../media/index.js';
import { packTiles, refuseSpareTiles } from '../common/planar-ega.js';
import { type CheckContext, defineFormat, pictureRef } from '../kit.js';
import { namesOf, weigh } from './detection.js';
import { tooFewTiles, wrongTileSize } from './rules.js';
import {
  isFirstCopy,
  MAP_PALETTE,
  readTileFile,
  readTileHeader,
  SPRITE_PALETTE,
  sheetSize,
  TILE,
  tileHeader,
  usualFillerSize,
} from './tile-layout.js';

const model = object({
  picture: described('The tiles, ten to a row.', pictureRef),
  tileCount: integer(1, u8.max),
  tileWidth: described('A multiple of 8.', integer(8, u8.max * 8)),
  tileHeight: integer(1, u8.max),
  filler: optional(described('What follows the tiles, if not zeros up to a multiple of 128 bytes.', hex)),
});

type Tiles = Value<typeof model>;

interface TileKind {
  id: string;
  title: string;
  what: string;
  usualName: RegExp;
  side: number;
  palette: Palette;
  legal?: (index: number) => boolean;
  /** Whether tiles of which this share is masked out are of this kind. */
  suitsMask(share: number): boolean;
}

/** Sprites have much that is masked out, and map tiles little. */
const SPRITE_MASK_SHARE = 0.15;

function maskedShare(bytes: Uint8Array): number {
  const { size } = readTileHeader(new ByteReader(bytes));
  const runSize = TILE.planes + 1;
  let masked = 0;
  for (let at = 0; at < size; at += runSize) if (bytes[tileHeader.size + at] !== 0xff) masked++;
  return masked / (size / runSize);
}

function fitsHeader(bytes: Uint8Array, side: number): boolean {
  const { layout, size } = readTileHeader(new ByteReader(bytes));
  const end = tileHeader.size + size;
  return layout.width === side && layout.height === side && bytes.length - end <= usualFillerSize(end);
}

const LOADED_TILES: readonly [RegExp, number][] = [
  [namesOf('(back|solid|man)[0-3]|anim[0-5]|border'), 48],
  [namesOf('object[0-2]|font[12]'), 50],
  [namesOf('numbers'), 44],
];

function checkTiles({ tileCount, tileWidth, tileHeight }: Tiles, side: number, context: CheckContext): void {
  const loaded = LOADED_TILES.find(([names]) => names.test(context.asset.name))?.[1];
  if (loaded === undefined) return;
  if (tileCount < loaded) {
    context.report(tooFewTiles, `there are ${tileCount} tiles; the game loads ${loaded}`, { path: ['tileCount'] });
  }
  if (tileWidth !== side || tileHeight !== side) {
    const message = `the tiles are ${tileWidth}x${tileHeight}; the game draws ${side}x${side}`;
    context.report(wrongTileSize, message, { path: [tileWidth === side ? 'tileHeight' : 'tileWidth'] });
  }
}

const defineTiles = ({ id, title, what, usualName, side, palette, legal, suitsMask }: TileKind) =>
  defineFormat<Tiles>({
    id,
    title,
    kind: 'image',
    sources: 'a PNG of all tiles',
    model,

    identify: (candidate) =>
      weigh(candidate, {
        what,
        usualName,
        fits: (bytes) => fitsHeader(bytes, side),
        looksRight: (bytes) => suitsMask(maskedShare(bytes)),
      }),

    decode(bytes, context) {
      const { count, layout, sheet, filler } = readTileFile(bytes, palette);
      const isUsual = isZero(filler) && filler.length === usualFillerSize(bytes.length - filler.length);
      return {
        picture: context.picture('.png', sheet),
        tileCount: count,
        tileWidth: layout.width,
        tileHeight: layout.height,
        filler: isUsual ? undefined : toHex(filler),
      };
    },

    async encode({ picture, tileCount: count, tileWidth: width, tileHeight: height, filler }, context) {
      if (width % 8 !== 0) throw doesNotFit(`${width} is not a multiple of 8`, { path: ['tileWidth'] });
      const layout = { ...TILE, width, height };
      const size = sheetSize(count, layout);
      checkPictureSize(size.width, size.height);
      const sheet = await context.picture(picture, { ...size, palette, legal });
      const writer = new ByteWriter().write(tileHeader, { count, widthInBytes: width / 8, height });
      inFile(picture.file, () => {
        refuseSpareTiles(sheet, layout, count, (index) => palette[index * 4 + 3] === 0);
        writer.put(packTiles(sheet, layout, { count }));
      });
      return writer
        .put(filler === undefined ? new Uint8Array(usualFillerSize(writer.offset)) : fromHex(filler))
        .finish();
    },

    check: (tiles, context) => checkTiles(tiles, side, context),
  });

export const mapTiles = defineTiles({
  id: 'duke1/map-tiles',
  title: 'Opaque tiles (BACK, SOLID, BORDER)',
  what: 'a file of map tiles',
  usualName: namesOf('back\\d|solid\\d|border'),
  side: 16,
  palette: MAP_PALETTE,
  legal: isFirstCopy,
  suitsMask: (share) => share < SPRITE_MASK_SHARE,
});

export const sprites = defineTiles({
  id: 'duke1/sprites',
  title: 'Masked tiles (ANIM, OBJECT, MAN, NUMBERS)',
  what: 'a file of sprite tiles',
  usualName: namesOf('anim\\d|object\\d|man\\d|numbers'),
  side: 16,
  palette: SPRITE_PALETTE,
  suitsMask: (share) => share >= SPRITE_MASK_SHARE,
});

export const font = defineTiles({
  id: 'duke1/font',
  title: 'Font (FONT1, FONT2)',
  what: 'a font',
  usualName: namesOf('font\\d'),
  side: 8,
  palette: SPRITE_PALETTE,
  suitsMask: () => true,
});
