import { type FieldPath, showPath } from '../../binary/index.js';

/** A value that is absent on one side has no `old`, or no `new`. */
export interface FieldChange {
  path: string;
  old?: unknown;
  new?: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** How many entries two lists share at their start, and then at their end. */
export function sharedEnds<T>(
  before: readonly T[],
  after: readonly T[],
  isSame: (a: T, b: T) => boolean,
): [number, number] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(before[head], after[head])) head++;
  while (head + tail < shorter && isSame(before[before.length - 1 - tail], after[after.length - 1 - tail])) tail++;
  return [head, tail];
}

export function* changedFields(before: unknown, after: unknown, path: FieldPath = []): Generator<FieldChange> {
  if (before === after) return;
  if (Array.isArray(before) && Array.isArray(after)) yield* changedEntries(before, after, path);
  else if (isObject(before) && isObject(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      // A picture's palette hash follows the palette, which is compared where it is stored.
      if (key === 'palette' && 'file' in before && typeof before.palette === 'string') continue;
      if (before[key] !== after[key]) yield* changedFields(before[key], after[key], [...path, key]);
    }
  } else yield { path: showPath(path), old: before, new: after };
}

/** An entry that was put in or taken out does not count as a change of all that follow. */
function* changedEntries(before: unknown[], after: unknown[], path: FieldPath): Generator<FieldChange> {
  const isSame = (a: unknown, b: unknown) => changedFields(a, b).next().done === true;
  const [head, tail] = before.length === after.length ? [0, 0] : sharedEnds(before, after, isSame);
  const [old, now] = [before, after].map((list) => list.slice(head, list.length - tail));
  for (let at = 0; at < Math.max(old.length, now.length); at++) {
    if (old[at] !== now[at]) yield* changedFields(old[at], now[at], [...path, head + at]);
  }
}
