import type { Asset } from '../../tree/manifest.js';
import { titleOf } from '../catalogue/catalogue.js';
import { counted } from '../wording.js';
import { Thumbnail } from './thumbnail.js';
import type { Workspace } from './workspace.js';

interface Props {
  workspace: Workspace;
  asset: Asset;
  href: string;
  /** It is the grid's one stop for Tab. */
  isCurrent: boolean;
  onFocus(): void;
  onKeyDown(event: KeyboardEvent): void;
}

export function Card({ workspace, asset, isCurrent, ...link }: Props) {
  const findings = workspace.findings.about(asset.id);
  const isReplaced =
    workspace.changes.files.size > 0 && asset.files.some(({ path }) => workspace.changes.files.has(path));
  const file = workspace.catalogue.containersOf(asset)[0];
  const folders = file && asset.id.slice(file.id.lastIndexOf('/') + 1, asset.id.lastIndexOf('/'));
  return (
    <a class="card" title={asset.id} tabIndex={isCurrent ? 0 : -1} {...link}>
      <span class="thumbnail" aria-hidden="true">
        <Thumbnail workspace={workspace} asset={asset} />
      </span>
      <strong>{titleOf(asset)}</strong>
      <span class="faint">{folders ?? workspace.catalogue.formatOf(asset)?.title}</span>
      <span class="badges">
        {isReplaced && <span class="badge marked">Replaced</span>}
        {findings.length > 0 && (
          <span class={`badge ${findings[0].severity}`}>{counted(findings.length, 'finding')}</span>
        )}
      </span>
    </a>
  );
}
