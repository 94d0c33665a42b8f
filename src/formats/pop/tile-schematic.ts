// Our own drawing of each type of tile, for when the game's are not given.
import {
  createImage,
  drawLine,
  drawText,
  fillBox,
  fillCircle,
  fillPolygon,
  type IndexedImage,
  outlineBox,
  paletteOf,
  textWidth,
} from '../../media/index.js';
import { OPEN_GATE, type TileName } from './tile-names.js';

export const SCHEMATIC_TILE = { width: 32, height: 40 };

const INKS = {
  black: '#000000',
  outside: '#2b2b30',
  air: '#10141f',
  mortar: '#3c465c',
  brick: '#59657f',
  stone: '#a9b2c3',
  white: '#ffffff',
  red: '#ff4d4d',
  orange: '#ff9f1c',
  yellow: '#ffe14d',
  green: '#3ddc6e',
  cyan: '#4dd8ff',
  blue: '#4d79ff',
  violet: '#c76bff',
  cloth: '#8c2f4b',
  wood: '#a8763e',
};

type InkName = keyof typeof INKS;

export const INK_PALETTE = paletteOf(Object.values(INKS));

/** Indices of `INK_PALETTE`. */
export const INK = Object.fromEntries(Object.keys(INKS).map((name, at) => [name, at])) as Record<InkName, number>;

/** Adds one shape to a tile. */
type Stroke = (tile: IndexedImage, modifier: number) => void;

const FLOOR_TOP = 34;

const box =
  (ink: InkName, x: number, y: number, width: number, height: number): Stroke =>
  (tile) =>
    fillBox(tile, { x, y, width, height }, INK[ink]);

const line =
  (ink: InkName, x: number, y: number, toX: number, toY: number, thickness = 1): Stroke =>
  (tile) =>
    drawLine(tile, { x, y }, { x: toX, y: toY }, INK[ink], thickness);

const disc =
  (ink: InkName, x: number, y: number, radius: number): Stroke =>
  (tile) =>
    fillCircle(tile, { x, y }, radius, INK[ink]);

/** A triangle with a level base at `baseY` and its tip at (x, tipY). */
const tooth =
  (ink: InkName, x: number, halfWidth: number, baseY: number, tipY: number): Stroke =>
  (tile) =>
    fillPolygon(
      tile,
      [
        { x: x - halfWidth, y: baseY },
        { x, y: tipY },
        { x: x + halfWidth, y: baseY },
      ],
      INK[ink],
    );

const caption =
  (ink: InkName, text: string, y: number): Stroke =>
  (tile) =>
    drawText(tile, text, (tile.width - textWidth(text)) >> 1, y, INK[ink]);

const lattice =
  (left: number, width: number, height: number): Stroke =>
  (tile) => {
    for (let y = 0; y < height; y++) {
      for (let x = left; x < left + width; x++) {
        if ((x + y) % 8 === 0 || (x - y) % 8 === 0) tile.pixels[y * tile.width + x] = INK.wood;
      }
    }
    outlineBox(tile, { x: left, y: 0, width, height }, INK.wood);
  };

const gate: Stroke = (tile, modifier) => {
  const height = modifier === OPEN_GATE ? 9 : FLOOR_TOP;
  for (const x of [19, 24, 29]) box('cyan', x, 0, 2, height)(tile, modifier);
  for (let y = 3; y < height; y += 8) box('cyan', 18, y, 14, 1)(tile, modifier);
};

const POTION_INKS: readonly InkName[] = ['stone', 'red', 'orange', 'green', 'violet', 'blue', 'cyan'];

const potion: Stroke = (tile, modifier) => {
  for (const stroke of [
    box('white', 14, 17, 5, 7),
    disc('white', 16, 27, 6),
    disc(POTION_INKS[modifier] ?? 'black', 16, 27, 5),
  ]) {
    stroke(tile, modifier);
  }
};

const floor = box('stone', 0, FLOOR_TOP, 32, 6);
const rubble = [
  tooth('wood', 7, 6, FLOOR_TOP, 27),
  tooth('brick', 16, 5, FLOOR_TOP, 29),
  tooth('wood', 25, 6, FLOOR_TOP, 26),
];
const flame = [disc('orange', 16, 13, 4), tooth('orange', 16, 4, 12, 2), disc('yellow', 16, 14, 2)];
const torch = [box('wood', 15, 17, 3, 8), ...flame];
const sword = [line('white', 4, 29, 23, 29, 2), box('yellow', 22, 24, 2, 9), box('yellow', 24, 28, 5, 2)];
const bigPillar = (height: number) => [box('brick', 8, 0, 16, height), box('stone', 11, 0, 2, height)];
const button = (ink: InkName, text: string) => [floor, box(ink, 3, 30, 26, 5), caption(ink, text, 22)];
const balcony = (postX: number) => [
  floor,
  box('blue', 0, 4, 32, 30),
  box('stone', 0, 22, 32, 2),
  box('stone', postX, 4, 4, 30),
];

