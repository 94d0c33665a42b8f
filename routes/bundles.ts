import { Type } from '@sinclair/typebox';
import type { FastifyRequest } from 'fastify';
import { noSuchBundle } from '../src/service/problem.js';
import type { BundleStatus } from '../src/service/store/bundles.js';
import type { Routes } from './api.js';
import { maySee, withBundle } from './http/access.js';
import { sendArchive, sendResult } from './http/send-bundle.js';
import { showBundle } from './schemas/bundle.js';
import { binary, content, idParameter, json, nothing, operation, ref, stored } from './schemas/kit.js';
import { PAGE_QUERY, pageOf, pageSchema } from './schemas/page.js';
import { anyResult } from './schemas/results.js';

export const bundleRoutes: Routes = async (app, { api }) => {
  const { bundles } = api.store;
  const params = idParameter('The id of a bundle.');
  const info = { 200: json('The bundle.', ref('BundleInfo')) };
  const show = (status: BundleStatus) => showBundle(status, api.settings.bundleLifeMs);

  async function find(request: FastifyRequest, id: string): Promise<BundleStatus> {
    const status = await bundles.status(id);
    if (status && maySee(request, status)) return status;
    throw noSuchBundle(id);
  }

  app.get(
    '/v1/bundles',
    operation(
      'listBundles',
      'bundles',
      'owner',
      { summary: 'List your bundles', querystring: Type.Object(PAGE_QUERY) },
      { 200: json('In the order of their ids.', pageSchema('bundles', ref('BundleInfo'))) },
    ),
    async ({ owner, query }) => {
      const { items, ...page } = pageOf(await bundles.idsOf(owner), query);
      const found: BundleStatus[] = [];
      for (const id of items) await bundles.status(id).then((status) => status && found.push(status));
      return { ...page, bundles: found.map(show) };
    },
  );

  app.get(
    '/v1/bundles/:id',
    operation(
      'getBundle',
      'bundles',
      'reader',
      { summary: "A job's result", params },
      stored(json('For a decode, its manifest.', anyResult)),
    ),
    (request, reply) => withBundle(api, request, request.params.id, (bundle) => sendResult(request, reply, bundle)),
  );

  app.get(
    '/v1/bundles/:id/archive.zip',
    operation(
      'getArchive',
      'bundles',
      'reader',
      { summary: 'All the files, as a zip', params },
      stored(content('The zip.', { 'application/zip': binary })),
    ),
    (request, reply) => withBundle(api, request, request.params.id, (bundle) => sendArchive(request, reply, bundle)),
  );

  app.get(
    '/v1/bundles/:id/info',
    operation('getBundleInfo', 'bundles', 'reader', { summary: 'Its origin, size and expiry', params }, info),
    async (request) => show(await find(request, request.params.id)),
  );

  for (const [method, name, summary] of [
    ['PUT', 'pinBundle', 'Keep it from expiring'],
    ['DELETE', 'unpinBundle', 'Let it expire, counting from now'],
  ] as const) {
    app.route({
      method,
      url: '/v1/bundles/:id/pin',
      ...operation(name, 'bundles', 'owner', { summary, params }, info),
      async handler(request) {
        const { id } = await find(request, request.params.id);
        await bundles.setPinned(id, method === 'PUT');
        return show(await find(request, id));
      },
    });
  }

  app.delete(
    '/v1/bundles/:id',
    operation(
      'deleteBundle',
      'bundles',
      'owner',
      { summary: 'Delete it, pinned or not', params },
      { 204: nothing('Deleted.') },
    ),
    async (request, reply) => {
      await bundles.remove((await find(request, request.params.id)).id);
      return reply.code(204).send();
    },
  );
};
