import { useRef } from 'preact/hooks';
import type { Point } from './camera.js';

interface Reactions {
  /** A drag has a `factor` of 1; a pinch moves and scales at once. */
  move(by: Point, factor: number, pivot: Point): void;
  point(at: Point | undefined): void;
}

export function placeOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

function spreadOf([first, second = first]: Point[]): Point & { distance: number } {
  const distance = Math.hypot(first.x - second.x, first.y - second.y);
  return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, distance };
}

/** Handlers for dragging, pinching, hovering and tapping. */
export function useGestures({ move, point }: Reactions) {
  const pressed = useRef(new Map<number, Point>()).current;
  const release = (event: PointerEvent) => pressed.delete(event.pointerId);
  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, placeOf(event));
      point(placeOf(event));
    },
    onPointerMove(event: PointerEvent) {
      if (!pressed.has(event.pointerId)) return point(placeOf(event));
      const before = spreadOf([...pressed.values()]);
      const now = spreadOf([...pressed.set(event.pointerId, placeOf(event)).values()]);
      move({ x: now.x - before.x, y: now.y - before.y }, now.distance / before.distance || 1, now);
    },
    onPointerUp: release,
    onPointerCancel: release,
    onPointerLeave: (event: PointerEvent) => event.pointerType === 'mouse' && point(undefined),
  };
}
