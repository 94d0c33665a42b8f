import type { FastifyInstance } from 'fastify';
import type { Api } from '../api.js';
import { isRead } from './access.js';

/** One line of the log and one count for each response. Reads that succeed are many, so they are `debug`. */
export function recordResponses(app: FastifyInstance, { metrics }: Api): void {
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const { method, url, routeOptions, log } = request;
    metrics.responses.inc({ method, route: routeOptions.url ?? 'none', status });
    log[isRead(request) && status < 400 ? 'debug' : 'info'](
      { method, path: url.split('?', 1)[0], status, ms: Math.round(elapsedTime) },
      'request',
    );
    done();
  });
}
