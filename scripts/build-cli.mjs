// dist/cli.cjs, and the bundle and code cache that it starts from. See src/cli/launcher.ts.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const shared = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

/** ASCII is quickest to read. esbuild escapes strings, but not patterns. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export async function buildCli() {
  for (const name of readdirSync('dist').filter((name) => name.endsWith('.cache'))) rmSync(join('dist', name));
  await build({
    ...shared,
    entryPoints: ['src/cli/launcher.ts'],
    outfile: 'dist/cli.cjs',
    define: { 'import.meta.url': 'launcherUrl' },
    banner: { js: "const launcherUrl = require('node:url').pathToFileURL(__filename).href;" },
  });
  chmodSync('dist/cli.cjs', 0o755);
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/commands.cjs',
    // Every command needs commander, so it is compiled with ours.
    packages: 'bundle',
    external: ['*/run-service.js', ...Object.keys(dependencies).filter((name) => name !== 'commander')],
    footer: { js: `/* commander: ${readFileSync('node_modules/commander/LICENSE', 'utf8')} */` },
    define: { 'import.meta.url': 'bundleUrl' },
    supported: { 'dynamic-import': false },
    write: false,
  });
  writeFileSync('dist/commands.cjs', inAscii(outputFiles[0].text));
  await fillCache();
}

/** V8 compiles a function when it is first called, so the cache is taken after a decode. */
async function fillCache() {
  const contents = `import { compileCommands } from './src/cli/compiled-commands.ts';
    const commands = compileCommands(require('node:url').pathToFileURL('dist/').href);
    process.on('exit', commands.saveCache);
    commands.run();`;
  const folder = mkdtempSync(join(tmpdir(), 'reliquary-build-'));
  const outfile = join(folder, 'fill-cache.cjs');
  try {
    await build({ ...shared, stdin: { contents, resolveDir: '.' }, outfile });
    execFileSync(process.execPath, [outfile, 'decode', 'examples/sample', '--out', join(folder, 'tree')]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
