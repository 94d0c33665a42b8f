import { randomBytes } from 'node:crypto';
import { appendFile, stat } from 'node:fs/promises';
import type { Failure } from '../problem.js';
import { type DataDir, isId } from './data-dir.js';
import { publish, readJson, removeFile, writeIfFirst } from './disk.js';
import { labelOf, readSpan, type Span, withFile } from './pack.js';

export type Options = Record<string, string | number | boolean | string[]>;

/** One uploaded file. */
export interface Part extends Span {
  field: string;
  name: string;
  sha256: string;
}

interface JobIdentity {
  id: string;
  operation: string;
  owner: string;
}

/** All that a worker needs. It is the label of the upload's pack. */
export interface Order extends JobIdentity {
  options: Options;
  parts: Part[];
  /** The id that the result will have. */
  target: string;
  /** The API process that counts it in its metrics. */
  acceptedBy: string;
}

export type Ending = { state: 'done'; bundle: string } | { state: 'failed'; error: Failure } | { state: 'cancelled' };

export type Outcome = JobIdentity & Ending & { finishedAt: number };

const TIME_DIGITS = 12;

/** Ids sort by age. */
export const newJobId = () => Date.now().toString(16).padStart(TIME_DIGITS, '0') + randomBytes(10).toString('hex');

export const createdAt = (id: string) => Number.parseInt(id.slice(0, TIME_DIGITS), 16);

/** The record of every job: its upload until it ends, and then its outcome. The queue can be rebuilt from it. */
export class JobFiles {
  constructor(private readonly data: DataDir) {}

  async pendingIds(): Promise<string[]> {
    return (await this.data.list('uploads')).filter(isId).sort();
  }

  addUpload(id: string, temporary: string): Promise<void> {
    return publish(temporary, this.data.path('uploads', id));
  }

  async order(id: string): Promise<Order | undefined> {
    return isId(id) ? labelOf<Order>(this.data.path('uploads', id)) : undefined;
  }

  /** The bytes of each part. */
  async readParts({ id, parts }: Order): Promise<Uint8Array[]> {
    const size = parts.reduce((sum, part) => sum + part.size, 0);
    const all = await withFile(this.data.path('uploads', id), (handle) => readSpan(handle, { offset: 0, size }));
    if (!all) throw new Error(`the upload of job ${id} is gone`);
    return parts.map((part) => all.subarray(part.offset, part.offset + part.size));
  }

  async removeUpload(id: string): Promise<void> {
    await Promise.all([removeFile(this.data.path('uploads', id)), this.forgetStarts(id)]);
  }

  async outcome(id: string): Promise<Outcome | undefined> {
    return isId(id) ? readJson(this.data.path('jobs', id)) : undefined;
  }

  /** A job ends once: undefined if it already has. */
  async end(
    { id, operation, owner }: JobIdentity,
    ending: Ending,
    onReadable?: () => void,
  ): Promise<Outcome | undefined> {
    const outcome = { id, operation, owner, ...ending, finishedAt: Date.now() };
    const isFirst = await writeIfFirst(
      this.data.temporary(),
      this.data.path('jobs', id),
      JSON.stringify(outcome),
      onReadable,
    );
    return isFirst ? outcome : undefined;
  }

  /** Returns how often the job has been started since a process last lived through it. */
  async countStart(id: string): Promise<number> {
    await appendFile(this.data.path('starts', id), '.');
    return (await stat(this.data.path('starts', id))).size;
  }

  forgetStarts(id: string): Promise<void> {
    return removeFile(this.data.path('starts', id));
  }
}
