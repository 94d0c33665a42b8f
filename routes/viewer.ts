import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { sha256 } from '../src/binary/index.js';
import { packageFile } from '../src/service/installation.js';
import type { Routes } from './api.js';
import { sendViewerPage } from './http/viewer-page.js';

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

/** The page at `/`, with its few small files and the sample that it offers. */
export const viewerRoutes: Routes = async (app) => {
  /** Returns the files' names. */
  async function serveFolder(folder: string, prefix: string): Promise<string[]> {
    const names = await readdir(packageFile(folder));
    for (const name of names) {
      const bytes = await readFile(join(packageFile(folder), name));
      const etag = `"${sha256(bytes)}"`;
      app.get(`${prefix}/${name}`, (request, reply) => {
        reply.header('etag', etag).header('cache-control', 'no-cache');
        if (request.headers['if-none-match']?.includes(etag)) return reply.code(304).send();
        return reply.type(TYPES[extname(name)] ?? 'application/octet-stream').send(bytes);
      });
    }
    return names;
  }

  await serveFolder('dist/viewer', '/viewer');
  const sample = await serveFolder('examples/sample', '/viewer/sample');
  app.get('/', (_request, reply) => sendViewerPage(reply, { script: 'page', title: 'Reliquary', data: { sample } }));
};
