import { createHash } from 'node:crypto';
import type { DataDir } from './data-dir.js';
import { removeFile } from './disk.js';
import type { Order, Part } from './job-files.js';
import { PackWriter } from './pack.js';

/** The files of one request, streamed into one pack. */
export class Upload {
  readonly parts: Part[] = [];

  private constructor(
    private readonly path: string,
    private readonly pack: PackWriter,
  ) {}

  /** Whatever `use` has not moved into the store is gone when it ends. */
  static async during<T>(data: DataDir, use: (upload: Upload) => Promise<T>): Promise<T> {
    const path = data.temporary();
    const pack = await PackWriter.create(path);
    try {
      return await use(new Upload(path, pack));
    } finally {
      await Promise.all([pack.close(), removeFile(path)]);
    }
  }

  get size(): number {
    return this.pack.size;
  }

  async add(field: string, name: string, content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
    const offset = this.size;
    const hash = createHash('sha256');
    for await (const chunk of content) {
      hash.update(chunk);
      await this.pack.add([chunk]);
    }
    this.parts.push({ field, name, offset, size: this.size - offset, sha256: hash.digest('hex') });
  }

  /** Syncs the pack, and returns its path. */
  async finish(order: Order): Promise<string> {
    await this.pack.finish(order);
    return this.path;
  }
}
