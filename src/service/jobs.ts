import { randomUUID } from 'node:crypto';
import { destinationOf } from './destination.js';
import { CORE_VERSION } from './installation.js';
import { type Failure, Problem } from './problem.js';
import type { JobReport, QueueBackend } from './queue/backend.js';
import type { Store } from './store/index.js';
import {
  createdAt,
  type Ending,
  newJobId,
  type Options,
  type Order,
  type Outcome,
  type Part,
} from './store/job-files.js';
import type { Upload } from './store/upload.js';

export interface JobStatus {
  id: string;
  operation: string;
  owner: string;
  state: 'queued' | 'running' | Ending['state'];
  progress: number;
  bundle?: string;
  error?: Failure;
  finishedAt?: number;
}

export interface Submission {
  operation: string;
  owner: string;
  options: Options;
}

export const hasEnded = ({ state }: JobStatus) => state !== 'queued' && state !== 'running';

const statusOf = (outcome: Outcome): JobStatus => ({ ...outcome, progress: outcome.state === 'done' ? 1 : 0 });

const unavailable = () => new Problem(503, 'queue-unavailable', 'the queue cannot be reached; try again shortly');

/** Jobs, as the store records them and the queue hands them out. */
export class Jobs {
  /** Tells this process from the other APIs. */
  readonly instance = randomUUID();

  constructor(
    private readonly store: Store,
    readonly backend: QueueBackend,
  ) {}

  async counts(): Promise<{ queued: number; running: number }> {
    const counts = await this.backend.queue
      .getJobCounts('waiting', 'delayed', 'active')
      .catch(() => Promise.reject(unavailable()));
    return { queued: counts.waiting + counts.delayed, running: counts.active };
  }

  /** Throws unless the queue can take another job. */
  async checkRoom(mostQueued: number): Promise<void> {
    if ((await this.counts()).queued >= mostQueued)
      throw new Problem(
        503,
        'queue-full',
        `${mostQueued} jobs are waiting already (MAX_QUEUED_JOBS); try again shortly`,
      );
  }

  /** The id of the result. It is the same for the same request, in whatever order the form had its parts. */
  targetOf({ operation, owner, options }: Submission, parts: readonly Part[]): string {
    const inputs = parts.map(({ field, name, sha256 }) => JSON.stringify([field, name, sha256])).sort();
    const choices = Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1));
    return this.store.data.keyedHash('bundle', owner, operation, inputs, choices, CORE_VERSION);
  }

  /** Once this returns, the job will end whatever befalls this process or the queue. */
  async submit(submission: Submission, upload: Upload): Promise<JobStatus> {
    const { operation, owner } = submission;
    const target = this.targetOf(submission, upload.parts);
    const order: Order = { ...submission, id: newJobId(), parts: upload.parts, target, acceptedBy: this.instance };
    const { bundle, renew } = destinationOf(this.store, order);
    if (await renew()) return statusOf((await this.end(order, { state: 'done', bundle })) as Outcome);

    await this.store.jobs.addUpload(order.id, await upload.finish(order));
    try {
      await this.enqueue(order.id);
    } catch {
      await this.store.jobs.removeUpload(order.id);
      throw unavailable();
    }
    return { id: order.id, operation, owner, state: 'queued', progress: 0 };
  }

  async status(id: string): Promise<JobStatus | undefined> {
    const pending = (await this.ended(id)) ?? (await this.pending(id));
    // It may have ended while we asked, and left the queue.
    return pending && hasEnded(pending) ? pending : ((await this.ended(id)) ?? pending);
  }

  async ended(id: string): Promise<JobStatus | undefined> {
    const outcome = await this.store.jobs.outcome(id);
    return outcome && statusOf(outcome);
  }

  /** Says whether the job was still to end. */
  async cancel(id: string): Promise<boolean> {
    const order = await this.store.jobs.order(id);
    if (!order || !(await this.end(order, { state: 'cancelled' }))) return false;
    // If it stays in the queue, the worker that takes it finds that it has ended.
    await this.backend.queue.remove(id).catch(() => {});
    return true;
  }

  /** Undefined if the job had ended already. */
  async end(order: Order, ending: Ending, cost: Partial<JobReport> = {}): Promise<Outcome | undefined> {
    const { id, acceptedBy, operation } = order;
    const code = ending.state === 'failed' ? ending.error.code : undefined;
    const report = { ...cost, acceptedBy, operation, state: ending.state, code };
    // A waiting client need not wait for the last sync: until then the upload stays, and the job would run again.
    const outcome = await this.store.jobs.end(order, ending, () => this.backend.announce({ id, report }));
    await this.store.jobs.removeUpload(id);
    return outcome;
  }

  /** Queues again each stored job, made before `time`, that the queue does not know. Returns how many. */
  async recover(time: number): Promise<number> {
    const stored = (await this.store.jobs.pendingIds()).filter((id) => createdAt(id) < time);
    if (stored.length === 0) return 0;
    const known = new Set(await this.backend.queue.getRanges(['waiting', 'delayed', 'active'], 0, -1));
    const missing = stored.filter((id) => !known.has(id));
    for (const id of missing) await this.enqueue(id);
    return missing.length;
  }

  private enqueue(id: string): Promise<unknown> {
    return this.backend.queue.add('job', {}, { jobId: id });
  }

  private async pending(id: string): Promise<JobStatus | undefined> {
    const order = await this.store.jobs.order(id);
    if (!order) return undefined;
    const { queue } = this.backend;
    const [state, job] = await Promise.all([queue.getJobState(id), queue.getJob(id)]).catch(() => []);
    const { operation, owner } = order;
    if (state !== 'active') return { id, operation, owner, state: 'queued', progress: 0 };
    return { id, operation, owner, state: 'running', progress: Number(job?.progress ?? 0) };
  }
}
