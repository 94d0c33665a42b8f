import { sameBytes } from '../../../binary/index.js';
import { checkPictureSize, type Image, toRgba } from '../../../media/index.js';
import type { Band } from './pixel-map.js';
import { around, type Rectangle, sizeOf, wholeOf } from './rectangle.js';

const cellsOf = (image: Image) =>
  'pixels' in image ? image.pixels : new Uint32Array(new Uint8Array(image.rgba).buffer);

/** Copies a band's source rectangle to `target`, a rectangle of the canvas, stretching it if need be. */
function place(canvas: Uint8Array | Uint32Array, width: number, image: Image, band: Band, target: Rectangle): void {
  const { source, bounds } = band;
  const [from, to] = [sizeOf(source), sizeOf(target)];
  const cells = cellsOf(image);
  for (let y = 0; y < to.height; y++) {
    const row = source.top - bounds.top + Math.floor((y * from.height) / to.height);
    for (let x = 0; x < to.width && row >= 0 && row < image.height; x++) {
      const column = source.left - bounds.left + Math.floor((x * from.width) / to.width);
      if (column < 0 || column >= image.width) continue;
      canvas[(target.top + y) * width + target.left + x] = cells[row * image.width + column];
    }
  }
}

/** A large picture is often stored in strips. They become one band, at the first one's scale, on white. */
export function joinBands(bands: readonly Band[]): Band {
  const [first] = bands;
  if (bands.length === 1) return first;
  const destination = bands.map((band) => band.destination).reduce(around);
  const [from, to] = [sizeOf(first.source), sizeOf(first.destination)];
  const across = (x: number) => Math.round((x - destination.left) * (Math.abs(from.width) / (Math.abs(to.width) || 1)));
  const down = (y: number) => Math.round((y - destination.top) * (Math.abs(from.height) / (Math.abs(to.height) || 1)));
  const targets = bands.map(({ destination: { top, left, bottom, right } }) => {
    return { top: down(top), left: across(left), bottom: down(bottom), right: across(right) };
  });
  const size = { width: across(destination.right), height: down(destination.bottom) };
  const area = targets.map(sizeOf).reduce((sum, { width, height }) => sum + Math.abs(width * height), 0);
  checkPictureSize(size.width, size.height);
  checkPictureSize(size.width, Math.ceil(area / size.width));

  const palette = 'pixels' in first.image ? first.image.palette : undefined;
  const isIndexed =
    palette !== undefined &&
    area === size.width * size.height &&
    bands.every(({ image }) => 'pixels' in image && sameBytes(image.palette, palette));
  const canvas = isIndexed ? new Uint8Array(area) : new Uint32Array(size.width * size.height).fill(0xffffffff);
  for (const [at, band] of bands.entries()) {
    place(canvas, size.width, isIndexed ? band.image : toRgba(band.image), band, targets[at]);
  }
  const bytes = new Uint8Array(canvas.buffer);
  const placed = { bounds: wholeOf(size), source: wholeOf(size), destination, transferMode: first.transferMode };
  if (isIndexed) return { ...first, ...placed, image: { ...size, pixels: bytes, palette } };
  return { ...placed, image: { ...size, rgba: bytes }, depth: bands.every(({ depth }) => depth === 16) ? 16 : 32 };
}
