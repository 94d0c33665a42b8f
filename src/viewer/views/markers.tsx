import { useMemo } from 'preact/hooks';
import type { Size } from '../hooks.js';
import { number } from '../wording.js';
import type { Point } from './camera.js';

export interface Marker extends Point, Size {
  label: string;
}

const MOST_NAMED = 4;
const MOST_LISTED = 3000;

/** The smallest first, so that a potion is named before the room around it. */
export function markersAt(markers: readonly Marker[], { x, y }: Point, slack: number): Marker[] {
  const isNear = (start: number, length: number, at: number) =>
    Math.abs(at - start - length / 2) <= Math.max(length / 2, slack);
  return markers
    .filter((marker) => isNear(marker.x, marker.width, x) && isNear(marker.y, marker.height, y))
    .sort((a, b) => a.width * a.height - b.width * b.height)
    .slice(0, MOST_NAMED);
}

const outlineOf = (markers: readonly Marker[]) =>
  markers.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('');

export function MarkerOutlines({ size, all, named }: { size: Size; all?: readonly Marker[]; named?: Marker }) {
  const outlines = useMemo(() => all && outlineOf(all), [all]);
  return (
    <svg class="outlines" viewBox={`0 0 ${size.width} ${size.height}`} preserveAspectRatio="none" aria-hidden="true">
      {outlines && <path d={outlines} />}
      {named && <path class="named" d={outlineOf([named])} />}
    </svg>
  );
}

/** Stays inside the window, on whichever side of the point has more room. */
export function MarkerTip({ markers, at, window }: { markers: readonly Marker[]; at: Point; window: Size }) {
  const share = Math.min(Math.max(at.x / window.width, 0), 1);
  const lift = at.y > window.height / 2 ? 'calc(-100% - 18px)' : '22px';
  const translate = `calc(${share * window.width}px - ${share * 100}%) ${lift}`;
  return (
    <div class="tip" role="tooltip" style={{ top: `${at.y}px`, translate }}>
      {markers.map(({ label }, index) => (
        <p key={index}>{label}</p>
      ))}
    </div>
  );
}

/** The way to a marker without a pointer. */
export function MarkerMenu({ markers, onChoose }: { markers: readonly Marker[]; onChoose(marker: Marker): void }) {
  const options = useMemo(
    () =>
      markers.slice(0, MOST_LISTED).map(({ label }, at) => (
        <option key={at} value={at}>
          {label}
        </option>
      )),
    [markers],
  );
  return (
    <select
      aria-label="Go to an object"
      onChange={({ currentTarget: { value } }) => value && onChoose(markers[Number(value)])}
    >
      <option value="">Go to… ({number(markers.length)})</option>
      {options}
    </select>
  );
}
