import { doesNotFit } from '../../binary/index.js';
import { backgroundOf, CELLS, codeOf, foregroundOf, unstorable } from './level-cells.js';
import type { Level } from './level-model.js';

type Layers = Pick<Level, 'background' | 'foreground' | 'hiddenRow' | 'oddCells'>;

const heightFor = (width: number) => Math.floor(CELLS / width);

export function layersOf(codes: Int32Array, width: number): Layers {
  const background: number[][] = [];
  const foreground: number[][] = [];
  const oddCells: Level['oddCells'] = [];
  for (let y = 0; y <= heightFor(width); y++) {
    const back: number[] = [];
    const front: number[] = [];
    for (let x = 0, at = y * width; x < width && at < CELLS; x++, at++) {
      const code = codes[at];
      back.push(backgroundOf(code));
      front.push(foregroundOf(code));
      if (codeOf(back[x], front[x]) !== code) oddCells.push({ x, y, code });
    }
    background.push(back);
    foreground.push(front);
  }
  const hiddenRow = { background: background.pop() ?? [], foreground: foreground.pop() ?? [] };
  return {
    background,
    foreground,
    hiddenRow: [...hiddenRow.background, ...hiddenRow.foreground].some(Boolean) ? hiddenRow : undefined,
    oddCells: oddCells.length > 0 ? oddCells : undefined,
  };
}

function checkGrid(rows: number[][], width: number, layer: string): void {
  if (rows.length !== heightFor(width))
    throw doesNotFit(`there are ${rows.length} rows; a level ${width} wide has ${heightFor(width)}`, { path: [layer] });
  const uneven = rows.findIndex((row) => row.length !== width);
  if (uneven >= 0)
    throw doesNotFit(`the row has ${rows[uneven].length} cells; the width is ${width}`, { path: [layer, uneven] });
}

export function codesOf({ width, background, foreground, hiddenRow, oddCells = [] }: Level): Int32Array {
  checkGrid(background, width, 'background');
  checkGrid(foreground, width, 'foreground');
  const odd = new Map(oddCells.map(({ x, y, code }) => [y * width + x, code]));
  const codes = new Int32Array(CELLS);
  for (let y = 0; y <= background.length; y++) {
    const backRow = background[y] ?? hiddenRow?.background ?? [];
    const frontRow = foreground[y] ?? hiddenRow?.foreground ?? [];
    for (let x = 0, at = y * width; x < width && at < CELLS; x++, at++) {
      const back = backRow[x] ?? 0;
      const front = frontRow[x] ?? 0;
      const kept = odd.size > 0 ? odd.get(at) : undefined;
      const stillHolds = kept !== undefined && backgroundOf(kept) === back && foregroundOf(kept) === front;
      codes[at] = stillHolds ? kept : codeOf(back, front);
      if (codes[at] < 0)
        throw unstorable(back, front, (layer) => (y < background.length ? [layer, y, x] : ['hiddenRow', layer, x]));
    }
  }
  return codes;
}