const DRAWINGS: Readonly<Record<TileName, readonly Stroke[]>> = {
  empty: [],
  floor: [floor],
  spikes: [floor, ...[5, 12, 19, 26].map((x) => tooth('red', x, 3, FLOOR_TOP, 17))],
  pillar: [floor, box('brick', 12, 0, 8, 34), box('stone', 10, 0, 12, 3), box('stone', 10, 31, 12, 3)],
  gate: [floor, gate],
  jammedButton: button('brick', 'JAM'),
  closeButton: button('orange', 'SHUT'),
  tapestry: [floor, box('cloth', 20, 0, 12, 34), box('yellow', 25, 2, 2, 30)],
  bigPillarBottom: [floor, ...bigPillar(34), box('stone', 5, 30, 22, 4)],
  bigPillarTop: [...bigPillar(40), box('stone', 5, 0, 22, 4)],
  potion: [floor, potion],
  looseFloor: [1, 12, 23].map((x, at) => box('yellow', x, 33 + (at % 2) * 2, 8, 5)),
  tapestryTop: [box('cloth', 20, 0, 12, 40), box('yellow', 20, 36, 12, 2)],
  mirror: [floor, box('white', 10, 3, 12, 31), box('blue', 12, 5, 8, 27), line('white', 13, 18, 18, 10)],
  rubble: [floor, ...rubble],
  openButton: button('green', 'OPEN'),
  levelDoorLeft: [floor, box('white', 4, 2, 28, 32), box('violet', 6, 4, 26, 30), caption('black', 'LEVEL', 15)],
  levelDoorRight: [floor, box('white', 0, 2, 28, 32), box('violet', 0, 4, 26, 30), caption('black', 'DOOR', 15)],
  chomper: [
    floor,
    ...[11, 21].flatMap((x) => [tooth('white', x, 5, 2, 16), tooth('white', x, 5, FLOOR_TOP, 19)]),
    box('red', 5, 0, 22, 3),
  ],
  torch: [floor, ...torch],
  wall: [
    box('brick', 0, 0, 32, 40),
    ...[0, 10, 20, 30].flatMap((y) => [box('mortar', 0, y, 32, 1), box('mortar', y % 20 ? 8 : 24, y, 1, 10)]),
  ],
  skeleton: [
    floor,
    disc('white', 7, 28, 4),
    box('black', 5, 27, 2, 2),
    box('white', 11, 30, 18, 1),
    ...[14, 17, 20].map((x) => box('white', x, 27, 1, 7)),
  ],
  sword: [floor, ...sword],
  balconyLeft: balcony(0),
  balconyRight: balcony(28),
  latticePillar: [floor, box('wood', 13, 0, 6, 34)],
  latticeSupport: [lattice(0, 32, 16), box('wood', 13, 16, 6, 24)],
  latticeSmall: [lattice(0, 32, 12)],
  latticeLeft: [lattice(0, 32, 12), lattice(0, 14, 28)],
  latticeRight: [lattice(0, 32, 12), lattice(18, 14, 28)],
  torchWithRubble: [floor, ...torch, ...rubble],
  unused: [line('violet', 6, 10, 26, 30, 2), line('violet', 26, 10, 6, 30, 2)],
};

function paint(strokes: readonly Stroke[], modifier: number, background: number): IndexedImage {
  const tile = createImage(SCHEMATIC_TILE.width, SCHEMATIC_TILE.height, INK_PALETTE, background);
  for (const stroke of strokes) stroke(tile, modifier);
  return tile;
}

/** A new, opaque picture of one tile. The modifier shows whether a gate is open, and a potion's kind. */
export const drawSchematicTile = (name: TileName, modifier = 0) => paint(DRAWINGS[name], modifier, INK.air);

/** What stands in for a picture of PRINCE.DAT on a map in the game's tiles. Index 0 is its background. */
export const drawSchematicItem = (item: 'flame' | 'potion' | 'sword', modifier = 0) =>
  paint({ flame, potion: [potion], sword }[item], modifier, INK.black);
