import { type NamedFile, type Progress, runJob } from '../api/jobs.js';
import { Dialog } from '../controls/dialog.js';
import { Failure } from '../controls/notices.js';
import { JobProgress } from '../controls/progress.js';
import { go } from '../place.js';
import { useWatched, Watched } from '../stored.js';
import { byteSize, counted } from '../wording.js';

interface Upload {
  stop: AbortController;
  about?: string;
  progress: Progress;
  error?: unknown;
}

const current = new Watched<Upload | undefined>(undefined);

/** The bundles that were made from this tab. */
export const uploaded = new Set<string>();

function cancel(): void {
  current.value?.stop.abort();
  current.set(undefined);
}

function describe(files: readonly NamedFile[]): string {
  const size = byteSize(files.reduce((sum, { content }) => sum + content.size, 0));
  return `${files.length === 1 ? files[0].name : counted(files.length, 'file')}, ${size}`;
}

/** Decodes files, and goes to the result. */
export async function openFiles(gathering: NamedFile[] | Promise<NamedFile[]>): Promise<void> {
  cancel();
  const stop = new AbortController();
  const update = (change: Partial<Upload>) =>
    current.value?.stop === stop && current.set({ ...current.value, ...change });
  current.set({ stop, progress: { phase: 'uploading', done: 0 } });
  try {
    const files = await gathering;
    if (files.length === 0) throw new Error('there are no files in what was dropped');
    update({ about: describe(files) });
    const bundle = await runJob('decode', {
      files,
      signal: stop.signal,
      onProgress: (progress) => update({ progress }),
    });
    uploaded.add(bundle);
    current.set(undefined);
    go({ bundle });
  } catch (error) {
    update({ error });
  }
}

export function UploadDialog() {
  const upload = useWatched(current);
  if (!upload) return null;
  const { about, progress, error } = upload;
  return (
    <Dialog title={error ? 'These files could not be opened' : 'Opening'} onClose={cancel}>
      <p class="faint">{about}</p>
      {error ? <Failure error={error} /> : <JobProgress progress={progress} work="Decoding" />}
      <div class="actions end">
        <button type="button" class="button" onClick={cancel}>
          {error ? 'OK' : 'Cancel'}
        </button>
      </div>
    </Dialog>
  );
}
