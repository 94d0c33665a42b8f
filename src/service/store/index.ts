import { Bundles } from './bundles.js';
import { Cache } from './cache.js';
import type { DataDir } from './data-dir.js';
import { JobFiles } from './job-files.js';

export interface Store {
  data: DataDir;
  jobs: JobFiles;
  bundles: Bundles;
  cache: Cache;
}

export function storeIn(data: DataDir): Store {
  const cache = new Cache(data);
  return { data, cache, jobs: new JobFiles(data), bundles: new Bundles(data, cache) };
}
