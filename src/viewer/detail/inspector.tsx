import { useState } from 'preact/hooks';
import { assetPageUrl } from '../api/links.js';
import { areReadsClosed } from '../api/media.js';
import type { Workspace } from '../browser/workspace.js';
import { isPictorial, type View } from '../catalogue/views.js';
import { CopyButton } from '../controls/buttons.js';
import { FindingList } from '../controls/finding-list.js';
import { Icon } from '../controls/icon.js';
import type { Subject } from '../views/subject.js';
import { EmbedDialog } from './embed-dialog.js';
import { FileList, ReplaceButton } from './file-list.js';
import { Palette } from './palette.js';

export function Inspector({ workspace, subject, view }: { workspace: Workspace; subject: Subject; view?: View }) {
  const { catalogue } = workspace;
  const { asset } = subject;
  const [isEmbedding, setEmbedding] = useState(false);
  const format = catalogue.formatOf(asset);
  const findings = workspace.findings.about(asset.id);
  const file = view?.file;
  const hasOneSize = file?.width !== undefined && !view?.files && !workspace.changes.files.has(file.path);
  const isReplaceable = file?.role === 'source' && (view?.type === 'picture' || view?.type === 'sound');
  return (
    <aside class="inspector" aria-label="About this asset">
      <div class="actions">
        {isReplaceable && (
          <ReplaceButton workspace={workspace} file={file} label="Replace" class="primary">
            Replace
          </ReplaceButton>
        )}
        <CopyButton icon="link" label="Copy link" text={assetPageUrl(catalogue.bundle, asset.id)} />
        {view && !areReadsClosed() && (
          <button type="button" class="button" onClick={() => setEmbedding(true)}>
            <Icon name="embed" /> Copy embed
          </button>
        )}
      </div>
      {findings.length > 0 && (
        <section>
          <h2 class="overline">Findings</h2>
          <FindingList findings={findings} />
        </section>
      )}
      <dl>
        {format && format.game !== 'common' && <Fact name="Game">{format.gameTitle}</Fact>}
        <Fact name="Format">{format?.title ?? asset.format}</Fact>
        {hasOneSize && <Fact name="Size">{`${file.width} × ${file.height}`}</Fact>}
        <Fact name="Id">{asset.id}</Fact>
      </dl>
      {view && isPictorial(view) && asset.kind !== 'level' && <Palette url={subject.url(view.file.path)} />}
      <FileList workspace={workspace} files={asset.files} />
      {isEmbedding && view && (
        <EmbedDialog workspace={workspace} subject={subject} view={view} onClose={() => setEmbedding(false)} />
      )}
    </aside>
  );
}

const Fact = ({ name, children }: { name: string; children: string }) => (
  <>
    <dt>{name}</dt>
    <dd>{children}</dd>
  </>
);
