import { type Failure, Problem } from '../src/service/problem.js';
import type { Order } from '../src/service/store/job-files.js';
import type { Limits } from '../src/tree/limits.js';

export interface ThreadSetup {
  root: string;
  secret: string;
  limits: Limits;
  memoryBytes: number;
}

export interface Task {
  order: Order;
  /** Where to write the result. */
  output: string;
}

export interface Made {
  bytes: number;
  format?: string;
}

export type ThreadMessage =
  | { ready: true }
  | { progress: number }
  | { overMemory: true }
  | { made: Made }
  /** The input is at fault, and would be again. */
  | { failure: Failure }
  /** We or the machine are. */
  | { fault: { message: string; stack?: string; code?: string } };

export const outOfMemory = (limit: number) =>
  new Problem(422, 'memory-limit', `the job needed more than the limit of ${limit} bytes of memory (JOB_MEMORY)`);
