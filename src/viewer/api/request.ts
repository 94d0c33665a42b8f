import type { Diagnostic } from '../../tree/manifest.js';
import { apiKey, askForKey } from './key.js';

export interface ProblemDetails {
  status: number;
  code: string;
  detail: string;
  diagnostics?: Diagnostic[];
}

/** What the service refused, or failed to do. */
export class ApiProblem extends Error {
  constructor(readonly details: ProblemDetails) {
    super(details.detail);
  }
}

export const unreachable = () =>
  new ApiProblem({ status: 0, code: 'unreachable', detail: 'the service cannot be reached' });

/** The script is at /viewer/, below whatever prefix a proxy adds. */
const ROOT = new URL('..', (document.currentScript as HTMLScriptElement).src).href;

export const serviceUrl = (path: string) => ROOT + path;

export type Send = (headers: Record<string, string>) => Promise<Response>;

/** Sends with the API key, and asks for one until the service takes it or the user gives up. */
export async function authorised(send: Send): Promise<Response> {
  for (;;) {
    const key = apiKey.value;
    const response = await send(key ? { authorization: `Bearer ${key}` } : {});
    if (response.ok) return response;
    const mayRetry = response.status === 401 && (apiKey.value !== key || (await askForKey()));
    if (!mayRetry) throw await problemIn(response);
  }
}

async function problemIn(response: Response): Promise<ApiProblem> {
  // A proxy in front of the service answers in its own way.
  const body: Partial<ProblemDetails> | null = await response.json().catch(() => null);
  const { status } = response;
  return new ApiProblem({ code: 'http-error', detail: `the service answered with status ${status}`, ...body, status });
}

export const request = (url: string, init: RequestInit = {}) =>
  authorised((headers) =>
    fetch(url, { ...init, headers: { ...init.headers, ...headers } }).catch((error) => {
      throw init.signal?.aborted ? error : unreachable();
    }),
  );

export const getJson = async <T>(url: string, signal?: AbortSignal): Promise<T> =>
  (await request(url, { signal })).json();

export const getBytes = async (url: string, init?: RequestInit) =>
  new Uint8Array(await (await request(url, init)).arrayBuffer());
