import type { Job } from 'bullmq';
import { destinationOf } from '../src/service/destination.js';
import { failureOf, Problem } from '../src/service/problem.js';
import type { Service } from '../src/service/service.js';
import { removeFile } from '../src/service/store/disk.js';
import type { Order } from '../src/service/store/job-files.js';
import type { Made } from './thread-messages.js';
import type { ThreadPool } from './thread-pool.js';

/** A job may be what kills its process, and must not do so for ever. */
const MOST_STARTS = 8;

/** Takes a job from the queue to its outcome. Given the same job again, it does no harm. */
export class JobProcessor {
  /** By the id of the result: a job with the same input waits, and then finds its result made. */
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(
    private readonly service: Service,
    private readonly threads: ThreadPool,
  ) {}

  /** Rejects if the fault may pass, so that BullMQ tries again. */
  async process(job: Job): Promise<void> {
    const { store, jobs } = this.service;
    const id = job.id as string;
    const cancelled = new AbortController();
    const stopListening = jobs.backend.notices.about(id, ({ report }) => report && cancelled.abort());
    try {
      const [order, outcome] = await Promise.all([store.jobs.order(id), store.jobs.outcome(id)]);
      if (order && !outcome) await this.attempt(job, order, cancelled.signal);
      else await store.jobs.removeUpload(id);
    } finally {
      stopListening();
    }
  }

  private async attempt(job: Job, order: Order, cancelled: AbortSignal): Promise<void> {
    const { store, jobs } = this.service;
    const log = this.service.log.child({ jobId: order.id, operation: order.operation });
    log.info('job started');
    jobs.backend.announce({ id: order.id });
    const startedAt = performance.now();
    const seconds = () => Math.round(performance.now() - startedAt) / 1000;
    try {
      const made = await this.inTurn(order.target, () => this.make(job, order, cancelled));
      const cost = made && { ...made, seconds: seconds() };
      const { bundle } = destinationOf(store, order);
      await jobs.end(order, { state: 'done', bundle }, cost);
      log.info({ ...cost, bundle }, 'job done');
    } catch (error) {
      await store.jobs.forgetStarts(order.id);
      if (cancelled.aborted) return log.info('job stopped: it has been cancelled, or ended elsewhere');
      if (!(error instanceof Problem)) {
        log.error({ err: error, attempt: job.attemptsMade + 1 }, 'job met a fault');
        if (job.attemptsMade + 1 < (job.opts.attempts ?? 1) || this.service.stopping.aborted) throw error;
      }
      const failure = failureOf(error);
      await jobs.end(order, { state: 'failed', error: failure }, { seconds: seconds() });
      log.info({ code: failure.code }, 'job failed');
    }
  }

  /** Undefined if the result was there already. */
  private async make(job: Job, order: Order, signal: AbortSignal): Promise<Made | undefined> {
    const { store, jobs, settings } = this.service;
    const destination = destinationOf(store, order);
    const [isThere, starts] = await Promise.all([destination.renew(), store.jobs.countStart(order.id)]);
    if (isThere) return undefined;
    if (starts > MOST_STARTS)
      throw new Problem(500, 'worker-died', `${MOST_STARTS} processes in a row died while they ran this job`);
    const onProgress = (fraction: number) =>
      job.updateProgress(fraction).then(
        () => jobs.backend.announce({ id: order.id }),
        () => {},
      );
    const output = store.data.temporary();
    try {
      const made = await this.threads.run({ order, output }, { timeoutMs: settings.jobMs, signal, onProgress });
      await destination.add(output);
      return made;
    } catch (error) {
      await removeFile(output);
      throw error;
    }
  }

  private inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
    const turn = (this.turns.get(key) ?? Promise.resolve()).then(work, work);
    this.turns.set(key, turn);
    return turn.finally(() => this.turns.get(key) === turn && this.turns.delete(key));
  }
}
