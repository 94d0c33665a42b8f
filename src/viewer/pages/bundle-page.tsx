import { useEffect, useMemo, useState } from 'preact/hooks';
import { type BundleInfo, openBundle } from '../api/bundles.js';
import { bundleUrl, fileUrl } from '../api/links.js';
import { ApiProblem } from '../api/request.js';
import { Browser, Search } from '../browser/browser.js';
import type { Workspace } from '../browser/workspace.js';
import { type Catalogue, titleOf } from '../catalogue/catalogue.js';
import { groupByKind } from '../catalogue/kinds.js';
import { Download } from '../controls/buttons.js';
import { Icon } from '../controls/icon.js';
import { Pending } from '../controls/notices.js';
import { Detail } from '../detail/detail.js';
import { useLoaded } from '../hooks.js';
import type { Place } from '../place.js';
import { byteSize, counted } from '../wording.js';
import { useChanges } from './changes.js';
import { FindingsButton, useChecking } from './checking.js';
import { KeepingButton } from './keeping.js';
import { RebuildDialog } from './rebuild-dialog.js';
import { forget, remember } from './recent.js';
import { TopBar } from './top-bar.js';

export function BundlePage({ bundle, here }: { bundle: string; here: Place }) {
  const opened = useLoaded(bundle, async (signal) => {
    try {
      const found = await openBundle(bundle, signal);
      const { title, manifest } = found.catalogue;
      const source = manifest.inputs.length === 1 ? manifest.inputs[0].name : counted(manifest.inputs.length, 'file');
      remember({ bundle, title, about: `${counted(manifest.assets.length, 'asset')} from ${source}` });
      return found;
    } catch (error) {
      if (error instanceof ApiProblem && error.details.code === 'no-such-bundle') forget(bundle);
      throw error;
    }
  });
  if (opened.value) return <OpenBundle {...opened.value} here={here} />;
  return (
    <>
      <TopBar />
      <Pending of={opened} />
    </>
  );
}

function OpenBundle({ catalogue, here, ...first }: { catalogue: Catalogue; info: BundleInfo; here: Place }) {
  const { bundle } = catalogue;
  const [info, setInfo] = useState(first.info);
  const [isRebuilding, setRebuilding] = useState(false);
  const [quantize, setQuantize] = useState(false);
  const changes = useChanges(() => setRebuilding(true));
  const checking = useChecking(catalogue);
  const workspace: Workspace = {
    catalogue,
    here,
    changes,
    findings: checking.findings,
    keeping: { bundle, info, onChange: setInfo },
    url: (path, query) => changes.files.get(path)?.url ?? fileUrl(bundle, path, query),
  };

  const groups = useMemo(() => groupByKind(catalogue.find(here)), [here.q, here.in]);
  const shown = useMemo(() => groups.filter(({ kind }) => !here.kind || kind === here.kind), [groups, here.kind]);
  const listed = useMemo(() => shown.flatMap(({ assets }) => assets), [shown]);

  const asset = catalogue.asset(here.asset);
  useEffect(() => {
    document.title = `${asset ? titleOf(asset) : catalogue.title} · Reliquary`;
  }, [asset]);

  return (
    <>
      <TopBar>
        <Search here={here} />
        {changes.files.size > 0 && (
          <button type="button" class="button primary" aria-label="Rebuild" onClick={() => setRebuilding(true)}>
            <Icon name="replace" />
            <span class="wide-only">Rebuild with {counted(changes.files.size, 'change')}</span>
          </button>
        )}
        <FindingsButton checking={checking} catalogue={catalogue} here={here} />
        <KeepingButton {...workspace.keeping} />
        <Download
          url={bundleUrl(bundle, '/archive.zip')}
          name="tree.zip"
          label={`Download all (${byteSize(info.size)})`}
          class="quiet"
        >
          <span class="wide-only">Download all</span>
        </Download>
      </TopBar>
      <main class="layers">
        <Browser workspace={workspace} groups={groups} shown={shown} />
        {here.asset !== undefined && <Detail workspace={workspace} asset={asset} listed={listed} />}
      </main>
      {isRebuilding && changes.files.size > 0 && (
        <RebuildDialog
          {...{ catalogue, changes, quantize }}
          onQuantize={() => setQuantize(true)}
          onClose={() => setRebuilding(false)}
        />
      )}
    </>
  );
}
