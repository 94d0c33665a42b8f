// Runs one of our TypeScript tools, which Node 20 cannot load as it is: node tools/run.mjs FILE [ARGUMENT...]
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [entry] = process.argv.splice(2, 1);
// Within the project, so that its dependencies resolve.
const outfile = resolve('.cache', `${basename(dirname(entry))}-${basename(entry, '.ts')}.mjs`);
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  sourcemap: 'inline',
});
await import(pathToFileURL(outfile).href);
