import type { FastifyInstance, FastifyRequest } from 'fastify';
import { noSuchBundle, Problem } from '../../src/service/problem.js';
import { isLoopback } from '../../src/service/settings.js';
import type { Bundle } from '../../src/service/store/bundle.js';
import type { Api } from '../api.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `owner` needs a key if the service has keys; `reader` only if `PUBLIC_READS` is off. Other routes are open. */
    access?: 'owner' | 'reader';
  }
  interface FastifyRequest {
    /** Whose key it carries. Empty where the route needs none. */
    owner: string;
  }
}

export const isRead = ({ method }: FastifyRequest) => method === 'GET' || method === 'HEAD' || method === 'OPTIONS';

export function guardAccess(app: FastifyInstance, api: Api): void {
  app.decorateRequest('owner', '');
  app.addHook('onRequest', (request, _reply, done) => done(admit(request, api)));
}

function admit(request: FastifyRequest, { keys, settings }: Api): Problem | undefined {
  const { access } = request.routeOptions.config;
  if (access === undefined || (access === 'reader' && settings.publicReads)) return undefined;
  const { authorization } = request.headers;
  const owner = keys.ownerOf(authorization);
  if (owner === undefined) {
    return authorization === undefined
      ? new Problem(401, 'key-required', 'this needs a key: send the header "Authorization: Bearer KEY"')
      : new Problem(401, 'invalid-key', 'the Authorization header does not hold a bearer key of this service');
  }
  request.owner = owner;
  if (keys.areRequired) return undefined;
  // A site can point its own name at 127.0.0.1, and its page then counts as ours.
  if (!settings.allowAnonymous && !isLoopback(request.hostname)) {
    const advice = 'call it by localhost, or set API_KEYS or ALLOW_ANONYMOUS';
    return new Problem(403, 'foreign-host', `this service has no keys and serves only its own machine: ${advice}`);
  }
  if (isRead(request) || !isFromAnotherSite(request)) return undefined;
  return new Problem(403, 'cross-site', "this service has no keys, so another site's page may only read from it");
}

function isFromAnotherSite({ headers, host }: FastifyRequest): boolean {
  const { 'sec-fetch-site': site, origin } = headers;
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === host);
}

/** Another's job or bundle is treated as one that is not there. */
export const maySee = (request: FastifyRequest, { owner }: { owner: string }) =>
  request.owner === '' || request.owner === owner;

/** For a route with `access`. The caller closes it. */
export async function openBundle({ store }: Api, request: FastifyRequest, id: string): Promise<Bundle> {
  const bundle = await store.bundles.open(id);
  if (bundle && maySee(request, bundle.label)) return bundle;
  await bundle?.close();
  throw noSuchBundle(id);
}

/** Opens a bundle for as long as `use` takes. */
export async function withBundle<T>(
  api: Api,
  request: FastifyRequest,
  id: string,
  use: (bundle: Bundle) => Promise<T>,
): Promise<T> {
  const bundle = await openBundle(api, request, id);
  return use(bundle).finally(() => bundle.close());
}
