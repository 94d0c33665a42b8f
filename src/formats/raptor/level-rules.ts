import { type CheckContext, defineRule, missingSibling } from '../kit.js';
import { findEnemyTypes } from './enemy-types.js';
import { bankAt, type Enemy, endsGroup, FIRST_ROW, type Level } from './level-layout.js';
import { BANKS, findTileBank } from './tile-banks.js';
import { tileOutOfRange } from './tile-properties.js';

const bankOutOfRange = defineRule(
  'raptor/bank-out-of-range',
  'error',
  'A level names a bank of tiles or enemies that the game cannot have.',
  'Use a bank from 1 to 4.',
);
const notATile = defineRule(
  'raptor/not-a-tile',
  'error',
  'A level uses a member of a tile bank that is not a flat picture of 32x32.',
  'Give the tile that size and no transparent pixels.',
);
const enemyTypeOutOfRange = defineRule(
  'raptor/enemy-type-out-of-range',
  'error',
  'An enemy is of a type that its table lacks.',
  'Use a type of SPRITE<bank>_ITM, counted from 0, or add one there.',
);
const groupOutOfOrder = defineRule(
  'raptor/group-out-of-order',
  'error',
  'A group of enemies starts in a row that the scrolling has passed. Neither it nor any later group appears.',
  "List the groups by their first enemy's row, from 139 down.",
);

function checkTiles(level: Level, context: CheckContext): void {
  const banks = new Map(BANKS.map((bank) => [bank, findTileBank(context.siblings, bank)]));
  const strayBanks = new Set<number>();
  for (const [row, numbers] of level.tiles.entries()) {
    for (const [column, number] of numbers.entries()) {
      const bank = bankAt(level, row, column);
      if (!banks.has(bank) && !strayBanks.has(bank)) {
        strayBanks.add(bank);
        context.report(bankOutOfRange, `there is no tile bank ${bank}`, { path: ['tileBank', row, column] });
      }
      const tiles = banks.get(bank);
      if (!tiles || tiles[number]) continue;
      const place = { path: ['tiles', row, column] };
      if (number >= 0 && number < tiles.length)
        context.report(notATile, `tile ${number} of bank ${bank} is not a flat picture of 32x32`, place);
      else context.report(tileOutOfRange, `there is no tile ${number}: bank ${bank} has ${tiles.length}`, place);
    }
  }
}

function checkEnemyTypes(enemies: readonly Enemy[], context: CheckContext): void {
  const tables = new Map(BANKS.map((bank) => [bank, findEnemyTypes(context.siblings, bank)]));
  for (const [bank, types] of tables) {
    if (!types && enemies.some((enemy) => enemy.bank === bank))
      context.report(missingSibling, `SPRITE${bank}_ITM was not given, so the enemies of bank ${bank} are not checked`);
  }
  for (const [at, { bank, type }] of enemies.entries()) {
    const types = tables.get(bank);
    if (!tables.has(bank))
      context.report(bankOutOfRange, `there is no enemy bank ${bank}`, { path: ['enemies', at, 'bank'] });
    else if (types && !types[type]) {
      const message = `there is no enemy type ${type}: SPRITE${bank}_ITM has ${types.length}`;
      context.report(enemyTypeOutOfRange, message, { path: ['enemies', at, 'type'] });
    }
  }
}

/** The game only ever looks at the next enemy of the list, and waits for that one's row. */
function checkOrder(enemies: readonly Enemy[], context: CheckContext): void {
  let reached = FIRST_ROW;
  let startsGroup = true;
  for (const [at, { row, link }] of enemies.entries()) {
    if (startsGroup && row > reached) {
      const lost = `${enemies.length - at} of the ${enemies.length} enemies never appear`;
      const message = `this group starts in row ${row}, but the scrolling is already at row ${reached}, so ${lost}`;
      context.report(groupOutOfOrder, message, { path: ['enemies', at, 'row'] });
    }
    if (startsGroup) reached = Math.min(row, FIRST_ROW);
    startsGroup = endsGroup(link);
  }
}

export function checkLevel(level: Level, context: CheckContext): void {
  checkTiles(level, context);
  checkEnemyTypes(level.enemies, context);
  checkOrder(level.enemies, context);
}
