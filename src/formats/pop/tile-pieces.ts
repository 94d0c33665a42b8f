// Which pictures of VDUNGEON.DAT and VPALACE.DAT make up each tile. The view is slanted, so a tile spills into the cell
// to its right (`side`) and the one above that (`top`).
import type { TileName } from './tile-names.js';

/** A picture's number in its group, and how far down and right of its usual place it is drawn. */
export type Piece = readonly [number: number, down?: number, right?: number];

export interface TilePieces {
  body?: Piece;
  side?: Piece;
  top?: Piece;
  slab?: Piece;
  front?: Piece;
  /** In the palace, the wall behind it has a stripe. */
  striped?: boolean;
}

const floor: TilePieces = { body: [41], side: [42, 2], slab: [43] };
const stripedFloor: TilePieces = { ...floor, striped: true };
const rubble: TilePieces = { body: [97], side: [98, 2], slab: [43], front: [100] };
const lattice = (body: number): TilePieces => ({ body: [body, -10], front: [9, -53] });

export const TILE_PIECES: Readonly<Record<TileName, TilePieces>> = {
  empty: {},
  floor,
  spikes: { ...stripedFloor, body: [127], side: [133, 2] },
  pillar: { body: [92], side: [93, 2], top: [94], slab: [43], front: [95, 0, 8] },
  gate: { body: [46], side: [47, 2], top: [48], slab: [43], front: [49, 0, 24] },
  jammedButton: { body: [41, 1], side: [35, 3], slab: [36], striped: true },
  closeButton: { ...stripedFloor, slab: [96] },
  tapestry: { body: [46], slab: [43], front: [49, 0, 24] },
  bigPillarBottom: { body: [86], side: [87, 2], slab: [43], front: [88, 0, 8] },
  bigPillarTop: { side: [89, 3], top: [90], front: [91, 3, 8] },
  potion: stripedFloor,
  looseFloor: stripedFloor,
  tapestryTop: { slab: [85], front: [49, 0, 24] },
  mirror: { ...floor, body: [75], front: [77] },
  rubble: { ...rubble, striped: true },
  openButton: { body: [147], side: [42, 1], slab: [149], striped: true },
  levelDoorLeft: { ...floor, side: [37], top: [38] },
  levelDoorRight: { side: [39, 2], top: [40], slab: [43] },
  chomper: { side: [42, 2], slab: [43], front: [109], striped: true },
  torch: floor,
  // These two are of the wall group.
  wall: { side: [1, 2], top: [2] },
  skeleton: { body: [30], side: [31, 2], slab: [43] },
  sword: stripedFloor,
  balconyLeft: { ...floor, side: [10], top: [11] },
  balconyRight: { side: [12, 2], top: [13], slab: [43] },
  latticePillar: { ...stripedFloor, body: [92], front: [95, 0, 8] },
  latticeSupport: { body: [1], slab: [2], front: [9, -53] },
  latticeSmall: lattice(3),
  latticeLeft: lattice(4),
  latticeRight: lattice(5),
  torchWithRubble: rubble,
  unused: {},
};

export const PIECES = {
  gateBottom: 51,
  openGateBottom: 50,
  gateBars: 52,
  /** Less the height of what is left of the bars. */
  gateBarsEnd: 60,
  gateTop: 60,
  openGateTop: 67,
  stairs: 99,
  doorSlat: 33,
  doorTop: 34,
  chomperBottom: 104,
  chomperTop: 112,
  stripe: 145,
  torchHolder: 146,
};

// By modifier.
export const EMPTY_BACKDROPS: readonly (Piece | undefined)[] = [undefined, [124, -20], [125, -20], [126]];
export const FLOOR_BACKDROPS = [44, 44, 45, 45];
export const TAPESTRY_SIDES = [78, 80, 82];
export const TAPESTRY_TOPS = [undefined, 81, 83];
export const SPIKE_STAGES = [undefined, 128, 129, 130, 131, 132, 131, 129, 128];

/** A dungeon wall's base, by whether there is a wall to the left and then to the right. Its face is the next picture. */
export const WALL_BASES = [
  [7, 9],
  [5, 3],
];

export const ITEMS = { flame: 1, sword: 10, smallPotion: 12, bigPotion: 13, palacePotionStep: 2 };
