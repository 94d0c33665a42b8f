import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';

export interface Loading<T> {
  value?: T;
  error?: unknown;
}

/** The result for this `key` alone: never an earlier key's, however late that arrives. */
export function useLoaded<T>(key: unknown, load: (signal: AbortSignal) => Promise<T>): Loading<T> {
  const [state, setState] = useState<Loading<T> & { key: unknown }>();
  useEffect(() => {
    const stop = new AbortController();
    load(stop.signal).then(
      (value) => stop.signal.aborted || setState({ key, value }),
      (error) => stop.signal.aborted || setState({ key, error }),
    );
    return () => stop.abort();
  }, [key]);
  return state && state.key === key ? state : {};
}

export interface Size {
  width: number;
  height: number;
}

export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const measure = () => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

export const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** A key press that is neither typing nor one of the browser's own shortcuts. */
export function isShortcut(event: KeyboardEvent): boolean {
  const isTaken = event.target instanceof Element && event.target.closest('input, textarea, select, audio, dialog');
  return !(isTaken || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey);
}

export function useShortcuts(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (!isShortcut(event) || !Object.hasOwn(actions, event.key)) return;
      event.preventDefault();
      actions[event.key]();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
}
