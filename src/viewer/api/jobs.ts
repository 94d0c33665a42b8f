import { ApiProblem, authorised, getJson, type ProblemDetails, request, serviceUrl, unreachable } from './request.js';

export interface NamedFile {
  /** With its folders. */
  name: string;
  content: Blob;
}

export interface Progress {
  phase: 'uploading' | 'queued' | 'running';
  /** From 0 to 1. */
  done: number;
}

interface Job {
  id: string;
  state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  progress: number;
  bundle: string | null;
  error: ProblemDetails | null;
}

export interface JobOrder {
  files?: readonly NamedFile[];
  fields?: Record<string, string>;
  onProgress?(progress: Progress): void;
  /** Breaks off the upload, or cancels the job. */
  signal?: AbortSignal;
}

const FIRST_PAUSE = 60;
const LONGEST_PAUSE = 500;
const MOST_FAILED_POLLS = 60;

/** Returns the id of the job's bundle. */
export async function runJob(operation: 'decode' | 'encode' | 'check', order: JobOrder): Promise<string> {
  const { signal, onProgress } = order;
  // Asks for the key, if one is needed, before the upload and not after it.
  await request(serviceUrl('v1/bundles?perPage=1'), { signal });
  const response = await authorised((headers) => upload(serviceUrl(`v1/${operation}`), order, headers));
  let job: Job = await response.json();
  const url = serviceUrl(`v1/jobs/${job.id}`);
  for (let pause = FIRST_PAUSE, failures = 0; job.state === 'queued' || job.state === 'running'; ) {
    onProgress?.({ phase: job.state, done: job.progress });
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (signal?.aborted) await request(url, { method: 'DELETE' }).finally(() => signal.throwIfAborted());
    pause = Math.min(pause * 1.3, LONGEST_PAUSE);
    try {
      job = await getJson<Job>(url);
      failures = 0;
    } catch (error) {
      // The job outlives a restart of the service.
      if (!isPassing(error) || ++failures > MOST_FAILED_POLLS) throw error;
    }
  }
  signal?.throwIfAborted();
  if (job.bundle) return job.bundle;
  throw new ApiProblem(job.error ?? { status: 409, code: 'cancelled', detail: 'the job was cancelled' });
}

const isPassing = (error: unknown) =>
  error instanceof ApiProblem && [0, 429, 502, 503, 504].includes(error.details.status);

/** `fetch` does not tell how far an upload is. */
function upload(url: string, order: JobOrder, headers: Record<string, string>): Promise<Response> {
  const { files = [], fields = {}, onProgress, signal } = order;
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  for (const { name, content } of files) form.append('file', content, name);
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const sender = new XMLHttpRequest();
    sender.open('POST', url);
    for (const [name, value] of Object.entries(headers)) sender.setRequestHeader(name, value);
    sender.upload.onprogress = ({ loaded, total }) => onProgress?.({ phase: 'uploading', done: loaded / (total || 1) });
    sender.onload = () => resolve(new Response(sender.responseText, { status: sender.status }));
    sender.onerror = () => reject(unreachable());
    sender.onabort = () => reject(signal?.reason);
    signal?.addEventListener('abort', () => sender.abort());
    sender.send(form);
  });
}
