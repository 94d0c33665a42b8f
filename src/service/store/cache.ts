import { type FileHandle, mkdir, open, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import type { DataDir } from './data-dir.js';
import { exists, ifThere, removeFile } from './disk.js';

/** Files made from a bundle's files, such as scaled pictures. Any of them can be made again. */
export class Cache {
  constructor(private readonly data: DataDir) {}

  open(bundle: string, key: string): Promise<FileHandle | undefined> {
    return ifThere(open(this.data.path('cache', bundle, key), 'r'));
  }

  /** Makes it the last to be evicted. Says whether it is there. */
  async renew(bundle: string, key: string): Promise<boolean> {
    const now = new Date();
    return (await ifThere(utimes(this.data.path('cache', bundle, key), now, now).then(() => true))) ?? false;
  }

  /** The file must be whole and synced. */
  async add(bundle: string, key: string, temporary: string): Promise<void> {
    await mkdir(this.data.path('cache', bundle), { recursive: true });
    await rename(temporary, this.data.path('cache', bundle, key));
  }

  removeAllOf(bundle: string): Promise<void> {
    return rm(this.data.path('cache', bundle), { recursive: true, force: true, maxRetries: 2 });
  }

  /** Removes what belongs to no bundle, and then the oldest files until `mostBytes` are left. */
  async trim(mostBytes: number): Promise<void> {
    const files: { path: string; size: number; mtimeMs: number }[] = [];
    for (const bundle of await this.data.list('cache')) {
      if (!(await exists(this.data.path('bundles', bundle)))) await this.removeAllOf(bundle);
      for (const key of (await ifThere(readdir(this.data.path('cache', bundle)))) ?? []) {
        const path = this.data.path('cache', bundle, key);
        const stats = await ifThere(stat(path));
        if (stats) files.push({ path, size: stats.size, mtimeMs: stats.mtimeMs });
      }
    }
    let kept = 0;
    for (const { path, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      kept += size;
      if (kept > mostBytes) await removeFile(path);
    }
  }
}
