import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Asset } from '../../tree/manifest.js';
import { type Group, KIND_TITLES } from '../catalogue/kinds.js';
import { isShortcut, useSize } from '../hooks.js';
import { linkTo, type Place } from '../place.js';
import { number } from '../wording.js';
import { Card } from './card.js';
import { cardAfter, layOut, type Row } from './grid-layout.js';
import type { Workspace } from './workspace.js';

/** How far beyond the window rows are drawn, and the steps in which scrolling redraws them. */
const OVERSCAN = 400;
const SCROLL_STEP = 100;

interface Props {
  workspace: Workspace;
  groups: readonly Group[];
  /** Shows only the start of each kind, with a link to the rest. */
  abridges: boolean;
  isDormant?: boolean;
  /** The list that its cards are opened from, if not the present one. */
  list?: Place;
}

/** Cards by kind. Only the rows near the window are in the document, with the one card that Tab stops at. */
export function Grid({ workspace, groups, abridges, isDormant, list = workspace.here }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const layout = useMemo(() => layOut(groups, width, abridges), [groups, width, abridges]);
  const [scrolled, setScrolled] = useState(0);
  const [chosen, setChosen] = useState<{ asset: Asset; takesFocus: boolean }>();

  const rowOf = (asset?: Asset) => asset && layout.rows.find(({ assets }) => assets.includes(asset));
  const current = chosen && rowOf(chosen.asset) ? chosen.asset : groups[0].assets[0];
  const currentRow = rowOf(current);
  const isNear = (row: Row) => row.top + row.height > scrolled - OVERSCAN && row.top < scrolled + height + OVERSCAN;

  useLayoutEffect(() => {
    if (chosen?.takesFocus) scroller.current?.querySelector<HTMLElement>('.card[tabindex="0"]')?.focus();
  }, [chosen]);

  useLayoutEffect(() => {
    scroller.current?.scrollTo(0, 0);
    setScrolled(0);
    setChosen(undefined);
  }, [groups]);

  // On closing an asset, the keyboard is back on its card.
  const { asset: open } = workspace.here;
  const lastOpen = useRef(open);
  useLayoutEffect(() => {
    const closed = open === undefined ? workspace.catalogue.asset(lastOpen.current) : undefined;
    lastOpen.current = open;
    if (closed && document.activeElement === document.body)
      setChosen({ asset: rowOf(closed) ? closed : current, takesFocus: true });
  }, [open]);

  function onKeyDown(event: KeyboardEvent): void {
    const asset =
      isShortcut(event) && cardAfter(event.key, current, layout, Math.ceil(height / (currentRow?.height ?? 1)));
    if (!asset) return;
    event.preventDefault();
    setChosen({ asset, takesFocus: true });
  }

  const place = { bundle: list.bundle, kind: list.kind, in: list.in, q: list.q };
  const draw = (row: Row) =>
    row.assets.length === 0 ? (
      <Heading row={row} place={place} />
    ) : (
      row.assets.map((asset) => (
        <Card
          key={asset.id}
          {...{ workspace, asset, onKeyDown }}
          href={linkTo({ ...place, asset: asset.id })}
          isCurrent={asset === current}
          onFocus={() => asset === current || setChosen({ asset, takesFocus: false })}
        />
      ))
    );
  return (
    <div
      ref={scroller}
      class="grid"
      onScroll={({ currentTarget }) => setScrolled(Math.round(currentTarget.scrollTop / SCROLL_STEP) * SCROLL_STEP)}
    >
      <div class="rows" style={{ height: `${layout.height + 16}px`, '--columns': layout.columns }}>
        {width > 0 &&
          !isDormant &&
          layout.rows
            .filter((row) => row === currentRow || isNear(row))
            .map((row) => (
              <div
                key={row.assets[0]?.id ?? `/${row.group.kind}`}
                class={row.assets.length > 0 ? 'row' : 'heading'}
                style={{ top: `${row.top}px`, height: `${row.height}px` }}
              >
                {draw(row)}
              </div>
            ))}
      </div>
    </div>
  );
}

function Heading({ row: { group, isAbridged }, place }: { row: Row; place: Place }) {
  const count = number(group.assets.length);
  return (
    <>
      <h2>{KIND_TITLES[group.kind]}</h2>
      {isAbridged ? (
        <a href={linkTo({ ...place, kind: group.kind })}>Show all {count}</a>
      ) : (
        <span class="count">{count}</span>
      )}
    </>
  );
}
