import { link, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { errorCode } from '../problem.js';

/** Other processes share the store, so a file may go at any moment. */
export function ifThere<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error) => (errorCode(error) === 'ENOENT' ? undefined : Promise.reject(error)));
}

export const exists = async (path: string) => (await ifThere(stat(path))) !== undefined;

export const removeFile = (path: string) => rm(path, { force: true });

export async function readJson<T>(path: string): Promise<T | undefined> {
  const text = await ifThere(readFile(path, 'utf8'));
  return text === undefined ? undefined : JSON.parse(text);
}

/** Makes a new name last through a power cut. Windows cannot open a folder, and does not need to. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

export async function writeSynced(path: string, content: string | Uint8Array): Promise<void> {
  const handle = await open(path, 'wx');
  try {
    await handle.writeFile(content);
    await handle.datasync();
  } finally {
    await handle.close();
  }
}

/** Gives a complete, synced file its lasting name. */
export async function publish(temporary: string, path: string): Promise<void> {
  await rename(temporary, path);
  await syncFolder(dirname(path));
}

/** Writes a whole file unless another process has. Says whether ours is the one. `onReadable` precedes the last sync. */
export async function writeIfFirst(
  temporary: string,
  path: string,
  content: string,
  onReadable?: () => void,
): Promise<boolean> {
  try {
    await writeSynced(temporary, content);
    if (!(await linkIfFirst(temporary, path))) return false;
    onReadable?.();
    await syncFolder(dirname(path));
    return true;
  } finally {
    await removeFile(temporary);
  }
}

async function linkIfFirst(temporary: string, path: string): Promise<boolean> {
  try {
    await link(temporary, path);
  } catch (error) {
    if (await exists(path)) return false;
    // exFAT and some network shares have no hard links.
    if (!['EPERM', 'ENOTSUP', 'ENOSYS'].includes(errorCode(error) ?? '')) throw error;
    await rename(temporary, path);
  }
  return true;
}
