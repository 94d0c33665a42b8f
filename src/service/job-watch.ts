import { hasEnded, type JobStatus, type Jobs } from './jobs.js';
import type { Notice } from './queue/backend.js';

/** Notices wake a watcher at once. This is for one that was lost while Redis was away. */
const LOOK_AGAIN_MS = 1000;

/** Yields at first and then whenever the job may have changed, until `signal` aborts. */
async function* wakings(jobs: Jobs, id: string, signal: AbortSignal, matters: (notice: Notice) => boolean) {
  let wake = () => {};
  const onCause = () => wake();
  const stopListening = jobs.backend.notices.about(id, (notice) => matters(notice) && wake());
  const timer = setInterval(onCause, LOOK_AGAIN_MS);
  signal.addEventListener('abort', onCause);
  try {
    while (!signal.aborted) {
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      yield;
      await woken;
    }
  } finally {
    stopListening();
    clearInterval(timer);
    signal.removeEventListener('abort', onCause);
  }
}

/** The job when it has ended, or as it is when `signal` aborts. */
export async function waitForEnd(jobs: Jobs, job: JobStatus, signal: AbortSignal): Promise<JobStatus> {
  if (hasEnded(job)) return job;
  for await (const _ of wakings(jobs, job.id, signal, ({ report }) => report !== undefined)) {
    const ended = await jobs.ended(job.id);
    if (ended) return ended;
  }
  return (await jobs.status(job.id)) ?? job;
}

/** The job as it is, at least once a second, up to its end. */
export async function* follow(jobs: Jobs, id: string, signal: AbortSignal): AsyncGenerator<JobStatus> {
  for await (const _ of wakings(jobs, id, signal, () => true)) {
    const job = await jobs.status(id);
    if (job) yield job;
    if (!job || hasEnded(job)) return;
  }
}
