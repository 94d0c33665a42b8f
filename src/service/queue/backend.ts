import { EventEmitter } from 'node:events';
import type { Job, Queue, Worker, WorkerOptions } from 'bullmq';

export const QUEUE_NAME = 'jobs';

/** What a job cost, for the metrics of the API that accepted it. */
export interface JobReport {
  acceptedBy: string;
  operation: string;
  state: string;
  code?: string;
  format?: string;
  seconds?: number;
  bytes?: number;
}

/** Says that a job is worth another look. It may be lost, so nobody relies on it alone. */
export interface Notice {
  id: string;
  /** Only when the job has ended. */
  report?: JobReport;
}

export type JobQueue = Pick<Queue, 'add' | 'remove' | 'getJob' | 'getJobState' | 'getJobCounts' | 'getRanges'>;

export type JobWorker = Pick<Worker, 'close'>;

export type Processor = (job: Job) => Promise<void>;

/** BullMQ on one kind of database, and a way for the service's processes to nudge each other. */
export interface QueueBackend {
  /** Its calls fail quickly while the database is away. */
  readonly queue: JobQueue;
  startWorker(processor: Processor, options: Omit<WorkerOptions, 'connection'>): Promise<JobWorker>;
  readonly notices: Notices;
  announce(notice: Notice): void;
  close(): Promise<void>;
}

const ANY_JOB = Symbol('any job');

export class Notices {
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  deliver(notice: Notice): void {
    this.emitter.emit(ANY_JOB, notice);
    this.emitter.emit(notice.id, notice);
  }

  /** Returns what stops the listening. */
  about(id: string | typeof ANY_JOB, listener: (notice: Notice) => void): () => void {
    this.emitter.on(id, listener);
    return () => this.emitter.off(id, listener);
  }

  aboutAny(listener: (notice: Notice) => void): () => void {
    return this.about(ANY_JOB, listener);
  }
}

/** The store keeps the record of a job, so the queue forgets it when it ends. */
export const QUEUE_OPTIONS = {
  streams: { events: { maxLen: 100 } },
  defaultJobOptions: {
    attempts: 4,
    backoff: { type: 'exponential', delay: 500 },
    removeOnComplete: true,
    removeOnFail: true,
  },
};
