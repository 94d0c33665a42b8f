import { useMemo, useState } from 'preact/hooks';
import type { Diagnostic } from '../../tree/manifest.js';
import { type Progress, runJob } from '../api/jobs.js';
import { bundleUrl, fileUrl } from '../api/links.js';
import { ApiProblem, getJson } from '../api/request.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { Download, IconButton } from '../controls/buttons.js';
import { Dialog } from '../controls/dialog.js';
import { FindingList } from '../controls/finding-list.js';
import { Failure } from '../controls/notices.js';
import { JobProgress } from '../controls/progress.js';
import { useLoaded } from '../hooks.js';
import { baseName, byteSize } from '../wording.js';
import type { Changes } from './changes.js';

interface Rebuilt {
  bundle: string;
  files: { name: string; size: number; sha256: string }[];
  diagnostics: Diagnostic[];
}

interface Props {
  catalogue: Catalogue;
  changes: Changes;
  quantize: boolean;
  onQuantize(): void;
  onClose(): void;
}

const needsNearestColours = (error: unknown) =>
  error instanceof ApiProblem && error.details.diagnostics?.some(({ code }) => code === 'off-palette');

/** Encodes the bundle with the changes laid over it, and offers the game files that differ. */
export function RebuildDialog({ catalogue, changes, quantize, onQuantize, onClose }: Props) {
  const [progress, onProgress] = useState<Progress>({ phase: 'uploading', done: 0 });
  const order = useMemo(
    () => ({
      files: [...changes.files].map(([name, { content }]) => ({ name, content })),
      fields: { base: catalogue.bundle, quantize: String(quantize) },
    }),
    [changes.files, quantize],
  );
  const { value: rebuilt, error } = useLoaded(order, async (signal): Promise<Rebuilt> => {
    const bundle = await runJob('encode', { ...order, signal, onProgress });
    return { ...(await getJson<Omit<Rebuilt, 'bundle'>>(bundleUrl(bundle), signal)), bundle };
  });
  return (
    <Dialog title="Rebuild the game files" onClose={onClose}>
      <h3 class="overline">Replaced</h3>
      <ul class="file-list">
        {order.files.map(({ name }) => (
          <li key={name}>
            <span class="name">{name}</span>
            <IconButton icon="close" label={`Undo ${name}`} onClick={() => changes.undo(name)} />
          </li>
        ))}
      </ul>
      {rebuilt && <Result rebuilt={rebuilt} catalogue={catalogue} />}
      {error !== undefined && <Failure error={error} />}
      {!rebuilt && error === undefined && <JobProgress progress={progress} work="Encoding" />}
      {!quantize && needsNearestColours(error) && (
        <div class="actions end">
          <button type="button" class="button primary" onClick={onQuantize}>
            Use the nearest colours
          </button>
        </div>
      )}
    </Dialog>
  );
}

function Result({ rebuilt: { bundle, files, diagnostics }, catalogue }: { rebuilt: Rebuilt; catalogue: Catalogue }) {
  const originals = new Map(catalogue.manifest.inputs.map(({ name, sha256 }) => [name, sha256]));
  const changed = files.filter(({ name, sha256 }) => originals.get(name) !== sha256);
  return (
    <>
      <h3 class="overline">Rebuilt</h3>
      {changed.length === 0 && <p>The game files come out exactly as they were.</p>}
      <ul class="file-list">
        {changed.map(({ name, size }) => (
          <li key={name}>
            <span class="name">{name}</span>
            <span class="faint">{byteSize(size)}</span>
            <Download
              url={fileUrl(bundle, name, { download: 1 })}
              name={baseName(name)}
              label={`Download ${name}`}
              class="primary"
            >
              Download
            </Download>
          </li>
        ))}
      </ul>
      <FindingList findings={diagnostics} />
      {changed.length > 0 && files.length > 1 && (
        <div class="actions end">
          <Download
            url={bundleUrl(bundle, '/archive.zip')}
            name="game-files.zip"
            label="All the game files as a zip"
            class="quiet"
          >
            All the game files as a zip
          </Download>
        </div>
      )}
    </>
  );
}
