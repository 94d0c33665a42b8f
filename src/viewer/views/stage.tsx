import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { IconButton, Toggle } from '../controls/buttons.js';
import { isShortcut, type Size, useSize } from '../hooks.js';
import { type Camera, confined, fitted, nextZoom, opening, type Point, zoomed } from './camera.js';
import { placeOf, useGestures } from './gestures.js';
import { type Marker, MarkerMenu, MarkerOutlines, MarkerTip, markersAt } from './markers.js';
import type { Subject } from './subject.js';

const KEY_PAN = 64;
const POINTER_SLACK = 7;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: KEY_PAN, y: 0 },
  ArrowRight: { x: -KEY_PAN, y: 0 },
  ArrowUp: { x: 0, y: KEY_PAN },
  ArrowDown: { x: 0, y: -KEY_PAN },
};

interface Props {
  subject: Subject;
  size: Size;
  markers?: readonly Marker[];
  controls?: ComponentChildren;
  /** The picture, which is made to fill its box. */
  children: ComponentChildren;
}

/** A picture that pans and zooms. */
export function Stage({ subject: { stretch, isEmbedded }, size, markers = [], controls, children }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const window = useSize(element);
  const [chosen, setChosen] = useState<Camera | 'fitted'>();
  const [named, setNamed] = useState<{ markers: Marker[]; at: Point }>();
  const [showsOutlines, setShowsOutlines] = useState(false);

  const tallness = stretch?.isOn ? stretch.factor : 1;
  const picture = { width: size.width, height: size.height * tallness };
  const centre = { x: window.width / 2, y: window.height / 2 };
  const resolve = (choice: typeof chosen) =>
    typeof choice === 'object' ? confined(choice, picture, window) : (choice ? fitted : opening)(picture, window);
  const camera = resolve(chosen);
  const [width, height] = [picture.width * camera.zoom, picture.height * camera.zoom];
  const overflows = width > window.width || height > window.height;

  const change = (next: (camera: Camera) => Camera | 'fitted') => {
    setChosen((last) => next(resolve(last)));
    setNamed(undefined);
  };
  const move = (by: Point, factor = 1, pivot = centre) =>
    change(({ x, y, zoom }) => zoomed({ zoom, x: x + by.x, y: y + by.y }, zoom * factor, pivot));
  const step = (direction: 1 | -1, pivot = centre) =>
    change((now) => zoomed(now, nextZoom(now.zoom, direction), pivot));
  const fit = () => change(() => 'fitted');

  function point(at?: Point): void {
    const inPicture = at && { x: (at.x - camera.x) / camera.zoom, y: (at.y - camera.y) / camera.zoom / tallness };
    const found = inPicture ? markersAt(markers, inPicture, POINTER_SLACK / camera.zoom) : [];
    setNamed(at && found.length > 0 ? { markers: found, at } : undefined);
  }

  function goTo(marker: Marker): void {
    const zoom = Math.max(camera.zoom, 2);
    const [x, y] = [(marker.x + marker.width / 2) * zoom, (marker.y + marker.height / 2) * zoom * tallness];
    const moved = confined({ zoom, x: centre.x - x, y: centre.y - y }, picture, window);
    setChosen(moved);
    setNamed({ markers: [marker], at: { x: moved.x + x, y: moved.y + y } });
  }

  function onWheel(event: WheelEvent): void {
    if (isEmbedded && !event.ctrlKey && !document.hasFocus()) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small turns with Ctrl held.
    const factor = 2 ** (-Math.max(-150, Math.min(pixels * (event.ctrlKey ? 5 : 1), 150)) / 300);
    move({ x: 0, y: 0 }, factor, placeOf(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = overflows ? ARROWS[event.key] : undefined;
    if (!isShortcut(event)) return;
    if (arrow) move(arrow);
    else if (event.key === '+' || event.key === '=') step(1);
    else if (event.key === '-') step(-1);
    else if (event.key === '0') fit();
    else return;
    event.preventDefault();
  }

  const box = {
    width: `${width}px`,
    height: `${height / tallness}px`,
    // An SVG keeps its proportions in a taller box.
    scale: `1 ${tallness}`,
    translate: `${Math.round(camera.x)}px ${Math.round(camera.y)}px`,
  };
  return (
    <>
      <div
        ref={element}
        class={`stage${overflows ? ' pannable' : ''}`}
        role="application"
        aria-label="Picture. Arrow keys pan, plus and minus zoom, and 0 fits."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys
        tabIndex={0}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
        onDblClick={(event) => step(1, placeOf(event))}
        {...useGestures({ move, point })}
      >
        <div class={`sheet${camera.zoom >= 1 ? ' crisp' : ''}`} style={box}>
          {children}
          {markers.length > 0 && (
            <MarkerOutlines size={size} all={showsOutlines ? markers : undefined} named={named?.markers[0]} />
          )}
        </div>
        {named && <MarkerTip {...named} window={window} />}
      </div>
      <div class="toolbar">
        {controls}
        {markers.length > 0 && (
          <div class="tools">
            <MarkerMenu markers={markers} onChoose={goTo} />
            <Toggle label="Outlines" pressed={showsOutlines} onChange={setShowsOutlines} />
          </div>
        )}
        <div class="tools last">
          {stretch && (
            <Toggle
              label="DOS aspect"
              title="Taller pixels, as on a 4:3 screen"
              pressed={stretch.isOn}
              onChange={stretch.set}
            />
          )}
          <IconButton icon="minus" label="Zoom out" onClick={() => step(-1)} />
          <span class="count zoom">{Math.round(camera.zoom * 100)}%</span>
          <IconButton icon="plus" label="Zoom in" onClick={() => step(1)} />
          <IconButton icon="fit" label="Fit" onClick={fit} />
        </div>
      </div>
    </>
  );
}
