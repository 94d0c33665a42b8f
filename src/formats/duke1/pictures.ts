import { ByteReader, ByteWriter, inFile, isZero, junk, object, trailingJunk } from '../../binary/index.js';
import { EGA_PALETTE } from '../../media/index.js';
import { looksLikeScreen, looksLikeTiles } from '../common/ega-likeness.js';
import { fromPicture, screenLayout, sheetLayout } from '../common/ega-picture.js';
import { bytesPerTile, SCREEN_BYTES, tilesIn } from '../common/planar-ega.js';
import { defineFormat, pictureRef } from '../kit.js';
import { namesOf, weigh } from './detection.js';
import { BACKDROP_PALETTE, isFirstCopy, TILE, tileHeader } from './tile-layout.js';

export const picture = defineFormat({
  id: 'duke1/picture',
  title: 'Full-screen picture',
  identify: (candidate) =>
    weigh(candidate, {
      what: 'a full-screen picture',
      usualName: namesOf('dn|credits|badguy|duke|end'),
      fits: SCREEN_BYTES,
      looksRight: looksLikeScreen,
    }),
  ...fromPicture(screenLayout(EGA_PALETTE)),
});

const VIEW = sheetLayout(TILE, 13, 10, BACKDROP_PALETTE);

const BACKDROP_SIZE = tileHeader.size + tilesIn(VIEW, TILE) * bytesPerTile(TILE);

/** A backdrop has room for a tile file's header, but leaves it empty. */
const headerJunk = junk(tileHeader.size);

export function readBackdrop(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  return { headerJunk: reader.read(headerJunk), image: VIEW.read(reader), trailingJunk: reader.read(trailingJunk) };
}

export const backdrop = defineFormat({
  id: 'duke1/backdrop',
  title: 'Backdrop (DROP)',
  kind: 'image',
  sources: `a PNG of ${VIEW.width}x${VIEW.height}`,
  model: object({ picture: pictureRef, headerJunk, trailingJunk }),

  identify: (candidate) =>
    weigh(candidate, {
      what: 'a backdrop',
      usualName: namesOf('drop\\d+'),
      fits: BACKDROP_SIZE,
      looksRight: (bytes) => isZero(bytes, 0, tileHeader.size) && looksLikeTiles(bytes, TILE),
    }),

  decode(bytes, context) {
    const { image, ...rest } = readBackdrop(bytes);
    return { picture: context.picture('.png', image), ...rest };
  },

  async encode(model, context) {
    const { width, height, palette } = VIEW;
    const image = await context.picture(model.picture, { width, height, palette, legal: isFirstCopy });
    return new ByteWriter(BACKDROP_SIZE)
      .write(headerJunk, model.headerJunk, 'headerJunk')
      .put(inFile(model.picture.file, () => VIEW.pack(image)))
      .write(trailingJunk, model.trailingJunk)
      .finish();
  },
});
