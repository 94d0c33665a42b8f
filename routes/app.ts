import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { Keys } from '../src/service/keys.js';
import { createMetrics } from '../src/service/metrics.js';
import type { Service } from '../src/service/service.js';
import { Variants } from '../src/service/variants/index.js';
import type { Api } from './api.js';
import { bundleRoutes } from './bundles.js';
import { addDocs } from './docs.js';
import { embedRoutes } from './embed.js';
import { fileRoutes } from './files.js';
import { formatRoutes } from './formats.js';
import { guardAccess } from './http/access.js';
import { answerWithProblems, sendProblem, sendProblemOnSocket } from './http/problems.js';
import { limitRates } from './http/rate-limits.js';
import { recordResponses } from './http/record.js';
import { setSafeHeaders } from './http/safe-headers.js';
import { jobRoutes } from './jobs.js';
import { operationRoutes } from './operations.js';
import { probeRoutes } from './probes.js';
import { viewerRoutes } from './viewer.js';

const RESOURCES = [
  operationRoutes,
  jobRoutes,
  bundleRoutes,
  fileRoutes,
  formatRoutes,
  probeRoutes,
  viewerRoutes,
  embedRoutes,
];

const LONGEST_PATH = 4096;

export async function buildApp(service: Service, closing: AbortSignal): Promise<FastifyInstance> {
  const { settings, store, jobs, log } = service;
  const api: Api = {
    ...service,
    keys: new Keys(settings.apiKeys, store.data),
    metrics: createMetrics(jobs),
    variants: new Variants(service, closing),
    closing,
  };
  const app = Fastify({
    loggerInstance: log as FastifyBaseLogger,
    logController: new Fastify.LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    requestTimeout: settings.uploadMs,
    http: { requestTimeout: settings.uploadMs, connectionsCheckingInterval: 1000 },
    routerOptions: { maxParamLength: LONGEST_PATH },
    frameworkErrors: sendProblem,
    clientErrorHandler: sendProblemOnSocket,
    return503OnClosing: false,
  });
  // The schemas describe responses and the tests hold us to them, so none is used to trim one.
  app.setSerializerCompiler(() => JSON.stringify);
  answerWithProblems(app);
  recordResponses(app, api);
  await setSafeHeaders(app, api);
  await limitRates(app, api);
  guardAccess(app, api);
  await addDocs(app);
  for (const routes of RESOURCES) await app.register(routes, { api });
  return app;
}
