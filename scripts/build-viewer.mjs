// Bundles the page and the embed into dist/viewer/.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const OUT = 'dist/viewer';

function licences() {
  const omggif = readFileSync('node_modules/omggif/omggif.js', 'utf8');
  const notice = omggif.slice(0, omggif.indexOf('// omggif is')).replace(/^\/\/ ?/gm, '');
  return `Preact\n\n${readFileSync('node_modules/preact/LICENSE', 'utf8')}\nomggif\n\n${notice}`;
}

export async function buildViewer() {
  rmSync(OUT, { recursive: true, force: true });
  await build({
    entryPoints: {
      page: 'src/viewer/page.tsx',
      embed: 'src/viewer/embed.tsx',
      viewer: 'src/viewer/styles/viewer.css',
      icon: 'src/viewer/icon.svg',
    },
    outdir: OUT,
    bundle: true,
    minify: true,
    // A module would need CORS inside a sandboxed iframe.
    format: 'iife',
    target: ['chrome120', 'firefox120', 'safari17.5'],
    loader: { '.svg': 'copy' },
    banner: { js: '/*! Includes Preact and omggif: see licences.txt */' },
    logLevel: 'warning',
  });
  writeFileSync(`${OUT}/licences.txt`, licences());
}
