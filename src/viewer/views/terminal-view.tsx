import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { getJson } from '../api/request.js';
import { pictureFor, terminalPictures } from '../catalogue/terminal-pictures.js';
import { MediaImage } from '../controls/media-image.js';
import { Pending } from '../controls/notices.js';
import { Stepper } from '../controls/stepper.js';
import { useLoaded, useShortcuts } from '../hooks.js';
import type { ViewProps } from './subject.js';
import { actionOf, type Run, runsOn, type Screen, screensOf, type TerminalPages } from './terminal-pages.js';

export function TerminalView({ subject, view }: ViewProps) {
  const url = subject.url(view.file.path);
  const loaded = useLoaded(url, async (signal) => ({
    ...(await getJson<TerminalPages>(url, signal)),
    pictures: terminalPictures(await subject.pictureAssets(), subject.asset),
  }));
  const [{ terminal, at }, setPlace] = useState({ terminal: 0, at: 0 });
  const shown = loaded.value?.terminals[terminal];
  const screens = loaded.value && shown ? screensOf(shown, loaded.value.linesPerPage) : [];
  const stepTo = (page: number) => setPlace({ terminal, at: (page + screens.length) % screens.length || 0 });
  useShortcuts({ ',': () => stepTo(at - 1), '.': () => stepTo(at + 1) });
  const room = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void room.current?.scrollTo(0, 0), [terminal, at]);
  if (!loaded.value) return <Pending of={loaded} />;

  const { terminals, colours, pictures } = loaded.value;
  const screen: Screen | undefined = screens[at];
  const picture = screen?.picture === undefined ? undefined : pictureFor(pictures, screen.picture);
  return (
    <>
      <div ref={room} class="terminal-room">
        <div class="terminal">
          <header>
            <span>{shown ? `Terminal ${shown.number}` : 'No terminals'}</span>
            {screen && screen.when !== 'always' && <span>Mission {screen.when}</span>}
          </header>
          <Display screen={screen} colours={colours} pictureUrl={picture && subject.url(picture)} />
          <footer>{screen ? `Page ${at + 1} of ${screens.length}` : 'No pages'}</footer>
        </div>
      </div>
      <div class="toolbar">
        {terminals.length > 1 && (
          <select
            aria-label="Terminal"
            onChange={(event) => setPlace({ terminal: event.currentTarget.selectedIndex, at: 0 })}
          >
            {terminals.map(({ number }, index) => (
              <option key={index}>Terminal {number}</option>
            ))}
          </select>
        )}
        {screen && <Stepper noun="page" at={at} count={screens.length} onStep={stepTo} />}
      </div>
    </>
  );
}

function layoutOf({ type, align, lines }: Screen): string {
  if (type === 'information') return 'full';
  if (type === 'logon' || type === 'logoff' || !lines) return 'centred';
  return align === 'right' ? 'beside right' : 'beside';
}

const facesOf = (run: Run) => (['bold', 'italic', 'underline'] as const).filter((face) => run[face]).join(' ');

const scaleWithScreen = (image: HTMLImageElement) =>
  image.style.setProperty('width', `calc(${image.naturalWidth} * var(--pixel))`);

function Display(props: { screen?: Screen; colours: Record<string, string>; pictureUrl?: string }) {
  const { screen, colours, pictureUrl } = props;
  if (!screen) return <div class="display" />;
  const standIn =
    screen.picture === undefined ? actionOf(screen) : `Picture ${screen.picture} is not among these files`;
  return (
    <div class={`display ${layoutOf(screen)}`} aria-live="polite">
      {standIn && (
        <figure>
          {pictureUrl ? (
            <MediaImage key={pictureUrl} url={pictureUrl} alt={`Picture ${screen.picture}`} onLoad={scaleWithScreen} />
          ) : (
            <p>{standIn}</p>
          )}
        </figure>
      )}
      {screen.lines && (
        <div class="lines">
          {screen.lines.map((runs, line) => (
            <p key={line} class={runsOn(screen, line) ? 'runs-on' : undefined}>
              {runs.map((run, at) => (
                <span key={at} class={facesOf(run)} style={{ color: colours[run.colour] }}>
                  {run.text}
                </span>
              ))}
            </p>
          ))}
        </div>
      )}
    </div>
  );
}
