import { EGA_PALETTE, paletteOf } from '../../media/index.js';
import type { Traits } from '../common/detection.js';
import { looksLikeScreen, looksLikeTiles } from '../common/ega-likeness.js';
import { fromPicture, type PictureLayout, screenLayout, sheetLayout } from '../common/ega-picture.js';
import { bytesPerTile, maskedPalette, SCREEN_BYTES, type TileLayout } from '../common/planar-ega.js';
import { defineFormat } from '../kit.js';
import { weigh } from './detection.js';

export const TILE = { width: 16, height: 16 } as const;

export const MASKED_PALETTE = maskedPalette(EGA_PALETTE);

/** The game chooses the colour of one-bit tiles as it draws them. */
export const INK_PALETTE = paletteOf(['#000000', '#ffffff']);

export interface Graphics extends Traits {
  fits: number;
  id: string;
  title: string;
  layout: PictureLayout;
  unverified?: string;
}

function sheet(tile: TileLayout, columns: number, rows: number) {
  const palette = tile.planes === 1 ? INK_PALETTE : tile.mask ? MASKED_PALETTE : EGA_PALETTE;
  return {
    layout: sheetLayout(tile, columns, rows, palette),
    fits: bytesPerTile(tile) * columns * rows,
    looksRight: (bytes: Uint8Array) => looksLikeTiles(bytes, tile),
  };
}

export const MASKED_TILES: Graphics = {
  id: 'stryker/masked-tiles',
  title: 'Masked tiles and sprites (MSKZON, ACTORS)',
  what: 'a set of masked tiles',
  usualName: /^(mskzon\w*|actors\w*|xmsk|xintro)\.dr[1-3]$/i,
  ...sheet({ ...TILE, planes: 4, mask: 'opaque' }, 20, 12),
};

export const SOLID_TILES: Graphics = {
  id: 'stryker/solid-tiles',
  title: 'Solid tiles (TZONE, FINAL)',
  what: 'a set of solid tiles',
  usualName: /^(tzone\w*|borderp|final\w*|xintrob)\.dr[1-3]$/i,
  ...sheet({ ...TILE, planes: 4 }, 20, 12),
};

export const BACKDROP: Graphics = {
  id: 'stryker/backdrop',
  title: 'Backdrop',
  what: 'a backdrop',
  usualName: /^\w*(bkdp|bdp|bk)\d*\.dr[1-3]$/i,
  ...sheet({ ...TILE, planes: 4 }, 16, 10),
};

const GRAPHICS: readonly Graphics[] = [
  MASKED_TILES,
  SOLID_TILES,
  BACKDROP,
  {
    id: 'stryker/picture',
    title: 'Full-screen picture',
    what: 'a full-screen picture',
    usualName: /^(titledr|credits|goodluck|choose|endlevel|mission)\.dr[1-3]$/i,
    fits: SCREEN_BYTES,
    looksRight: looksLikeScreen,
    layout: screenLayout(EGA_PALETTE),
  },
  {
    id: 'stryker/small-tiles',
    title: 'Masked tiles of 8x8 (FONTBACK)',
    what: 'a set of small tiles',
    usualName: /^fontback\.dr[1-3]$/i,
    ...sheet({ width: 8, height: 8, planes: 4, mask: 'opaque' }, 40, 3),
  },
  {
    id: 'stryker/silhouettes',
    title: 'One-bit tiles (KISS)',
    what: 'a set of one-bit tiles',
    usualName: /^kiss\.dr[1-3]$/i,
    unverified: 'all of it',
    ...sheet({ ...TILE, planes: 1 }, 20, 14),
  },
];

export const graphicsFormats = GRAPHICS.map((graphics) =>
  defineFormat({
    id: graphics.id,
    title: graphics.title,
    unverified: graphics.unverified,
    identify: (candidate) => weigh(candidate, graphics),
    ...fromPicture(graphics.layout),
  }),
);

/** A bare PNG does not say whether its tiles are masked, so the member's name must. Any other name is a backdrop's. */
export function graphicsFormatFor(memberName: string) {
  const named = GRAPHICS.findIndex(({ usualName }) => usualName.test(memberName));
  return graphicsFormats[named < 0 ? GRAPHICS.indexOf(BACKDROP) : named];
}
