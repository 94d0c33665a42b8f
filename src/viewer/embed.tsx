import { useState } from 'preact/hooks';
import type { Asset } from '../tree/manifest.js';
import { getFormats } from './api/bundles.js';
import { assetPageUrl, bundleUrl, fileUrl } from './api/links.js';
import { getJson } from './api/request.js';
import { titleOf } from './catalogue/catalogue.js';
import { PICTURE_FORMATS } from './catalogue/terminal-pictures.js';
import { stretchOf, viewsOf, viewWishedFor } from './catalogue/views.js';
import { Icon } from './controls/icon.js';
import { Pending } from './controls/notices.js';
import { useLoaded } from './hooks.js';
import { start } from './start.js';
import { AssetView } from './views/asset-view.js';
import type { Subject } from './views/subject.js';

interface Embedded {
  bundle: string;
  asset: Asset;
}

const wishes = new URLSearchParams(location.search);

function Embed({ bundle, asset }: Embedded) {
  const formats = useLoaded(bundle, getFormats);
  const [isStretched, setStretched] = useState(wishes.get('aspect') !== 'square');
  if (!formats.value) return <Pending of={formats} />;

  const format = formats.value.find(({ id }) => id === asset.format);
  const views = viewsOf(asset, format?.renderable);
  const view = viewWishedFor(views, wishes);
  const picturesUrl = bundleUrl(bundle, `/assets?perPage=1000&format=${PICTURE_FORMATS.join(',')}`);
  const factor = stretchOf(asset, format?.aspect);
  const subject: Subject = {
    asset,
    url: (path, query) => fileUrl(bundle, path, query),
    stretch: factor ? { factor, isOn: isStretched, set: setStretched } : undefined,
    pictureAssets: async () => (await getJson<{ assets: Asset[] }>(picturesUrl)).assets,
    isEmbedded: true,
  };
  const choices = [...new Set(views.map(({ file }) => file.path))].join(', ') || 'none';
  return (
    <main class="embed">
      <a class="caption" href={assetPageUrl(bundle, asset.id)} target="_blank" rel="noopener" title="Open in Reliquary">
        <span>{titleOf(asset)}</span>
        <Icon name="open" />
      </a>
      {view ? (
        <AssetView subject={subject} view={view} />
      ) : (
        <Pending of={{ error: `that cannot be shown; this asset has ${choices}` }} />
      )}
    </main>
  );
}

document.documentElement.dataset.theme = wishes.get('theme') ?? '';

start<Embedded | { failure: string }>((data) =>
  'failure' in data ? <Pending of={{ error: data.failure }} /> : <Embed {...data} />,
);
