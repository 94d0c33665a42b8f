import { ByteReader, ByteWriter, listOf, object, optional, trailingJunk } from '../../binary/index.js';
import { bytesPerTile, packTiles } from '../common/planar-ega.js';
import { defineFormat, likely, missingSibling, pictureRef } from '../kit.js';
import { BLOCK, PIXELS_NAME } from './actor-frames.js';
import { TABLE_NAME } from './actor-table.js';
import { MASKED, readBlock, SPRITE_PALETTE, wholeTiles } from './tiles.js';

/** 39 rows of these fill a block. */
const COLUMNS = 42;

/** What can be told of ACTORS.MNI without its table: each block of 64 KiB starts with a whole tile. */
export const actorTiles = defineFormat({
  id: 'duke2/actor-tiles',
  title: 'Tiles of sprites (ACTORS.MNI without ACTRINFO.MNI)',
  kind: 'image',
  sources: "PNGs of the tiles in the file's order",
  model: object({ pieces: listOf(object({ picture: optional(pictureRef), trailingJunk })) }),

  identify: ({ name }) => (name.toUpperCase() === PIXELS_NAME ? likely(`it is named ${PIXELS_NAME}`) : undefined),

  decode(bytes, context) {
    context.report(missingSibling, `without a sound ${TABLE_NAME} the tiles cannot be joined into frames`);
    const pieces = [];
    for (const file = new ByteReader(bytes); file.remaining > 0; ) {
      for (const block = file.section(Math.min(BLOCK, file.remaining)); block.remaining > 0; ) {
        const left = Math.floor(block.remaining / bytesPerTile(MASKED));
        const width = Math.min(left, COLUMNS);
        const size = { width, height: width && Math.floor(left / width) };
        const suffix: string = `/tiles-${`${pieces.length}`.padStart(2, '0')}.png`;
        pieces.push({
          picture: left > 0 ? context.picture(suffix, readBlock(block, MASKED, size, SPRITE_PALETTE)) : undefined,
          trailingJunk: block.remaining < bytesPerTile(MASKED) ? block.read(trailingJunk) : undefined,
        });
      }
    }
    return { pieces };
  },

  async encode({ pieces }, context) {
    const writer = new ByteWriter();
    for (const { picture, trailingJunk: junk } of pieces) {
      if (picture)
        writer.put(packTiles(wholeTiles(await context.picture(picture, { palette: SPRITE_PALETTE }), picture), MASKED));
      writer.write(trailingJunk, junk);
    }
    return writer.finish();
  },
});
