import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, afterEach } from 'vitest';
import { removeFolder, SAMPLE, temporaryFolder } from '../support/service.js';

/** A disk for the services that are started with its `settings`. It is mended after each test. */
export function faultyDisk() {
  const folder = temporaryFolder();
  const file = join(folder, 'fault.json');
  const set = (fault) => {
    writeFileSync(`${file}.new`, JSON.stringify(fault));
    renameSync(`${file}.new`, file);
  };
  const mend = () => rmSync(file, { force: true });
  afterEach(mend);
  afterAll(() => removeFolder(folder));
  return {
    settings: {
      NODE_OPTIONS: `--require ${JSON.stringify(resolve('test/service/faulty-disk.cjs'))}`,
      FAULT_FILE: file,
    },
    /** Jobs stay running until it is mended. */
    holdResults: () => set({ of: 'result', holds: true }),
    fail: (of, code, { once = false } = {}) => set({ of, code, once }),
    mend,
  };
}

let count = 0;

/** A form that no service has seen, so that its result is not there already. */
export const newForm = () => ({ file: { [`${count++}/SOUNDS.DAT`]: SAMPLE['SOUNDS.DAT'] } });

export const storedIn = ({ dataDir }, folder) => readdirSync(join(dataDir, folder));

/** What the log says of a job. */
export const storyOf = ({ log }, id) => log.filter(({ jobId }) => jobId === id).map(({ msg }) => msg);
