import { memoize } from '../binary/index.js';

interface Placed<T> {
  item: T;
  /** Of its folder. */
  depth: number;
  order: number;
}

interface Folder<T> {
  /** The first of the items that lie least deep in it. */
  shallowest: Placed<T>;
  inner?: Map<string, Folder<T>>;
}

const foldersOf = (path: string) => path.split('/').slice(0, -1);

/** Gives the item with the fewest folders between it and a path, and of equals the first. */
export type NearestTo<T> = (path: string) => T | undefined;

/** A look-up costs the depth of its path, however many items there are: every file of a large upload may ask. */
export function byNearness<T>(items: readonly T[], pathOf: (item: T) => string): NearestTo<T> {
  if (items.length < 2) return () => items[0];
  let root: Folder<T> | undefined;
  for (const [order, item] of items.entries()) {
    const names = foldersOf(pathOf(item));
    const placed = { item, depth: names.length, order };
    const enter = (folder: Folder<T> = { shallowest: placed }) => {
      if (placed.depth < folder.shallowest.depth) folder.shallowest = placed;
      return folder;
    };
    root = enter(root);
    let folder = root;
    for (const name of names) {
      const next = enter(folder.inner?.get(name));
      folder.inner = (folder.inner ?? new Map()).set(name, next);
      folder = next;
    }
  }
  return (path) => {
    const names = foldersOf(path);
    let nearest: Placed<T> | undefined;
    let least = Number.POSITIVE_INFINITY;
    for (let [folder, depth] = [root, 0]; folder; folder = folder.inner?.get(names[depth++])) {
      const { shallowest } = folder;
      const distance = names.length + shallowest.depth - 2 * depth;
      if (!nearest || (distance - least || shallowest.order - nearest.order) < 0)
        [nearest, least] = [shallowest, distance];
    }
    return nearest?.item;
  };
}

/** Groups items by a key. What `finderFor` makes of a group is made once, when its key is first asked for. */
export function byKey<T, Finder>(
  items: Iterable<T>,
  keyOf: (item: T) => string,
  finderFor: (group: T[]) => Finder,
): (key: string) => Finder | undefined {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  const finderOf = memoize(finderFor);
  return (key) => {
    const group = groups.get(key);
    return group && finderOf(group);
  };
}
