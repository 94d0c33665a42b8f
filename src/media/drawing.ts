// Shapes for schematic previews. All are clipped to the picture.
import { type Box, fillBox, type IndexedImage } from './image.js';

export interface Point {
  x: number;
  y: number;
}

export function outlineBox(target: IndexedImage, box: Box, index: number, thickness = 1): void {
  fillBox(target, { ...box, height: thickness }, index);
  fillBox(target, { ...box, width: thickness }, index);
  fillBox(target, { ...box, y: box.y + box.height - thickness, height: thickness }, index);
  fillBox(target, { ...box, x: box.x + box.width - thickness, width: thickness }, index);
}

export function drawLine(target: IndexedImage, from: Point, to: Point, index: number, thickness = 1): void {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(1, Math.ceil(Math.max(Math.abs(across), Math.abs(down))));
  const { width, height, pixels } = target;
  for (let step = 0; step <= steps; step++) {
    const left = Math.round(from.x + (across * step) / steps) - (thickness >> 1);
    const top = Math.round(from.y + (down * step) / steps) - (thickness >> 1);
    for (let y = Math.max(top, 0); y < Math.min(top + thickness, height); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + thickness, width); x++) pixels[y * width + x] = index;
    }
  }
}

/** By the even-odd rule, so the corners need not be convex. */
export function fillPolygon(target: IndexedImage, corners: readonly Point[], index: number): void {
  const heights = corners.map(({ y }) => y);
  const end = Math.min(target.height, Math.max(...heights));
  for (let y = Math.max(0, Math.floor(Math.min(...heights))); y < end; y++) {
    const middle = y + 0.5;
    const crossings: number[] = [];
    for (const [at, from] of corners.entries()) {
      const to = corners[(at + 1) % corners.length];
      if (from.y <= middle !== to.y <= middle)
        crossings.push(Math.round(from.x + ((middle - from.y) * (to.x - from.x)) / (to.y - from.y)));
    }
    crossings.sort((a, b) => a - b);
    for (let at = 0; at + 1 < crossings.length; at += 2) {
      fillBox(target, { x: crossings[at], y, width: crossings[at + 1] - crossings[at], height: 1 }, index);
    }
  }
}

export function fillCircle(target: IndexedImage, centre: Point, radius: number, index: number): void {
  const [x, y] = [Math.round(centre.x), Math.round(centre.y)];
  for (let row = -Math.floor(radius); row <= radius; row++) {
    const half = Math.floor(Math.sqrt((radius + 0.4) ** 2 - row ** 2));
    fillBox(target, { x: x - half, y: y + row, width: half * 2 + 1, height: 1 }, index);
  }
}
