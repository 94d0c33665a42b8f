// EGA graphics have no signature, but a byte is more often equal to the one a pixel row before than to any other.
import { bytesPerTile, SCREEN, SCREEN_BYTES, type TileLayout } from './planar-ega.js';

function repeatsAt(bytes: Uint8Array, distance: number): number {
  let repeats = 0;
  for (let at = distance; at < bytes.length; at++) if (bytes[at] === bytes[at - distance]) repeats++;
  return repeats;
}

function hasRowsOf(bytes: Uint8Array, rowSize: number, rivals: readonly number[]): boolean {
  const repeats = repeatsAt(bytes, rowSize);
  return repeats > bytes.length / 5 && rivals.every((distance) => repeats > repeatsAt(bytes, distance));
}

/** Duke Nukem II's screens of tiles have the same size, with rows of four bytes. */
export function looksLikeScreen(bytes: Uint8Array): boolean {
  const rowSize = SCREEN.width / 8;
  return bytes.length === SCREEN_BYTES && hasRowsOf(bytes, rowSize, [4, rowSize - 1, rowSize + 1]);
}

export function looksLikeTiles(bytes: Uint8Array, layout: TileLayout): boolean {
  const rowSize = bytesPerTile(layout) / layout.height;
  return hasRowsOf(bytes, rowSize, [rowSize + 1, rowSize * 2 + 1, rowSize * 3]);
}
