import type { Asset } from '../../tree/manifest.js';
import type { Group } from '../catalogue/kinds.js';

export interface Row {
  top: number;
  height: number;
  group: Group;
  /** Empty in a group's heading. */
  assets: Asset[];
  /** In a heading: the group has more than is shown. */
  isAbridged?: boolean;
}

export interface Layout {
  columns: number;
  height: number;
  rows: Row[];
}

const HEADING_HEIGHT = 56;
const CAPTION_HEIGHT = 56;
const ABRIDGED_ROWS = 2;

export function layOut(groups: readonly Group[], width: number, abridges: boolean): Layout {
  const columns = Math.max(2, Math.floor(width / (width < 600 ? 116 : 172)));
  const cardHeight = Math.round((width / columns) * 0.72) + CAPTION_HEIGHT;
  const rows: Row[] = [];
  let height = 0;
  const add = (row: Omit<Row, 'top'>) => {
    rows.push({ ...row, top: height });
    height += row.height;
  };
  for (const group of groups) {
    const count = abridges ? Math.min(group.assets.length, ABRIDGED_ROWS * columns) : group.assets.length;
    add({ group, height: HEADING_HEIGHT, assets: [], isAbridged: count < group.assets.length });
    for (let at = 0; at < count; at += columns)
      add({ group, height: cardHeight, assets: group.assets.slice(at, at + columns) });
  }
  return { columns, height, rows };
}

/** The card that a key leads to from `from`, if the key is one that moves. */
export function cardAfter(key: string, from: Asset, { rows }: Layout, rowsAPage: number): Asset | undefined {
  const cardRows = rows.map(({ assets }) => assets).filter((assets) => assets.length > 0);
  const row = cardRows.findIndex((assets) => assets.includes(from));
  const cards = cardRows.flat();
  const down = (count: number) => {
    const assets = cardRows[Math.min(Math.max(row + count, 0), cardRows.length - 1)];
    return assets[cardRows[row].indexOf(from)] ?? assets.at(-1);
  };
  const moves: Record<string, (() => Asset | undefined) | undefined> = {
    ArrowLeft: () => cards[cards.indexOf(from) - 1] ?? from,
    ArrowRight: () => cards[cards.indexOf(from) + 1] ?? from,
    ArrowUp: () => down(-1),
    ArrowDown: () => down(1),
    PageUp: () => down(-rowsAPage),
    PageDown: () => down(rowsAPage),
    Home: () => cards[0],
    End: () => cards.at(-1),
  };
  return moves[key]?.();
}
