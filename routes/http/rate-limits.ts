import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from '../../src/service/problem.js';
import type { Api } from '../api.js';
import { isRead } from './access.js';

const PROBES = ['/healthz', '/readyz'];

/** It comes before the check of keys, so that guessing them is limited too. */
export async function limitRates(app: FastifyInstance, { settings, keys }: Api): Promise<void> {
  const keyGenerator = ({ headers, ip }: FastifyRequest) =>
    (keys.areRequired && keys.ownerOf(headers.authorization)) || ip;
  await app.register(rateLimit, { global: false });
  const limiter = (max: number, setting: string) =>
    max === 0 ? undefined : { max, setting, take: app.createRateLimit({ max, timeWindow: 60_000, keyGenerator }) };
  const reads = limiter(settings.readsPerMinute, 'READ_RATE_LIMIT');
  const writes = limiter(settings.writesPerMinute, 'RATE_LIMIT');

  app.addHook('onRequest', async (request, reply) => {
    const limit = isRead(request) ? reads : writes;
    if (!limit || PROBES.includes(request.routeOptions.url ?? '')) return;
    const verdict = await limit.take(request);
    if (verdict.isAllowed || !verdict.isExceeded) return;
    reply.header('retry-after', Math.max(1, verdict.ttlInSeconds));
    throw new Problem(429, 'rate-limit', `the limit is ${limit.max} such requests a minute (${limit.setting})`);
  });
}
