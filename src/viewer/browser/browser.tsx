import { useRef } from 'preact/hooks';
import { titleOf } from '../catalogue/catalogue.js';
import type { Group } from '../catalogue/kinds.js';
import { Icon } from '../controls/icon.js';
import { useShortcuts } from '../hooks.js';
import { go, linkTo, type Place } from '../place.js';
import { Filters } from './filters.js';
import { Grid } from './grid.js';
import type { Workspace } from './workspace.js';

export function Search({ here }: { here: Place }) {
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({ '/': () => input.current?.select() });
  const search = (q: string) => go({ ...here, q, asset: undefined, view: undefined }, here.asset ? 'push' : 'replace');
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    document.querySelector<HTMLElement>('.card[tabindex="0"]')?.focus();
  };
  return (
    <label class="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label="Search the assets"
        placeholder="Search"
        value={here.q ?? ''}
        onInput={(event) => search(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <kbd class="wide-only">/</kbd>
    </label>
  );
}

interface Props {
  workspace: Workspace;
  /** What the search found, and what of that is of the chosen kind. */
  groups: Group[];
  shown: Group[];
}

/** It stays in the document under an open asset, and so keeps its scroll position. */
export function Browser({ workspace, groups, shown }: Props) {
  const { here, catalogue } = workspace;
  // A link to an asset should not wait for thumbnails that nobody sees.
  const wasSeen = useRef(false);
  wasSeen.current ||= here.asset === undefined;
  const scope = catalogue.asset(here.in);
  return (
    <div class="browser" inert={here.asset !== undefined}>
      <Filters workspace={workspace} groups={groups} />
      {shown.length > 0 ? (
        <Grid workspace={workspace} groups={shown} abridges={shown.length > 1} isDormant={!wasSeen.current} />
      ) : (
        <div class="pending">
          <h2>Nothing matches{scope && ` in ${titleOf(scope)}`}</h2>
          <a href={linkTo({ bundle: here.bundle })}>Show everything</a>
        </div>
      )}
    </div>
  );
}
