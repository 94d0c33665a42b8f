import { execFileSync } from 'node:child_process';

/** The tests of the command line and the service run what is in dist/. */
export default function buildFirst() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
