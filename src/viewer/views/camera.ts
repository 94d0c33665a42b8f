// The arithmetic of panning and zooming. Sizes are in CSS pixels, with the picture's aspect already applied.
import type { Size } from '../hooks.js';

export interface Point {
  x: number;
  y: number;
}

/** The picture's scale, and where its top left corner is in the window. */
export interface Camera extends Point {
  zoom: number;
}

const STEPS = [1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 3, 1 / 2, 3 / 4, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const LARGEST_FIT = 12;
const MARGIN = 12;
/** A picture that would fill less than this share of the window's other side opens on one end. */
const SLIVER = 0.12;

/** Whole numbers keep pixels even, unless that would waste much of a small window. */
const evened = (zoom: number) => (Math.floor(zoom) / zoom > 2 / 3 ? Math.min(Math.floor(zoom), LARGEST_FIT) : zoom);

const ratios = (picture: Size, window: Size) => [
  Math.max(window.width - 2 * MARGIN, 1) / picture.width,
  Math.max(window.height - 2 * MARGIN, 1) / picture.height,
];

export const fitted = (picture: Size, window: Size): Camera =>
  confined({ zoom: evened(Math.min(...ratios(picture, window))), x: 0, y: 0 }, picture, window);

/** A long, narrow level opens where it starts: a tall one at the bottom, and a wide one on the left. */
export function opening(picture: Size, window: Size): Camera {
  const [across, down] = ratios(picture, window);
  const [whole, filling] = [Math.min(across, down), Math.max(across, down)];
  if (whole >= 0.5 || whole / filling > SLIVER) return fitted(picture, window);
  return confined({ zoom: evened(Math.min(filling, 2)), x: Infinity, y: -Infinity }, picture, window);
}

/** Centred along a side that fits, and otherwise with no more than a margin beside it. */
export function confined({ zoom, x, y }: Camera, picture: Size, window: Size): Camera {
  const along = (at: number, length: number, room: number) =>
    length <= room ? (room - length) / 2 : Math.min(MARGIN, Math.max(room - length - MARGIN, at));
  return { zoom, x: along(x, picture.width * zoom, window.width), y: along(y, picture.height * zoom, window.height) };
}

/** What is at `pivot` stays there. */
export function zoomed(camera: Camera, wanted: number, pivot: Point): Camera {
  const zoom = Math.min(Math.max(wanted, STEPS[0]), STEPS[STEPS.length - 1]);
  const factor = zoom / camera.zoom;
  return { zoom, x: pivot.x - (pivot.x - camera.x) * factor, y: pivot.y - (pivot.y - camera.y) * factor };
}

export const nextZoom = (zoom: number, direction: 1 | -1) =>
  (direction > 0 ? STEPS.find((step) => step > zoom * 1.01) : STEPS.findLast((step) => step < zoom * 0.99)) ?? zoom;
