import { Type } from '@sinclair/typebox';
import { Problem } from '../src/service/problem.js';
import type { Routes } from './api.js';
import { withBundle } from './http/access.js';
import { sendViewerPage } from './http/viewer-page.js';

/** One asset, for another site's iframe. It comes with its entry, so a reader never loads the whole manifest. */
export const embedRoutes: Routes = async (app, { api }) => {
  // A wiki's reader should see a sentence and not JSON.
  app.setErrorHandler((error, _request, reply) => {
    if (!(error instanceof Problem)) throw error;
    const { status, code } = error.failure;
    const failure = code === 'key-required' ? 'this service does not allow embedding' : error.message;
    return sendViewerPage(reply.code(status), { script: 'embed', title: 'Reliquary', data: { failure } });
  });

  app.get(
    '/embed/:id/*',
    { config: { access: 'reader' }, schema: { params: Type.Object({ id: Type.String(), '*': Type.String() }) } },
    async (request, reply) => {
      const { id: bundle, '*': id } = request.params;
      const assets = await withBundle(api, request, bundle, (opened) => opened.assets());
      const asset = assets.find((each) => each.id === id);
      if (!asset) throw new Problem(404, 'no-such-asset', `the bundle has no asset ${JSON.stringify(id)}`);
      return sendViewerPage(reply, { script: 'embed', title: asset.name || id, data: { bundle, asset } });
    },
  );
};
