import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Asset } from '../../tree/manifest.js';
import { Grid } from '../browser/grid.js';
import type { Workspace } from '../browser/workspace.js';
import { titleOf } from '../catalogue/catalogue.js';
import { groupByKind } from '../catalogue/kinds.js';
import { stretchOf, viewsOf } from '../catalogue/views.js';
import { IconButton } from '../controls/buttons.js';
import { Pending } from '../controls/notices.js';
import { useShortcuts } from '../hooks.js';
import { go, linkTo } from '../place.js';
import { stored, useWatched } from '../stored.js';
import { AssetView } from '../views/asset-view.js';
import type { Subject } from '../views/subject.js';
import { number } from '../wording.js';
import { Inspector } from './inspector.js';

const CONTENTS = 'Contents';

const dosAspect = stored('dos-aspect', true);

interface Props {
  workspace: Workspace;
  /** Undefined if the link names none. */
  asset?: Asset;
  /** What Previous and Next go through. */
  listed: readonly Asset[];
}

export function Detail({ workspace, asset, listed }: Props) {
  const { here, catalogue } = workspace;
  const heading = useRef<HTMLHeadingElement>(null);
  const at = asset ? listed.indexOf(asset) : -1;
  const placeOf = (other?: Asset) => ({ ...here, asset: other?.id, view: undefined });
  const step = (by: number) => () => at >= 0 && listed[at + by] && go(placeOf(listed[at + by]), 'replace');
  const close = () => go(placeOf());
  useShortcuts({ Escape: close, ArrowLeft: step(-1), ArrowRight: step(1) });
  useLayoutEffect(() => {
    if (!document.activeElement?.closest('.detail')) heading.current?.focus();
  }, [asset]);

  return (
    <article class="detail">
      <header>
        <IconButton icon="back" label="Back to the list" onClick={close} />
        <div class="naming">
          <h1 ref={heading} tabIndex={-1}>
            {asset ? titleOf(asset) : 'Not found'}
          </h1>
          <nav aria-label="Containers">
            {asset &&
              catalogue.containersOf(asset).map((container) => (
                <a key={container.id} href={linkTo(placeOf(container))}>
                  {titleOf(container)}
                </a>
              ))}
          </nav>
        </div>
        {at >= 0 && (
          <>
            <span class="count wide-only">
              {number(at + 1)} of {number(listed.length)}
            </span>
            <IconButton icon="previous" label="Previous asset" disabled={at === 0} onClick={step(-1)} />
            <IconButton icon="next" label="Next asset" disabled={at === listed.length - 1} onClick={step(1)} />
          </>
        )}
      </header>
      {asset ? (
        <Body key={asset.id} workspace={workspace} asset={asset} />
      ) : (
        <Pending of={{ error: `these files have no asset ${JSON.stringify(here.asset)}` }} />
      )}
    </article>
  );
}

function Body({ workspace, asset }: { workspace: Workspace; asset: Asset }) {
  const { here, catalogue } = workspace;
  const format = catalogue.formatOf(asset);
  const views = useMemo(() => viewsOf(asset, format?.renderable), []);
  const members = useMemo(() => groupByKind(catalogue.find({ in: asset.id }).filter((member) => member !== asset)), []);
  const labels = views.map(({ label }) => label);
  if (members.length > 0)
    labels.splice(asset.kind === 'archive' || views[0]?.type === 'json' ? 0 : labels.length, 0, CONTENTS);
  const chosen = labels.find((label) => label === here.view) ?? labels[0];
  const view = views.find(({ label }) => label === chosen);

  const isStretched = useWatched(dosAspect);
  const factor = stretchOf(asset, format?.aspect);
  const subject: Subject = {
    asset,
    url: workspace.url,
    stretch: factor ? { factor, isOn: isStretched, set: (isOn) => dosAspect.set(isOn) } : undefined,
    pictureAssets: async () => catalogue.manifest.assets,
  };
  return (
    <div class="body">
      <section class="showing">
        {labels.length > 1 && (
          <nav class="tabs" aria-label="Views">
            {labels.map((label) => (
              <button
                key={label}
                type="button"
                aria-current={label === chosen}
                onClick={() => go({ ...here, view: label }, 'replace')}
              >
                {label}
              </button>
            ))}
          </nav>
        )}
        {view && <AssetView subject={subject} view={view} />}
        {chosen === CONTENTS && (
          <Grid
            workspace={workspace}
            groups={members}
            abridges={members.length > 1}
            list={{ bundle: here.bundle, in: asset.id }}
          />
        )}
        {!chosen && <p class="pending faint">This asset has nothing to show of its own.</p>}
      </section>
      <Inspector workspace={workspace} subject={subject} view={view} />
    </div>
  );
}
