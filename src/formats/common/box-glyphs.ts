// The box and block characters of code page 437 as shapes, since no font's would fill a cell and meet the next.
import { type Box, createImage, EGA_PALETTE, fillBox, type IndexedImage } from '../../media/index.js';

export const CELL = { width: 9, height: 16 } as const;

const CENTRE = { x: 4, y: 8 };

// After each character, its lines upwards, to the right, downwards and to the left: none, single or double.
const ARMS = new Map(
  `│1010 ┤1011 ╡1012 ╢2021 ╖0021 ╕0012 ╣2022 ║2020 ╗0022 ╝2002 ╜2001 ╛1002 ┐0011 └1100 ┴1101 ┬0111 ├1110 ─0101 ┼1111 ╞1210
   ╟2120 ╚2200 ╔0220 ╩2202 ╦0222 ╠2220 ═0202 ╬2222 ╧1202 ╨2101 ╤0212 ╥0121 ╙2100 ╘1200 ╒0210 ╓0120 ╫2121 ╪1212 ┘1001 ┌0110`
    .split(/\s+/)
    .map((entry) => [entry[0], Array.from(entry.slice(1), Number)]),
);

const WHOLE = { x: 0, y: 0, ...CELL };

const BLOCKS = new Map<string, Box>([
  ['█', WHOLE],
  ['▀', { ...WHOLE, height: 8 }],
  ['▄', { ...WHOLE, y: 8, height: 8 }],
  ['▌', { ...WHOLE, width: 4 }],
  ['▐', { ...WHOLE, x: 4, width: 5 }],
  ['■', { x: 2, y: 5, width: 5, height: 7 }],
]);

/** How much of a shaded cell is foreground. */
export const SHADES: ReadonlyMap<string, number> = new Map([
  ['░', 0.25],
  ['▒', 0.5],
  ['▓', 0.75],
]);

/** From `start` pixels past the centre to the edge of the cell. `spread` widens it on both sides. */
function armBox(direction: number, start: number, spread: number): Box {
  const isVertical = direction % 2 === 0;
  const [centre, size] = isVertical ? [CENTRE.y, CELL.height] : [CENTRE.x, CELL.width];
  const [from, to] = direction === 1 || direction === 2 ? [centre + start, size] : [0, centre - start + 1];
  return isVertical
    ? { x: CENTRE.x - spread, width: spread * 2 + 1, y: from, height: to - from }
    : { y: CENTRE.y - spread, height: spread * 2 + 1, x: from, width: to - from };
}

/** A double line is a thick one with its middle taken out, which makes every corner and junction right. */
function drawArms(arms: readonly number[]): IndexedImage {
  const cell = createImage(CELL.width, CELL.height, EGA_PALETTE);
  const directionsOf = (lines: number) => [0, 1, 2, 3].filter((direction) => arms[direction] === lines);
  const doublesBeside = (direction: number) => [1, 3].filter((turn) => arms[(direction + turn) % 4] === 2).length;
  for (const direction of directionsOf(2)) fillBox(cell, armBox(direction, doublesBeside(direction) ? -1 : 0, 1), 1);
  for (const direction of directionsOf(2)) fillBox(cell, armBox(direction, 0, 0), 0);
  for (const direction of directionsOf(1)) {
    const start = arms[(direction + 2) % 4] ? 0 : [0, -1, 1][doublesBeside(direction)];
    fillBox(cell, armBox(direction, start, 0), 1);
  }
  return cell;
}

function boxesIn({ width, height, pixels }: IndexedImage): Box[] {
  const boxes: Box[] = [];
  for (let y = 0; y < height; y++) {
    for (const run of pixels
      .subarray(y * width, (y + 1) * width)
      .join('')
      .matchAll(/1+/g)) {
      const box = { x: run.index, y, width: run[0].length, height: 1 };
      const above = boxes.find((each) => each.x === box.x && each.width === box.width && each.y + each.height === y);
      if (above) above.height++;
      else boxes.push(box);
    }
  }
  return boxes;
}

const known = new Map<string, Box[]>();

/** The rectangles of a box, block or shade character within its cell; undefined for any other character. */
export function glyphBoxes(character: string): readonly Box[] | undefined {
  const block = SHADES.has(character) ? WHOLE : BLOCKS.get(character);
  if (block) return [block];
  const arms = ARMS.get(character);
  if (arms && !known.has(character)) known.set(character, boxesIn(drawArms(arms)));
  return known.get(character);
}
