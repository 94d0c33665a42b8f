import { type Limits, limitExceeded } from './limits.js';
import type { Diagnostic } from './manifest.js';
import type { TiledLevel } from './tiled/tiled-level.js';
import type { TreeFiles } from './tree-files.js';

/** One call of `encode`. */
export class EncodeRun {
  readonly diagnostics: Diagnostic[] = [];
  /** By the path of their model. Undefined for one that failed. */
  readonly encoded = new Map<string, Uint8Array[] | undefined>();
  /** The models that were encoded with a member left empty. */
  readonly withGaps = new Set<string>();
  /** The levels that were read from Tiled maps, by the path of their model. */
  readonly maps = new Map<string, TiledLevel>();
  private readonly assetByFile: Map<string, string>;
  private size = 0;

  constructor(
    readonly tree: TreeFiles,
    readonly limits: Limits,
    readonly quantize: boolean,
    readonly onFile: () => void,
  ) {
    this.assetByFile = new Map(
      tree.manifest.assets?.flatMap(({ id, files }) => files.map(({ path }) => [path, id] as const)),
    );
  }

  isListed(path: string): boolean {
    return this.assetByFile.has(path);
  }

  /** A file that a user added is in no asset yet. */
  assetOf(path: string): string {
    return this.assetByFile.get(path) ?? path.replace(/\.json$/i, '');
  }

  /** Bounds the work: a model can list one file many times. Bytes count again in each container, hence the margin. */
  spend(size: number, path: string): void {
    this.size += size;
    if (this.size > this.limits.maxOutputBytes * 4) {
      throw limitExceeded(`${path}: the files would pass the limit of ${this.limits.maxOutputBytes} bytes`);
    }
  }
}
