import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../src/service/installation.js';
import { errorCode, Problem } from '../src/service/problem.js';
import { type Made, outOfMemory, type Task, type ThreadMessage, type ThreadSetup } from './thread-messages.js';

interface Supervision {
  timeoutMs: number;
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

interface Thread {
  worker: Worker;
  /** Settles when the core is loaded, so that loading does not count against a job's time. */
  ready: Promise<unknown>;
}

/** Warm threads, one job each at a time. One that is cancelled or passes a limit is ended and replaced. */
export class ThreadPool {
  private readonly idle: Thread[];
  private readonly all = new Set<Worker>();
  private isClosed = false;

  constructor(
    size: number,
    private readonly setup: ThreadSetup,
  ) {
    this.idle = Array.from({ length: size }, () => this.spawn());
  }

  async ready(): Promise<void> {
    await Promise.all(this.idle.map(({ ready }) => ready));
  }

  async run(task: Task, supervision: Supervision): Promise<Made> {
    // The thread that ran last has the warmest code.
    const thread = this.idle.pop() ?? this.spawn();
    let answer: ThreadMessage;
    try {
      await thread.ready;
      answer = await this.supervise(thread.worker, task, supervision);
    } catch (error) {
      await thread.worker.terminate();
      if (!this.isClosed) this.idle.unshift(this.spawn());
      throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory(this.setup.memoryBytes) : error;
    }
    this.idle.push(thread);
    if ('made' in answer) return answer.made;
    throw 'failure' in answer
      ? Problem.from(answer.failure)
      : Object.assign(new Error(), 'fault' in answer && answer.fault);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  /** Rejects if the thread can no longer be used. */
  private supervise(
    worker: Worker,
    task: Task,
    { timeoutMs, signal, onProgress }: Supervision,
  ): Promise<ThreadMessage> {
    let stop = () => {};
    return new Promise<ThreadMessage>((resolve, reject) => {
      signal.throwIfAborted();
      const onMessage = (message: ThreadMessage) => {
        if ('progress' in message) onProgress(message.progress);
        else if ('overMemory' in message) reject(outOfMemory(this.setup.memoryBytes));
        else resolve(message);
      };
      const onExit = () => reject(new Error('the thread ended'));
      const onAbort = () => reject(signal.reason);
      const tooLong = `the job ran longer than the limit of ${timeoutMs / 1000} seconds (JOB_TIMEOUT)`;
      const timer = setTimeout(() => reject(new Problem(422, 'time-limit', tooLong)), timeoutMs);
      worker.on('message', onMessage).on('error', reject).on('exit', onExit).postMessage(task);
      signal.addEventListener('abort', onAbort);
      stop = () => {
        clearTimeout(timer);
        worker.off('message', onMessage).off('error', reject).off('exit', onExit);
        signal.removeEventListener('abort', onAbort);
      };
    }).finally(() => stop());
  }

  private spawn(): Thread {
    const worker = new Worker(packageFile('dist/threads/conversion.js'), {
      workerData: this.setup,
      resourceLimits: { maxOldGenerationSizeMb: this.setup.memoryBytes / 2 ** 20 },
    });
    const thread = { worker, ready: once(worker, 'message') };
    // Whoever runs a job on it hears of a failure; an idle thread's must not end the process.
    thread.ready.catch(() => {});
    this.all.add(worker);
    worker
      .on('error', () => {})
      .on('exit', () => {
        this.all.delete(worker);
        if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
      });
    return thread;
  }
}
