// A pack is one file: any bytes, then a label in JSON that says what they are, then the label's length.
// One file costs one sync, and appears whole or not at all.
import { type FileHandle, open } from 'node:fs/promises';
import { ifThere } from './disk.js';

/** A stretch of a file. */
export interface Span {
  offset: number;
  size: number;
}

const LENGTH_SIZE = 4;
const BATCH_SIZE = 2 ** 20;

export class PackWriter {
  /** What has been added so far. */
  size = 0;
  private batch: Uint8Array[] = [];
  private batchSize = 0;

  private constructor(private readonly handle: FileHandle) {}

  static async create(path: string): Promise<PackWriter> {
    return new PackWriter(await open(path, 'wx'));
  }

  /** The chunks are not copied, and must not change afterwards. */
  async add(chunks: readonly Uint8Array[]): Promise<Span> {
    const offset = this.size;
    for (const chunk of chunks) {
      if (chunk.length > 0) this.batch.push(chunk);
      this.batchSize += chunk.length;
      this.size += chunk.length;
      if (this.batchSize >= BATCH_SIZE) await this.flush();
    }
    return { offset, size: this.size - offset };
  }

  async finish(label: object): Promise<void> {
    const json = Buffer.from(JSON.stringify(label));
    const length = Buffer.alloc(LENGTH_SIZE);
    length.writeUInt32LE(json.length);
    await this.add([json, length]);
    await this.flush();
    await this.handle.datasync();
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  private async flush(): Promise<void> {
    const [batch, size] = [this.batch, this.batchSize];
    [this.batch, this.batchSize] = [[], 0];
    if (size === 0) return;
    const { bytesWritten } = await this.handle.writev(batch);
    // On a full disk the write is short, and only the next one fails.
    if (bytesWritten < size) await this.handle.writeFile(Buffer.concat(batch).subarray(bytesWritten));
  }
}

const LONGEST_READ = 2 ** 30;

export async function readSpan(handle: FileHandle, { offset, size }: Span): Promise<Buffer> {
  const bytes = Buffer.allocUnsafeSlow(size);
  for (let done = 0; done < size; ) {
    const { bytesRead } = await handle.read(bytes, done, Math.min(size - done, LONGEST_READ), offset + done);
    if (bytesRead === 0) throw new Error(`a stored file ends at ${offset + done}, before ${offset + size}`);
    done += bytesRead;
  }
  return bytes;
}

const USUAL_LABEL = 2048;

export async function readLabel<Label>(handle: FileHandle, fileSize: number): Promise<Label> {
  const lastBytes = (size: number) => readSpan(handle, { offset: fileSize - size, size });
  const tail = await lastBytes(Math.min(fileSize, USUAL_LABEL));
  const size = tail.length < LENGTH_SIZE ? Number.NaN : tail.readUInt32LE(tail.length - LENGTH_SIZE) + LENGTH_SIZE;
  if (!(size <= fileSize)) throw new Error('a stored file has lost its end');
  const whole = size <= tail.length ? tail.subarray(-size) : await lastBytes(size);
  return JSON.parse(whole.toString('utf8', 0, size - LENGTH_SIZE));
}

/** Undefined if there is no such file. */
export async function withFile<T>(path: string, use: (handle: FileHandle) => Promise<T>): Promise<T | undefined> {
  const handle = await ifThere(open(path, 'r'));
  return handle && use(handle).finally(() => handle.close());
}

export const labelOf = <Label>(path: string) =>
  withFile(path, async (handle) => readLabel<Label>(handle, (await handle.stat()).size));
