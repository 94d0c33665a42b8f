import cors from '@fastify/cors';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Api } from '../api.js';

/** An uploaded file that is opened in a tab can show itself and do nothing else. Our own pages set another. */
const INERT = "default-src 'none'; img-src 'self' data:; media-src 'self'; style-src 'unsafe-inline'; sandbox";

const EXPOSED = 'etag, content-range, content-disposition, location, retry-after, www-authenticate, x-request-id';

export async function setSafeHeaders(app: FastifyInstance, { keys }: Api): Promise<void> {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id).header('cache-control', 'no-store');
    reply.header('x-content-type-options', 'nosniff').header('content-security-policy', INERT);
    done();
  });

  // A browser never adds a bearer key by itself, so with keys any site may call. Without, other sites may only read.
  const methods = keys.areRequired ? 'GET, HEAD, POST, PUT, DELETE' : 'GET, HEAD';
  const open = { origin: '*', methods, exposedHeaders: EXPOSED, maxAge: 3600 };
  const closed = { origin: false };
  await app.register(cors, {
    delegator: (request: FastifyRequest, answer: (error: null, options: object) => void) =>
      answer(null, keys.areRequired || request.routeOptions.config.access !== 'owner' ? open : closed),
  });
}
