// A bundle is a pack of a zip, the job's result in JSON, and an index of the zip.
import { type FileHandle, open } from 'node:fs/promises';
import { type Asset, type FileSet, MANIFEST, type Manifest, type ReadonlyFileSet } from '../../tree/manifest.js';
import { ifThere } from './disk.js';
import { PackWriter, readLabel, readSpan, type Span } from './pack.js';
import { layOutZip } from './zip-layout.js';

export interface BundleFacts {
  owner: string;
  operation: string;
  /** The names of the first few inputs. */
  inputs: string[];
}

export interface BundleLabel extends BundleFacts {
  zip: Span;
  result: Span;
  index: Span;
}

export interface BundleContent {
  files: ReadonlyFileSet;
  /** What `GET /v1/bundles/{id}` answers: a value, or the path of the JSON file that holds it. */
  result: object | string;
}

type IndexRow = [path: string, offset: number, size: number];

const json = (value: unknown) => [Buffer.from(JSON.stringify(value))];

/** Returns its size. */
export async function writeBundle(path: string, facts: BundleFacts, content: BundleContent): Promise<number> {
  const { chunks, spans } = layOutZip(content.files);
  const rows = [...spans].map(([name, { offset, size }]): IndexRow => [name, offset, size]);
  const pack = await PackWriter.create(path);
  try {
    const zip = await pack.add(chunks);
    const result =
      typeof content.result === 'string' ? (spans.get(content.result) as Span) : await pack.add(json(content.result));
    await pack.finish({ ...facts, zip, result, index: await pack.add(json(rows)) } satisfies BundleLabel);
    return pack.size;
  } finally {
    await pack.close();
  }
}

interface Parsed {
  label: BundleLabel;
  spans: Map<string, Span>;
  assets?: Asset[];
}

/** Parsed indexes, the least lately used first. They are bounded by their files, since one may hold 200,000. */
const remembered = new Map<string, Parsed>();
const MOST_FILES_REMEMBERED = 150_000;
const weightOf = ({ spans }: Parsed) => spans.size + 100;
let weight = 0;

function remember(key: string, parsed: Parsed): void {
  if (!remembered.delete(key)) weight += weightOf(parsed);
  remembered.set(key, parsed);
  for (const [oldKey, old] of remembered) {
    if (weight <= MOST_FILES_REMEMBERED || old === parsed) break;
    remembered.delete(oldKey);
    weight -= weightOf(old);
  }
}

async function parse(handle: FileHandle, size: number): Promise<Parsed> {
  const label = await readLabel<BundleLabel>(handle, size);
  const rows: IndexRow[] = JSON.parse((await readSpan(handle, label.index)).toString());
  return { label, spans: new Map(rows.map(([name, offset, size]) => [name, { offset, size }])) };
}

/** An open bundle. It stays readable until it is closed, even if it is deleted meanwhile. */
export class Bundle {
  private constructor(
    readonly id: string,
    readonly handle: FileHandle,
    private readonly parsed: Parsed,
  ) {}

  static async open(id: string, path: string): Promise<Bundle | undefined> {
    const handle = await ifThere(open(path, 'r'));
    if (!handle) return undefined;
    try {
      const { ino, size } = await handle.stat();
      const key = `${path} ${ino} ${size}`;
      const parsed = remembered.get(key) ?? (await parse(handle, size));
      remember(key, parsed);
      return new Bundle(id, handle, parsed);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  get label(): BundleLabel {
    return this.parsed.label;
  }

  get spans(): ReadonlyMap<string, Span> {
    return this.parsed.spans;
  }

  async read(path: string): Promise<Buffer | undefined> {
    const span = this.spans.get(path);
    return span && readSpan(this.handle, span);
  }

  async readAll(): Promise<FileSet> {
    const zip = await readSpan(this.handle, this.label.zip);
    return new Map([...this.spans].map(([path, { offset, size }]) => [path, zip.subarray(offset, offset + size)]));
  }

  /** Only a decode has any. */
  async assets(): Promise<Asset[]> {
    if (this.label.operation !== 'decode') return [];
    this.parsed.assets ??= (JSON.parse(String(await this.read(MANIFEST))) as Manifest).assets;
    return this.parsed.assets;
  }

  close(): Promise<void> {
    return this.handle.close();
  }
}
