import { rename, stat, utimes, writeFile } from 'node:fs/promises';
import { Bundle, type BundleLabel } from './bundle.js';
import type { Cache } from './cache.js';
import { type DataDir, isId } from './data-dir.js';
import { exists, ifThere, publish, removeFile, syncFolder } from './disk.js';
import { labelOf } from './pack.js';

export interface BundleStatus extends BundleLabel {
  id: string;
  pinned: boolean;
  /** When its time to live began, in milliseconds. */
  renewedAt: number;
}

/** The finished results in a store. */
export class Bundles {
  /** An id is a hash of its owner too, so what was read once stays true. */
  private owners = new Map<string, string | undefined>();

  constructor(
    private readonly data: DataDir,
    private readonly cache: Cache,
  ) {}

  async ids(): Promise<string[]> {
    return (await this.data.list('bundles')).filter(isId).sort();
  }

  async idsOf(owner: string): Promise<string[]> {
    const owners = new Map<string, string | undefined>();
    for (const id of await this.ids())
      owners.set(id, this.owners.get(id) ?? (await labelOf<BundleLabel>(this.pathOf(id)))?.owner);
    this.owners = owners;
    return [...owners.keys()].filter((id) => owners.get(id) === owner);
  }

  async open(id: string): Promise<Bundle | undefined> {
    return isId(id) ? Bundle.open(id, this.pathOf(id)) : undefined;
  }

  async status(id: string): Promise<BundleStatus | undefined> {
    if (!isId(id)) return undefined;
    const [label, stats, pinned] = await Promise.all([
      labelOf<BundleLabel>(this.pathOf(id)),
      ifThere(stat(this.pathOf(id))),
      this.isPinned(id),
    ]);
    return label && stats && { ...label, id, pinned, renewedAt: stats.mtimeMs };
  }

  add(id: string, temporary: string): Promise<void> {
    return publish(temporary, this.pathOf(id));
  }

  /** Starts its time to live again. Says whether it is there. */
  async renew(id: string): Promise<boolean> {
    const now = new Date();
    return (await ifThere(utimes(this.pathOf(id), now, now).then(() => true))) ?? false;
  }

  /** Says whether it is there. */
  async setPinned(id: string, pinned: boolean): Promise<boolean> {
    if (!(await this.renew(id))) return false;
    await (pinned ? writeFile(this.data.path('pins', id), '') : removeFile(this.data.path('pins', id)));
    await syncFolder(this.data.path('pins'));
    return true;
  }

  async remove(id: string): Promise<void> {
    await removeFile(this.pathOf(id));
    await removeFile(this.data.path('pins', id));
    await this.cache.removeAllOf(id);
  }

  /** Removes it unless it is pinned or was renewed after `time`. */
  async expire(id: string, time: number): Promise<void> {
    const isOld = async (path: string) => ((await ifThere(stat(path)))?.mtimeMs ?? time) < time;
    if (!(await isOld(this.pathOf(id))) || (await this.isPinned(id))) return;
    // Out of reach it can no longer be renewed, so a second look settles a race with whoever was just doing that.
    const doomed = this.data.temporary();
    await ifThere(rename(this.pathOf(id), doomed));
    await isOld(doomed).then((old) => (old ? removeFile(doomed) : ifThere(rename(doomed, this.pathOf(id)))));
  }

  private isPinned(id: string): Promise<boolean> {
    return exists(this.data.path('pins', id));
  }

  private pathOf(id: string): string {
    return this.data.path('bundles', id);
  }
}
