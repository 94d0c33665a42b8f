import { ACTOR_NAMES, FIRST_ACTOR_CODE } from './actor-names.js';

export const COLUMNS = 128;
export const ROWS = 90;

/** A cell holds a tile as its offset in video memory, where it takes this many bytes. */
export const TILE_STRIDE = 32;

export const FIRST_SOLID = 0x1800;
const BRIDGE = { code: 0x3019, left: 0x21a0, right: 0x21c0 };

const byCode = (...groups: [value: number, codes: number[]][]) =>
  new Map(groups.flatMap(([value, codes]) => codes.map((code) => [code, value] as const)));

/** How far away the cell is whose tile an actor takes, if it is not the one to the left. */
const NEIGHBOURS = byCode(
  [1, [0x3009, 0x3016, 0x301c, 0x3027]],
  [-COLUMNS, [0x3007, 0x301a, 0x3025, 0x302c, 0x3058]],
  [COLUMNS, [0x3024, 0x3059]],
  [0, [0x3003, 0x3004, 0x3005]],
);

const FIXED_TILES = byCode(
  [0, [0x3028, 0x303d, 0x303e, 0x303f]],
  [0x1ae0, [0x3001]],
  [0x1820, [0x3002, 0x304c, 0x304d, 0x304e, 0x304f]],
  [0x2fe0, [0x3036]],
  [BRIDGE.left, [BRIDGE.code]],
);

/** The cell after a bridge's last. The game lays two at a time, and looks for a wall only in the second. */
export function bridgeEnd(cells: Uint16Array, start: number): number {
  let at = start;
  while (at + 1 < cells.length && cells[at + 1] < FIRST_SOLID) at += 2;
  return at;
}

function layBridge(cells: Uint16Array, start: number): void {
  for (let at = start, end = bridgeEnd(cells, start); at < end; at += 2) cells.set([BRIDGE.left, BRIDGE.right], at);
}

/** The cells once the game has loaded them. An actor has no tile, so the game gives it one, in place and in order. */
export function loadedCells(stored: Uint16Array): Uint16Array {
  const cells = stored.slice();
  for (let at = 0; at < cells.length; at++) {
    const code = cells[at];
    if (code < FIRST_ACTOR_CODE || code >= FIRST_ACTOR_CODE + ACTOR_NAMES.length) continue;
    if (code === BRIDGE.code) layBridge(cells, at);
    cells[at] = FIXED_TILES.get(code) ?? cells[at + (NEIGHBOURS.get(code) ?? -1)] ?? 0;
  }
  return cells;
}
