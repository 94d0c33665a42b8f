import { Bundles } from './bundles.js';
import type { DataDir } from './data-dir.js';
import { JobFiles } from './job-files.js';

export interface Store {
  data: DataDir;
  jobs: JobFiles;
  bundles: Bundles;
}

export const storeIn = (data: DataDir): Store => ({ data, jobs: new JobFiles(data), bundles: new Bundles(data) });
