// Where reads need a key, which <img>, <audio> and links cannot send, files are fetched and shown as blobs.
import { type Loading, useLoaded } from '../hooks.js';
import { request } from './request.js';

let readsNeedKey = false;

export async function findWhetherReadsNeedKey(url: string): Promise<void> {
  const response = await fetch(url, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  readsNeedKey = response?.status === 401;
}

export const areReadsClosed = () => readsNeedKey;

/** Valid until the signal aborts. */
export function objectUrl(blob: Blob, signal: AbortSignal): string {
  const local = URL.createObjectURL(blob);
  if (signal.aborted) URL.revokeObjectURL(local);
  else signal.addEventListener('abort', () => URL.revokeObjectURL(local));
  return local;
}

const blobUrl = async (url: string, signal: AbortSignal) =>
  objectUrl(await (await request(url, { signal })).blob(), signal);

/** What to put in a `src`. */
export function useMediaUrl(url: string): Loading<string> {
  const isDirect = !readsNeedKey || url.startsWith('blob:');
  const fetched = useLoaded(isDirect || url, async (signal) => (isDirect ? url : blobUrl(url, signal)));
  return isDirect ? { value: url } : fetched;
}

export async function saveWithKey(url: string, name: string): Promise<void> {
  const href = await blobUrl(url, AbortSignal.timeout(10 * 60_000));
  Object.assign(document.createElement('a'), { href, download: name }).click();
}
