// Bundles our own modules, so that they load quickly. Dependencies stay in node_modules.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCli } from './build-cli.mjs';
import { buildViewer } from './build-viewer.mjs';

/** Part of every bundle's id, so that a changed core never answers with an older one's result. */
function coreDigest() {
  const hash = createHash('sha256');
  for (const folder of ['binary', 'media', 'formats', 'tree', 'service']) {
    const names = readdirSync(`src/${folder}`, { recursive: true }).filter((name) => name.endsWith('.ts'));
    for (const name of names.sort()) hash.update(readFileSync(`src/${folder}/${name}`));
  }
  return hash.digest('hex').slice(0, 16);
}

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: {
    index: 'src/index.ts',
    main: 'src/cli/main.ts',
    'threads/conversion': 'workers/conversion-thread.ts',
    'threads/pglite': 'src/service/queue/pglite-thread.ts',
  },
  define: { CORE_DIGEST: JSON.stringify(coreDigest()) },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
await buildViewer();
await buildCli();
