import type { Progress } from '../api/jobs.js';

export function JobProgress({ progress: { phase, done }, work }: { progress: Progress; work: string }) {
  const label = { uploading: 'Uploading', queued: 'Waiting in the queue', running: work }[phase];
  return (
    <div class="job" role="status">
      <p>
        <span>{label}…</span>
        {done > 0 && <span class="faint">{Math.round(done * 100)}%</span>}
      </p>
      {done > 0 ? <progress aria-label={label} value={done} /> : <progress key="endless" aria-label={label} />}
    </div>
  );
}
