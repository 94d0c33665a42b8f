import { useEffect, useState } from 'preact/hooks';

type Area = 'localStorage' | 'sessionStorage';

/** A value that components can watch. */
export class Watched<T> {
  private readonly watchers = new Set<() => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    this.current = value;
    for (const watcher of this.watchers) watcher();
  }

  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }
}

/** One that the browser keeps, where it lets us: storage throws in a sandboxed iframe, and when it is full. */
export function stored<T>(name: string, fallback: T, area: Area = 'localStorage'): Watched<T> {
  const key = `reliquary.${name}`;
  const watched = new Watched(fallback);
  try {
    watched.set(JSON.parse(window[area].getItem(key) ?? 'null') ?? fallback);
  } catch {}
  watched.watch(() => {
    try {
      window[area].setItem(key, JSON.stringify(watched.value ?? null));
    } catch {}
  });
  return watched;
}

export function useWatched<T>(watched: Watched<T>): T {
  const [, setSeen] = useState({ value: watched.value });
  const shown = watched.value;
  useEffect(() => {
    const refresh = () => setSeen({ value: watched.value });
    if (watched.value !== shown) refresh();
    return watched.watch(refresh);
  }, [watched]);
  return shown;
}
