import { described, readAll, record, toEnd } from '../../binary/index.js';
import { i16, i32 } from '../../binary/little-endian.js';
import { defineFormat, defineRule, fromRecord, likely, readOnce, type Siblings } from '../kit.js';
import { findTileBank } from './tile-banks.js';

export const tileOutOfRange = defineRule(
  'raptor/tile-out-of-range',
  'error',
  'A level or a table of tile properties names a tile that its bank lacks.',
  'Use a tile of the bank, counted from 0, or add one before the marker ENDG<bank>TILES.',
);
const tileWithoutProperties = defineRule(
  'raptor/tile-without-properties',
  'warning',
  'A bank has more tiles than its table of properties. The game reads past the table for the others.',
  'Add an entry to FLATSG<bank>_ITM for each new tile.',
);

const NAME = /^flatsg(\d)_itm$/i;

const properties = record({
  destroyedTile: described('The tile that replaces this one; its own number if it cannot be destroyed.', i32),
  hitPoints: i16,
  money: i16,
});

const table = record({ tiles: described('One for each tile of the bank, from tile 0.', toEnd(properties)) });

const propertiesIn = readOnce((bytes) => readAll(table, bytes).tiles);

export function findTileProperties(siblings: Siblings, bank: number) {
  const bytes = siblings.find(`FLATSG${bank}_ITM`)?.bytes;
  return bytes && propertiesIn(bytes);
}

export const tileProperties = defineFormat({
  id: 'raptor/tile-properties',
  title: 'Tile properties (FLATSGn_ITM)',
  kind: 'data',
  identify: ({ name }) => (NAME.test(name) ? likely("it is named as Raptor's tile properties") : undefined),
  ...fromRecord(table),

  check({ tiles }, context) {
    const bank = Number(NAME.exec(context.asset.name)?.[1]);
    const count = findTileBank(context.siblings, bank)?.length;
    if (count === undefined) return;
    if (count > tiles.length)
      context.report(tileWithoutProperties, `bank ${bank} has ${count} tiles, and this table ${tiles.length}`, {
        path: ['tiles'],
      });
    for (const [at, { destroyedTile }] of tiles.slice(0, count).entries()) {
      if (destroyedTile < 0 || destroyedTile >= count)
        context.report(tileOutOfRange, `there is no tile ${destroyedTile}: bank ${bank} has ${count}`, {
          path: ['tiles', at, 'destroyedTile'],
        });
    }
  },
});
