import { useState } from 'preact/hooks';
import type { AssetFile } from '../../tree/manifest.js';
import type { Workspace } from '../browser/workspace.js';
import { Download, FilePicker } from '../controls/buttons.js';
import { Icon } from '../controls/icon.js';
import { announceFailure } from '../controls/notices.js';
import { baseName, number } from '../wording.js';

const AT_FIRST = 8;

/** The service reads other picture formats under a PNG's name. */
const ACCEPTED: Record<string, string | undefined> = { 'image/png': '.png,.gif,.bmp', 'audio/wav': '.wav' };

interface ReplaceProps {
  workspace: Workspace;
  file: AssetFile;
  label: string;
  class: string;
  children?: string;
}

export const ReplaceButton = ({ workspace, file: { path, type }, children, ...look }: ReplaceProps) => (
  <FilePicker
    {...look}
    takes="file"
    accept={ACCEPTED[type]}
    onPick={([picked]) => workspace.changes.replace(path, picked, type).catch(announceFailure)}
  >
    <Icon name="replace" />
    {children}
  </FilePicker>
);

export function FileList({ workspace, files }: { workspace: Workspace; files: readonly AssetFile[] }) {
  const [showsAll, setShowsAll] = useState(files.length <= AT_FIRST);
  const shown = showsAll ? files : [...files.slice(0, AT_FIRST - 2), ...files.slice(-1)];
  if (files.length === 0) return null;
  return (
    <section>
      <h2 class="overline">Files</h2>
      <ul class="file-list">
        {shown.map((file) => {
          const name = baseName(file.path);
          return (
            <li key={file.path}>
              <span class="name" title={file.path}>
                {name}
              </span>
              {workspace.changes.files.has(file.path) && <span class="badge marked">Replaced</span>}
              {file.role === 'source' ? (
                <ReplaceButton workspace={workspace} file={file} label={`Replace ${name}`} class="quiet square" />
              ) : (
                <span class="faint">preview</span>
              )}
              <Download
                url={workspace.url(file.path, { download: 1 })}
                name={name}
                label={`Download ${name}`}
                class="quiet square"
              />
            </li>
          );
        })}
      </ul>
      {!showsAll && (
        <button type="button" class="link" onClick={() => setShowsAll(true)}>
          Show all {number(files.length)} files
        </button>
      )}
    </section>
  );
}
