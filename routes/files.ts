import { Type } from '@sinclair/typebox';
import { Problem } from '../src/service/problem.js';
import { type Asset, mediaTypeOf } from '../src/tree/manifest.js';
import { baseNameOf, caseKey } from '../src/tree/paths.js';
import type { Routes } from './api.js';
import { withBundle } from './http/access.js';
import { sendStored } from './http/send-bytes.js';
import { ASSET_QUERY, FILE_PARAMS, FILE_QUERY } from './schemas/files.js';
import { binary, content, idParameter, json, operation, ref, stored } from './schemas/kit.js';
import { PAGE_QUERY, pageOf, pageSchema } from './schemas/page.js';

export const fileRoutes: Routes = async (app, { api }) => {
  app.get(
    '/v1/bundles/:id/assets',
    operation(
      'listAssets',
      'bundles',
      'reader',
      {
        summary: "Search a decode's assets",
        params: idParameter('The id of a bundle.'),
        querystring: Type.Object({ ...PAGE_QUERY, ...ASSET_QUERY }),
      },
      { 200: json("In the manifest's order.", pageSchema('assets', ref('Asset'))) },
    ),
    async (request) => {
      const all = await withBundle(api, request, request.params.id, (bundle) => bundle.assets());
      const { items, ...page } = pageOf(all.filter(matching(request.query)), request.query);
      return { ...page, assets: items };
    },
  );

  app.get(
    '/v1/bundles/:id/files/*',
    operation(
      'getFile',
      'bundles',
      'reader',
      { summary: 'One file, as it is or converted', params: FILE_PARAMS, querystring: FILE_QUERY },
      stored(content('The file.', { '*/*': binary })),
    ),
    (request, reply) =>
      withBundle(api, request, request.params.id, async (bundle) => {
        const path = request.params['*'];
        const span = bundle.spans.get(path);
        if (!span) throw new Problem(404, 'no-such-file', `the bundle has no file ${JSON.stringify(path)}`);
        const { download, ...wishes } = request.query;
        const nameIfAsked = (name: string) => (download === undefined ? undefined : baseNameOf(name));
        const variant = await api.variants.open(bundle, path, wishes);
        if (!variant) {
          const [type, tag] = [mediaTypeOf(path), `${bundle.id}-${span.offset}`];
          return sendStored(request, reply, { handle: bundle.handle, span, type, tag, saveAs: nameIfAsked(path) });
        }
        const converted = { ...variant, saveAs: nameIfAsked(variant.name) };
        await sendStored(request, reply, converted).finally(() => variant.handle.close());
      }),
  );
};

function matching(query: { kind?: string; format?: string; q?: string }): (asset: Asset) => boolean {
  const [kinds, formats] = [query.kind, query.format].map((list) => list && new Set(list.toLowerCase().split(',')));
  const words = caseKey(query.q ?? '').match(/\S+/g) ?? [];
  const hasWords = ({ id, name }: Asset) => {
    const text = caseKey(`${id}\n${name}`);
    return words.every((word) => text.includes(word));
  };
  return (asset) =>
    (!kinds || kinds.has(asset.kind)) && (!formats || formats.has(asset.format)) && (!words.length || hasWords(asset));
}
